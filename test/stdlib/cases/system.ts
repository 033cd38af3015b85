import { type Cases, misuse, yields } from '../alone.js';

const counter = 'flaky() { echo >>tries; (($(wc -l <tries) >= $1)) || return 5; }';
const browser = 'mkdir bin; printf \'#!/bin/sh\\necho "opened $1"\\n\' >bin/x; chmod +x bin/x';

// The order that the Semantic Versioning rules give, with numbers beyond 64 bits at the end.
const versions = [
  '0.9',
  '1.0.0-2',
  '1.0.0-10',
  '1.0.0-Z',
  '1.0.0-a',
  '1.0.0-a.1',
  '1.0.0-a.b',
  '1.0.0-a-b',
  '1.0.0',
  '1.2',
  '1.10',
  '99999999999999999999',
];

export const systemCases: Cases = {
  'run::cmd': [
    ["run::cmd show 'a b' '' \"it's\" x=1", { out: "<a b><><it's><x=1>\n", err: "$ show 'a b' '' 'it'\\''s' x=1\n" }],
    ["dry_run=true; run::cmd touch $'a\\nb'; ls", { err: "would run: touch $'a\\nb'\n" }],
    ['dry_run=false; run::cmd false', { err: '$ false\n', status: 1 }],
  ],
  'run::retry': [
    [
      `${counter}; run::retry --delay 0.005 flaky 3`,
      { err: /^flaky failed with status 5 \(try 1 of 3\); again in 0.005s\n.*again in 0.01s\n$/ },
    ],
    [`${counter}; run::retry --times 2 --delay 0 flaky 3`, { err: /^[^\n]*again in 0s\n$/, status: 5 }],
    ['work() { false; echo unreached; }; run::retry --times 1 work', { status: 1 }],
    misuse('run::retry --times 0 true', /1 or more/),
    misuse('run::retry --delay soon true', /number of seconds/),
    misuse('run::retry --tries 2 true', /unknown option --tries/),
  ],
  'run::timeout': [
    ['run::timeout 500 cat <<<data', 'data\n'],
    ["run::timeout 500 sh -c 'echo bad >&2; exit 3'", { err: 'bad\n', status: 3 }],
    ['work() { false; echo unreached; }; run::timeout 500 work', { status: 1 }],
    ['run::timeout .05 sleep 500', { err: 'sleep timed out after .05s\n', status: 124 }],
    ["run::timeout 500 sh -c 'exit 124'", { status: 124 }],
    misuse('run::timeout 1m true', /number of seconds/),
  ],
  'run::quiet': [
    ['run::quiet sh -c \'echo a; echo b >&2\'; ls -A "$TMPDIR"', ''],
    ["run::quiet sh -c 'echo a; echo b >&2; exit 6'", { err: 'a\nb\n', status: 6 }],
    ['work() { echo a; false; echo unreached; }; run::quiet work', { err: 'a\n', status: 1 }],
  ],

  'trap::on_exit': [
    [
      "trap::on_exit show 'a b' '$(echo ran)'; trap::on_exit 'echo \"got $?\"'; exit 3",
      { out: 'got 3\n<a b><$(echo ran)>\n', status: 3 },
    ],
    ["trap 'echo \"it'\\''s $?\"' EXIT; trap::on_exit echo ours; false", { out: "ours\nit's 1\n", status: 1 }],
    [
      "trap::on_exit echo last; trap::on_exit 'exit 4'; trap::on_exit 'return'; trap::on_exit false",
      { out: 'last\n', status: 4 },
    ],
    ['trap::on_exit echo outer; (trap::on_exit echo inner); echo between', 'inner\nbetween\nouter\n'],
    ["trap 'echo outer' EXIT; (trap::on_exit echo inner); echo between", 'inner\nbetween\nouter\n'],
  ],
  'trap::trace': [
    [
      "inner() { sh -c 'exit 3'; }; trap::trace; inner",
      { err: /^error: status 3 from: sh -c 'exit 3'\n {2}at inner \(.*app:\d+\)\n {2}at case_0 /, status: 3 },
    ],
    ['trap::trace; false || :; if false; then :; fi', ''],
  ],
  'tmp::file': [
    ['a=$(tmp::file); tmp::file -v b; [[ -f $a && -f $b && ! -s $a && $a != "$b" ]]; ls -l "$a"', /^-rw------- /],
    ['a=$(tmp::file \'my page.html\'); echo "${a##*/}"', 'my page.html\n'],
    misuse('tmp::file ../x', /cannot hold a slash/),
  ],
  'tmp::dir': [['a=$(tmp::dir); [[ $a == "$TMPDIR"/* ]]; ls -A "$a"; ls -ld "$a"', /^drwx------/]],
  'lock::acquire': [
    ['(lock::acquire ./-x; ls; cd /); ls', '-x\n'],
    ['lock::acquire l; (lock::acquire l) || ls', { out: 'l\n', err: /l is held by process \d+ on / }],
    ['lock::acquire l; (lock::acquire --timeout 0.1 l)', { err: /is held/, status: 1 }],
    ['lock::acquire l; lock::acquire --wait l', { err: /is held/, status: 1 }],
    [
      'dead=$(sh -c \'echo $$\')@$HOSTNAME; ln -s "$dead" l; ln -s "$dead" l.takeover; (lock::acquire l; ls); ls',
      'l\n',
    ],
    ['ln -s "$(sh -c \'echo $$\')@elsewhere" l; lock::acquire l', { err: /on elsewhere/, status: 1 }],
    ['echo mine >l; (lock::acquire l) || cat l', { out: 'mine\n', err: /cannot make a lock at l/ }],
    misuse('lock::acquire --wait no/l', /cannot make a lock/),
    misuse('mkdir d; lock::acquire d', /cannot make a lock/),
  ],
  'lock::release': [
    ['sh -c \'ln -s "$PPID@$1" l\' sh "$HOSTNAME"; lock::release l; ls', ''],
    ['ln -s "1@$HOSTNAME" l; lock::release l || ls', { out: 'l\n', err: /not held by this process/ }],
  ],

  'net::download': [
    misuse('net::download -o x', /not an http or https URL/),
    misuse("net::download --sha256 '' http://127.0.0.1/ x", /64 hex digits/),
    ['PATH=$PWD; net::download http://127.0.0.1/ x', { err: /curl or wget is needed/, status: 127 }],
  ],

  'time::timestamp': [
    ['time::timestamp', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ\n$/],
    ["TZ=XXX-9 time::timestamp 'at %z'", 'at +0000\n'],
  ],
  'time::now': [['a=$(date +%s); time::now -v b; ((a <= b && b <= $(date +%s)))', '']],
  'time::elapsed': [
    ['unset SECONDS; SECONDS=42; time::elapsed', '42\n'],
    ['date() { echo 1000; }; time::elapsed 0900', '100\n'],
    misuse('time::elapsed noon', /whole number/),
  ],
  'time::duration': yields('time::duration', { 0: '0s', 59: '59s', '060': '1m', 3605: '1h 5s', 90061: '1d 1h 1m 1s' }),

  'random::int': [
    ...yields('random::int', { '08 8': '8', '-10 -10': '-10' }),
    // The first draw is in the partial span, and must be thrown away.
    [
      'od() { if [[ -e drawn ]]; then echo 00 00 00 00 00 00 00 50; else : >drawn; echo ff ff ff ff ff ff ff ff; fi; }; random::int -1 1',
      '1\n',
    ],
    ['random::int 10 99', /^[1-9]\d\n$/],
    misuse('random::int 2 1', /more than MAX/),
    misuse("random::int 1 'x[$(echo ran)]'", /not an integer/),
  ],
  'random::hex': [
    ['random::hex; random::hex 5; random::hex 100', /^[\da-f]{32}\n[\da-f]{5}\n[\da-f]{100}\n$/],
    ['[[ $(random::hex) != "$(random::hex)" ]]', ''],
  ],
  'random::uuid': [['random::uuid', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n$/]],

  'sys::os': [
    ['for OSTYPE in linux-musl darwin23 msys freebsd14.0; do sys::os; done', 'linux\nmacos\nwindows\nfreebsd\n'],
  ],
  'sys::is_terminal': [
    ['sys::is_terminal || sys::is_terminal stdin || sys::is_terminal stderr', { status: 1 }],
    misuse('sys::is_terminal out', /not stdin, stdout or stderr/),
  ],
  'sys::columns': [
    ['COLUMNS=33; sys::columns', '33\n'],
    ['COLUMNS=0 PATH=$PWD; sys::columns', '80\n'],
  ],
  'sys::semver_compare': [
    ...versions.slice(1).flatMap((newer, at) => yields('sys::semver_compare', { [`${versions[at]} ${newer}`]: '-1' })),
    ...yields('sys::semver_compare', { 'v1.02 1.2.0+build.5': '0', '2 2.0.0-rc.1': '1' }),
    misuse('sys::semver_compare 1.x 1', /'1.x' is not a version/),
  ],
  'sys::git_root': [
    ['mkdir -p r/a/b; : >r/.git; sys::git_root r/a; cd r/a/b; sys::git_root', /^(\/.*\/r\n){2}$/],
    ['sys::git_root missing', { err: /not a folder/, status: 1 }],
    ['sys::git_root /dev', { err: /not in a Git work tree/, status: 1 }],
  ],
  'sys::open_url': [
    [`${browser}; BROWSER=bin/x; sys::open_url 'app:a&b c'`, { err: 'opened app:a&b c\n' }],
    [`${browser}; mv bin/x bin/open; PATH=$PWD/bin OSTYPE=darwin23; sys::open_url app:a`, { err: 'opened app:a\n' }],
    ['PATH=$PWD; sys::open_url app:a', { err: /open app:a yourself/, status: 127 }],
    misuse('sys::open_url --help', /not a URL/),
  ],
};
