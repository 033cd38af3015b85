import { loadModule, publicModules, publicUnits, type Unit } from './modules.js';

const summaryOf = ({ docstring }: { docstring: string[] }): string => docstring[0] ?? '';

function summaries(units: Unit[], width: number): string[] {
  return units.map((unit) => `  ${unit.name.padEnd(width)}  ${summaryOf(unit)}`);
}

const widest = (units: Unit[]): number => Math.max(...units.map((unit) => unit.name.length));

export function overviewText(): string {
  const width = widest(publicModules.flatMap(publicUnits));
  const modules = publicModules.map((name) =>
    [`${name}: ${summaryOf(loadModule(name))}`, ...summaries(publicUnits(name), width)].join('\n'),
  );
  return `${modules.join('\n\n')}\n\nRun "shellapp stdlib NAME" for more on a module or a function.\n`;
}

export function moduleText(name: string): string {
  const units = publicUnits(name);
  return `${name}: ${[...loadModule(name).docstring, '', ...summaries(units, widest(units))].join('\n')}\n`;
}

export const functionText = (unit: Unit): string => `${unit.name}: ${unit.docstring.join('\n')}\n`;

const introduction = `# Standard library

<!-- Generated from templates/stdlib by: shellapp stdlib --markdown > docs/stdlib.md -->

Call a function, and \`shellapp sync\` copies it into the app with what it depends on. Remove the call and it goes.
\`shellapp stdlib [NAME]\` shows this reference in the terminal.

\`\`\`bash
__backup() {
  local work
  lock::acquire "/tmp/$SELF.lock"
  tmp::dir -v work
  progress::spin Packing tar -czf "$work/site.tgz" site
  log::success "Packed $(fs::size "$work/site.tgz") bytes"
}
\`\`\`

## What an app carries

- Sync finds a name that is a command, a whole word (\`array::map names str::upper\`), or in the code given to \`trap\`,
  \`trap::on_exit\` or \`eval\`. Comments and quoted heredocs do not count.
- For a name that is put together at run time, or used in \`[validate:]\`, add \`@use log::warn\` to the app's docstring.
- A function of your own with the same name wins.
- A call to an unknown name in one of these modules is an error at sync. Other prefixes are yours.

## Conventions

- A function that _yields_ a value prints it. With \`-v VAR\` first, it assigns the value instead, with no subshell. \`VAR\`
  is any name that does not start with \`_sa_\`. Declare it \`local\`, so that ShellCheck knows it.
- Status 2 means a wrong call, and 127 a missing program. Messages, prompts and progress go to stderr.
- The code runs on bash 3.2 and newer, with or without \`set -euo pipefail\`, and never evaluates data.`;

function functionMarkdown({ name, docstring }: Unit): string {
  const [description = '', rest = ''] = docstring.join('\n').split('\n\nUsage: ');
  const [usage, example] = rest.split('\n\nExample:\n');
  const blocks = [`### ${name}`, `\`${usage}\``, description];
  if (example !== undefined) blocks.push(`\`\`\`bash\n${example.replace(/^ {2}/gm, '')}\n\`\`\``);
  return blocks.join('\n\n');
}

/** The whole of docs/stdlib.md. */
export function referenceMarkdown(): string {
  const link = ({ name }: Unit): string => `[${name.replace(/^.*::/, '')}](#${name.replace('::', '')})`;
  const index = publicModules.map((name) => `- [**${name}**](#${name}): ${publicUnits(name).map(link).join(', ')}`);
  const sections = publicModules.flatMap((name) => [
    `## ${name}`,
    loadModule(name).docstring.join('\n'),
    ...publicUnits(name).map(functionMarkdown),
  ]);
  return `${[introduction, '## Modules', index.join('\n'), ...sections].join('\n\n')}\n`;
}
