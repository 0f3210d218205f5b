import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtinFunctions } from '../src/engine/functions/registry';
import { functionReferencePage, REFERENCE_PATH } from './function-reference-page';

test('the function reference is current (npm run docs:functions rewrites it)', () => {
  expect(readFileSync(REFERENCE_PATH, 'utf8')).toBe(functionReferencePage());
});

test('no name is declared twice', () => {
  const names = builtinFunctions.flatMap((definition) => definition.names);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test('every function has a signature and a description of one line', () => {
  const lacking = builtinFunctions.filter(
    ({ signatures, description }) => !signatures.length || !/^.+\.$/.test(description),
  );
  expect(lacking.map(({ names }) => names[0])).toEqual([]);
});
