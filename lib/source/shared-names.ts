import { error, type Problem, warning } from '../model/problem.js';
import type { FunctionItem, SourceFile } from './file.js';
import type { Declaration } from './variables.js';

/** What is wrong with a top-level statement that takes a name which the dispatcher sets too. */
export function checkSharedNames(
  definition: FunctionItem | undefined,
  declaration: Declaration | undefined,
  file: SourceFile,
): Problem[] {
  const replaced = (name: string, pos: number): Problem[] => [
    warning('overwritten-name', file.locate(pos), `the dispatcher replaces this ${name} with its own`, 'rename yours'),
  ];
  if (definition?.name === 'run_cmd') return replaced('run_cmd', definition.node.name.pos);
  return (declaration?.assignments ?? []).flatMap(({ name, pos }) => {
    if (name === 'CMD') return replaced(name, pos);
    if (name !== 'IFS' || !declaration?.attributes.includes('r')) return [];
    const message = 'the parser needs a local IFS, which bash refuses if IFS is read-only';
    return error(
      'name-clash',
      file.locate(pos),
      message,
      'set IFS with a plain assignment: the parser leaves it as it is',
    );
  });
}
