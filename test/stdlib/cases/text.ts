import { answers, type Cases, misuse, yields } from '../alone.js';

const caseStyle = (name: string, results: string[]) =>
  yields(
    name,
    Object.fromEntries(
      ['parseHTTPResponse', "' --two  words_here.'", 'SCREAMING_CASE', 'utf8Text', "'café au'", "'*'"].map(
        (input, index) => [input, results[index]],
      ),
    ),
  );

export const textCases: Cases = {
  'str::trim': [
    ...yields('str::trim', { "$' \\t a  b\\r\\n'": 'a  b', "'  '": '', "' * '": '*', '-v': '-v', "' à '": 'à' }),
    ['for n in x out value REPLY IFS; do str::trim -v "$n" \' %s\\n \'; show "${!n}"; done', '<%s\\n>\n'.repeat(5)],
    ['local x=old; str::trim -v x \'\'; show "$x"', '<>\n'],
    ['s=é; before=${#s}; str::trim -v x a; ((${#s} == before))', ''],
    misuse("str::trim -v 'a[$(echo ran >&2)]' x", /^app: str::trim: 'a\[.*' is not a variable name\n$/),
    misuse('str::trim -v _sa_out x', /keeps for itself/),
    misuse('str::trim', /too few arguments: needs 1, got 0/),
    misuse('str::trim a b', /too many arguments: takes 1, got 2/),
  ],
  'str::upper': yields('str::upper', { "'azAZ & é*'": 'AZAZ & é*', "''": '' }),
  'str::lower': yields('str::lower', { "'azAZ & É*'": 'azaz & É*' }),
  'str::pad': [
    ...yields('str::pad', { 'ab 4': 'ab  ', 'abc 2': 'abc', 'é 03 .': 'é..', '✅ 3 .': '✅.', "日本 5 '&'": '日本&' }),
    misuse('str::pad a 3 xy', /one column/),
    misuse("str::pad a 'x[$(echo ran)]'", /WIDTH must be a whole number/),
  ],
  'str::pad_left': yields('str::pad_left', { '7 3 0': '007', "$'\\e[1mx\\e[0m' 2": ' \x1b[1mx\x1b[0m' }),
  'str::repeat': [
    ...yields('str::repeat', { "'a&' 3": 'a&a&a&', 'x 0': '', '- 010': '----------' }),
    misuse('str::repeat x -1', /whole number/),
  ],
  'str::split': [
    ['str::split -v parts \',a b,,*,\' ,; show "${parts[@]}"', '<><a b><><*><>\n'],
    ["str::split 'aXb*xc' '*x'", 'aXb\nc\n'],
    ['str::split aXbxc x', 'aXb\nc\n'],
    ['parts=(old); str::split -v parts \'\' ,; echo "${#parts[@]}"', '0\n'],
    misuse("str::split a ''", /SEPARATOR is empty/),
  ],
  'str::replace': [
    ...yields('str::replace', {
      "a.b.c . '&'": 'a&b&c',
      "'a*b' '*' '\\&/\"'": 'a\\&/"b',
      'aAa a aa': 'aaAaa',
      "'#a/%' '#a/' '~'": '~%',
      "abc '' x": 'abc',
      '-v v x': '-x',
    }),
    ['shopt -s nocasematch; str::replace -v x a b c; shopt -q nocasematch', ''],
  ],
  'str::snake_case': [
    ...yields('str::snake_case', { ÉCOLE: 'École', MÜNCHEN_HBF: 'mÜnchen_hbf', MüllerÖl: 'müllerÖl' }),
    ...caseStyle('str::snake_case', [
      'parse_http_response',
      'two_words_here',
      'screaming_case',
      'utf8_text',
      'café_au',
      '',
    ]),
  ],
  'str::kebab_case': caseStyle('str::kebab_case', [
    'parse-http-response',
    'two-words-here',
    'screaming-case',
    'utf8-text',
    'café-au',
    '',
  ]),
  'str::camel_case': caseStyle('str::camel_case', [
    'parseHttpResponse',
    'twoWordsHere',
    'screamingCase',
    'utf8Text',
    'caféAu',
    '',
  ]),
  'str::pascal_case': caseStyle('str::pascal_case', [
    'ParseHttpResponse',
    'TwoWordsHere',
    'ScreamingCase',
    'Utf8Text',
    'CaféAu',
    '',
  ]),
  'str::title_case': caseStyle('str::title_case', [
    'Parse Http Response',
    'Two Words Here',
    'Screaming Case',
    'Utf8 Text',
    'Café Au',
    '',
  ]),
  'str::url_encode': yields('str::url_encode', {
    "'a b&c/é日~_.-Z9'": encodeURIComponent('a b&c/é日~_.-Z9'),
    "$'%\\n\\'\\\\*'": '%25%0A%27%5C%2A',
  }),
  'str::url_decode': [
    ...yields('str::url_decode', { 'a%20b%c3%A9+': 'a bé+', "'100% \\n%4'": '100% \\n%4', '%2541%0A%5c': '%41\n\\' }),
    ['str::url_decode a%00', { err: /cannot hold %00/, status: 1 }],
  ],
  'str::json_escape': yields('str::json_escape', {
    "$'a\"b\\\\&/é\\n\\r\\t\\001\\e\\037'": JSON.stringify('a"b\\&/é\n\r\t\x01\x1b\x1f').slice(1, -1),
  }),

  'is::int': answers('is::int', ['0', '-12', '+08'], ["''", '1.0', '1e3', "' 1'", '-', "$'1\\n'", '']),
  'is::float': answers('is::float', ['3', '-.5', '2.', '1.5E-3'], ['.', 'e3', '1e', '1,5', 'nan', "''"]),
  'is::truthy': answers('is::truthy', ['1', 'TRUE', 'yes', 'Y', 'On'], ['0', 'false', "''", 'yess', '']),
  'is::ipv4': answers('is::ipv4', ['0.0.0.0', '255.249.199.10'], ['256.1.1.1', '1.2.3', '1.2.3.4.', '01.2.3.4', "''"]),
  'is::command': answers('is::command', ['cat', 'show', 'cd'], ['no-such-program', "''", '-v']),
  'is::empty_dir': [
    ["mkdir '[a]' a; : >a/x; is::empty_dir '[a]'", ''],
    [': >.hidden; set -f; is::empty_dir .', { status: 1 }],
    ['ln -s nowhere link; is::empty_dir .', { status: 1 }],
    ['is::empty_dir missing', { status: 1 }],
  ],
};
