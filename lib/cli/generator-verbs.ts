import type { AddVerb } from './verb.js';

/** The verbs that ask questions and scaffold. */
export function addGeneratorVerbs(verb: AddVerb): void {
  verb('new [dir]', 'scaffold a project', () => import('./new.js'));
  verb('command <name...>', 'add a command, its docstring and a test', () => import('./command.js'));
}
