import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyFilter } from './key-filter';

const filterOf = (keys) => new KeyFilter({ words: new Float64Array(keys), width: 1, rowCount: keys.length }, 0);

test('a range overlaps exactly when a key lies in it', () => {
  const small = fc.integer({ min: -200, max: 200 });
  fc.assert(
    fc.property(fc.array(small, { maxLength: 6 }), small, fc.nat(80), (keys, low, width) => {
      expect(filterOf(keys).overlaps(low, low + width)).toBe(keys.some((key) => key >= low && key <= low + width));
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test('a key that stands for a bigint rules nothing out', () => {
  expect(filterOf([1.5, 3]).overlaps(100, 100)).toBe(true);
});
