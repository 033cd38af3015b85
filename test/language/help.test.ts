import { expect, test } from 'vitest';
import { displayWidth } from '../../lib/render/width.js';
import { makeApp } from '../support/app.js';
import { fixture } from '../support/files.js';
import { bashes } from '../support/shells.js';
import { shows, transcripts } from '../support/transcripts.js';

const help = (source, ...words) => makeApp(source).run(bashes[0], [...words, '--help']).stdout;

test.each([
  ['ship.txt', []],
  ['ship-deploy.txt', ['deploy']],
])('the help of the example is %s', async (file, words) => {
  const { stdout } = makeApp(fixture('ship'), { name: 'ship' }).run(bashes[0], [...words, '--help']);
  await expect(stdout).toMatchFileSnapshot(`../fixtures/help/${file}`);
});

const hostile = 'Bob\'s <fast> & "small" 50% of %s `x` $HOME a|b $(touch x) \\n !!';

transcripts(
  "the author's text",
  `## ${hostile}
##
## \\@once, in \${SELF_DIR} as $SELF, not \${SELFISH}.
## @author Ann <ann@example.com>
## @link https://example.com/$x

##########
### A & $B ###

## ${hostile}
##
## First.
##
##     kept   as it is
## # <<< shellapp dispatcher
## @option --x <$y> Second [experimental] $CMD
##   and continued [default: $CMD]
## @exitcode 3 Gone \`away\`
## @example go --x "$(date)"
## @example echo hi | \${SELF} go
__go() { :; }
`,
  [
    [
      '-h',
      shows(
        hostile,
        /@once, in \/\S+ as app, not\s\$\{SELFISH\}\./,
        'A & $B:\n  go',
        'Author: Ann <ann@example.com>',
        'https://example.com/$x',
      ),
    ],
    [
      'go -h',
      shows(
        `${hostile}\n\nFirst.\n\n    kept   as it is\n# <<< shellapp dispatcher\n`,
        '--x <$y>  Second [experimental] go and continued [default: $CMD]',
        /Exit status:\n {2}3 +Gone `away`/,
        'Examples:\n  app go --x "$(date)"\n  echo hi | app go\n',
      ),
    ],
  ],
);

test('columns line up by display width', () => {
  const source =
    '## One\n__部署() { :; }\n## Two\n__de\u0301ja\u0300() { :; }\n## Three\n## @option --file <ファイル> Four\n## @option --région <é> Five\n__plain() { :; }\n';
  const columnOf = (text, word) => displayWidth(new RegExp(`^(.*)${word}$`, 'm').exec(text)[1]);
  expect(['One', 'Two', 'Three'].map((word) => columnOf(help(source), word))).toEqual([10, 10, 10]);
  expect(['Four', 'Five', 'Show help'].map((word) => columnOf(help(source, 'plain'), word))).toEqual([25, 25, 25]);
});

test('long text wraps at 80 columns, and loses no word', () => {
  const words = Array.from({ length: 60 }, (_, index) => `word${index}`).join(' ');
  const args = Array.from({ length: 12 }, (_, index) => `## @arg <argument${index}>\n`).join('');
  const text = help(
    `## ${words}\n## ${'汉字'.repeat(70)}\n${args}## @option --a-very-long-option-name-indeed <value> ${words} [default: two words]\n__go() { :; }\n`,
    'go',
  );
  expect(Math.max(...text.split('\n').map(displayWidth))).toBeLessThanOrEqual(80);
  expect(text.replace(/\s+/g, ' ').split(words)).toHaveLength(3);
  expect(text).toContain('[default: two words]');
});
