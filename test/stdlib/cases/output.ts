import { type Case, type Cases, misuse, yields } from '../alone.js';

const logs = (name: string, label: string, shownAt: string, hiddenAt: string): Case[] => [
  [`LOG_LEVEL=${shownAt}; ${name} '100%s' '\\n'`, { err: `${label}: 100%s \\n\n` }],
  [`LOG_LEVEL=${hiddenAt} LOG_FILE=log; ${name} hidden; [[ ! -e log ]]`, ''],
];

const styled = "COFF=$'\\e[0m' BOLD=$'\\e[1m'";
const noTerminal = /^app: prompt::\w+: there is no terminal to ask on: Which\?\n$/;

export const outputCases: Cases = {
  'log::debug': logs('log::debug', 'debug', 'DEBUG', "''"),
  'log::info': [
    ...logs('log::info', 'info', 'nonsense', 'warn'),
    ['log::info', { err: 'info: \n' }],
    [
      'FORCE_COLOR=1 LOG_FILE=log; log::info a; log::info b 2>/dev/null; cat log',
      { out: /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ info: [ab]\n){2}$/, err: '\x1b[34minfo:\x1b[0m a\n' },
    ],
    ['LOG_FILE=no/log; log::info a; echo alive', { out: 'alive\n', err: /^info: a\n.*no\/log/ }],
  ],
  'log::success': logs('log::success', 'ok', 'info', 'warning'),
  'log::warn': logs('log::warn', 'warning', 'warn', 'error'),
  'log::error': logs('log::error', 'error', 'error', 'off'),
  'log::die': [
    ['log::die no good || echo alive', { err: 'error: no good\n', status: 1 }],
    ['log::die --status 03 bad', { err: 'error: bad\n', status: 3 }],
    ['log::die --status 256 bad', { err: 'error: bad\n', status: 255 }],
    ['log::die --status x bad', { err: /whole number.*\nerror: bad\n$/, status: 1 }],
  ],

  'ui::style': [
    ...yields('ui::style', { 'red plain': 'plain' }),
    [`${styled}; ui::style 'bold, red,on_bright_blue' '%s'`, '\x1b[1;31;104m%s\x1b[0m\n'],
    [`${styled}; ui::style -v x '208,on_#FF0080' a; echo "$x"`, '\x1b[38;5;208;48;2;255;0;128ma\x1b[0m\n'],
    misuse('ui::style 256 a', /'256' is not a style/),
    misuse('ui::style reed a', /'reed' is not a style/),
  ],
  'ui::header': [
    ['ui::header Café', 'Café\n====\n'],
    [`${styled}; ui::header 한글`, '\x1b[1m한글\x1b[0m\n====\n'],
  ],
  'ui::table': [
    ["printf 'NAME\\tN\\tX\\r\\n日本語\\t\\t*\\né\\t123' | ui::table", 'NAME    N    X\n日本語       *\né       123\n'],
    [
      `${styled}; printf 'a|b\\n\\033[31mcc\\033[0m|d\\n' | ui::table '|'`,
      '\x1b[1ma   b\x1b[0m\n\x1b[31mcc\x1b[0m  d\n',
    ],
    ['ui::table </dev/null', ''],
  ],
  'ui::indent': [
    ["printf ' a\\\\b\\n\\nc' | ui::indent", '   a\\b\n\n  c\n'],
    ['ui::indent 4 <<<a', '    a\n'],
  ],
  'ui::strip_ansi': [
    ...yields('ui::strip_ansi', {
      "$'\\e[1;31mé\\e[0m\\e[?25l[x]\\e(B\\e'": 'é[x]',
      "$'\\e]8;;http://a\\e\\\\link\\e]8;;\\a'": 'link',
    }),
    ["printf 'a\\033[Kb\\nc' | ui::strip_ansi", 'ab\nc\n'],
    ['ui::strip_ansi -v x <<<$\'\\e[1ma\\nb\'; show "$x"', '<a\nb>\n'],
  ],

  'prompt::confirm': [
    ['{ prompt::confirm Sure yes; cat; } <<<unread', 'unread\n'],
    ['prompt::confirm Sure no <<<yes', { status: 1 }],
    misuse("prompt::confirm 'Which?' <<<yes", noTerminal),
    misuse("prompt::confirm 'Which?' maybe", /must be yes or no/),
  ],
  'prompt::input': [
    ...yields('prompt::input', { 'Name main': 'main', "Name ''": '' }),
    misuse("prompt::input 'Which?'", noTerminal),
  ],
  'prompt::secret': [misuse("prompt::secret -v x 'Which?' <<<word", noTerminal)],
  'prompt::select': [
    ["prompt::select -v x --default 'b c' Pick a 'B C' 'b c'; show \"$x\"", '<b c>\n'],
    misuse("prompt::select 'Which?' a b", noTerminal),
    misuse('prompt::select --default z Pick a b', /not one of the choices/),
    misuse('prompt::select Pick', /too few/),
  ],

  'progress::bar': [
    [
      'for n in 1 2 10 11 100; do progress::bar "$n" 100 Copy; done',
      { err: 'Copy: 1% (1/100)\nCopy: 10% (10/100)\nCopy: 100% (100/100)\n' },
    ],
    ['progress::bar 0 0; progress::bar 0 0', { err: '100% (0/0)\n'.repeat(2) }],
    misuse('progress::bar 1.5 2', /CURRENT must be a whole number/),
  ],
  'progress::spin': [
    ['progress::spin Read cat <<<data', { out: 'data\n', err: 'Read...\nRead: done\n' }],
    [
      "work() { sh -c 'exit 4'; echo unreached; }; progress::spin W work",
      { err: /failed with status 4\n$/, status: 4 },
    ],
  ],

  'assert::command': [
    ['assert::command cat show', ''],
    ['assert::command cat nope || :', { err: 'error: nope is needed, but is not on PATH\n', status: 127 }],
  ],
  'assert::file': [[': >a; assert::file a; assert::file a . || :', { err: "error: '.' is not a file\n", status: 1 }]],
  'assert::dir': [[': >a; assert::dir .; assert::dir . a || :', { err: "error: 'a' is not a folder\n", status: 1 }]],
  'assert::variable': [
    ["a=1 b=''; assert::variable a b || :", { err: 'error: b must be set, and not empty\n', status: 1 }],
    ['assert::variable never_set', { err: /never_set must be set/, status: 1 }],
    misuse("assert::variable 'a[$(echo ran)]' || :", /not a variable name/),
  ],
  'assert::root': [
    ['assert::root', process.getuid?.() === 0 ? '' : { err: 'error: app must be run as root\n', status: 1 }],
  ],
};
