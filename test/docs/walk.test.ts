import { expect, it } from 'vitest';
import { bashes } from '../support/shells.js';
import { walk } from './walk.js';

const block = (words, ...lines) => `\`\`\`${words}\n${lines.join('\n')}\n\`\`\`\n\n`;

it('keeps one shell, edits files, and leaves sh blocks alone', async () => {
  const page = [
    block('sh', 'exit 1'),
    block('console', '$ mkdir sub && cd sub && word=kept'),
    block('bash file=tool', '#!/usr/bin/env bash', '## Old.', 'say() { echo old; }'),
    block('bash replace=tool', 'say() { printf "%s\\n" a b c >&2; }'),
    block('bash append=tool', 'say && exit 4'),
    block('console', '$ ./tool', 'a', '...', '$ echo $?', '4', '$ echo "$word $PWD"', 'kept ~/sub'),
  ];
  await expect(walk(page.join(''), bashes[0])).resolves.toHaveProperty('HOME');
});

it.each([
  ['other output', block('console', '$ echo a.c', 'abc'), '$ echo a.c'],
  ['output that is not shown', block('console', '$ echo a'), '$ echo a'],
  ['other output after a gap', block('console', '$ printf "%s\\n" a b', '...', 'c'), '$ printf'],
  ['a failure that is not shown', block('console', '$ false'), 'the status of: false'],
  ['a script that goes nowhere', block('bash', 'echo a'), 'needs file='],
  ['a command that ends the shell', block('console', '$ exit'), 'Bash ended'],
])('fails a page with %s', async (_, page, message) => {
  await expect(walk(page, bashes[0])).rejects.toThrow(message);
});
