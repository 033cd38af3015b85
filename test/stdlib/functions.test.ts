import { expect, it } from 'vitest';
import { publicNames } from '../../lib/stdlib/modules.js';
import { testAlone } from './alone.js';
import { arrayCases } from './cases/array.js';
import { fileCases } from './cases/files.js';
import { outputCases } from './cases/output.js';
import { systemCases } from './cases/system.js';
import { textCases } from './cases/text.js';

const cases = { ...outputCases, ...textCases, ...arrayCases, ...fileCases, ...systemCases };

it('has cases for every public function', () => {
  const tested = Object.keys(cases).filter((name) => cases[name].length > 0);
  expect(tested.sort()).toEqual(publicNames().sort());
});

testAlone(cases);
