import { type Cases, misuse } from '../alone.js';

const list = "list=(b 'a b' '' '*' B b)";
const result = 'show "${out[@]}"';

export const arrayCases: Cases = {
  'array::contains': [
    [`${list}; array::contains list 'a b'; array::contains list ''`, ''],
    [`${list}; array::contains list 'A B' || array::contains list 'a*'`, { status: 1 }],
    ["none=(); array::contains none '' || array::contains never_set ''", { status: 1 }],
    misuse("array::contains 'x[$(echo ran)]' a", /not a variable name/),
  ],
  'array::index_of': [
    [`${list}; array::index_of list B`, '4\n'],
    ['gaps=([3]=a [10]=b); array::index_of -v at gaps b; show "$at"', '<10>\n'],
    [`${list}; array::index_of list z`, { status: 1 }],
  ],
  'array::join': [
    [`${list}; array::join list ', '`, 'b, a b, , *, B, b\n'],
    ["list=('' x); array::join list '&'", '&x\n'],
    ['none=(); array::join none ,', '\n'],
  ],
  'array::push': [
    [`local out=(a); array::push out 'b c' '' '$(echo ran)'; array::push out; ${result}`, '<a><b c><><$(echo ran)>\n'],
    [`array::push out first; ${result}`, '<first>\n'],
    misuse("array::push 'a;b' x", /not a variable name/),
  ],
  'array::pop': [
    ["gaps=([2]='a b' [10]=''); while array::pop -v last gaps; do show \"$last\"; done", '<>\n<a b>\n'],
    [`out=(a b); array::pop out; ${result}`, 'b\n<a>\n'],
  ],
  'array::sort': [
    [`${list}; array::sort -v out list; ${result}`, '<><*><B><a b><b><b>\n'],
    ["list=(é z '(' '!' = -n); array::sort list", '!\n(\n-n\n=\nz\né\n'],
    [`out=(10 -2 09 +3 0); array::sort -v out --numeric out; ${result}`, '<-2><0><+3><09><10>\n'],
    ['none=(); array::sort none', ''],
    misuse("list=(1 'x[$(echo ran)]'); array::sort --numeric list", /is not an integer/),
  ],
  'array::unique': [
    [`${list}; array::unique -v out list; ${result}`, '<b><a b><><*><B>\n'],
    ["list=($'a\\nb' b a '' '' $'a\\nb'); array::unique list", 'a\nb\nb\na\n\n'],
  ],
  'array::reverse': [
    [`out=(a $'b\\n' ''); array::reverse -v out out; ${result}`, '<><b\n><a>\n'],
    ['out=(old); array::reverse -v out never_set; echo "${#out[@]}"', '0\n'],
  ],
  'array::map': [
    [`list=(a '* b'); array::map -v out list printf '%s-%s' x; ${result}`, '<x-a><x-* b>\n'],
    ['list=(a); refuse() { return 7; }; array::map list refuse', { status: 7 }],
  ],
  'array::filter': [
    [`${list}; array::filter -v out list test b '!='; ${result}`, '<a b><><*><B>\n'],
    ['list=(a); array::filter list false', ''],
    ['list=(a); array::filter list no-such-test', { err: /no-such-test is not a command/, status: 127 }],
  ],
  'array::fold': [
    ['add() { echo "$(($1 + $2))"; }; list=(1 2 3); array::fold list 10 add', '16\n'],
    ['none=(); array::fold none start false', 'start\n'],
    ['list=(1); array::fold list 0 false', { status: 1 }],
  ],
};
