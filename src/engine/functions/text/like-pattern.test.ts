import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileLike } from './like-pattern';

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });

test('a LIKE pattern matches what the equivalent regular expression does', () => {
  fc.assert(
    fc.property(textOf('a', 'b', '😀'), textOf('a', 'b', '😀', '%', '%', '_'), (text, pattern) => {
      const expression = new RegExp(`^${pattern.replaceAll('%', '.*').replaceAll('_', '.')}$`, 'u');
      expect(compileLike(pattern, '\\')(text)).toBe(expression.test(text));
    }),
    { seed: 3, numRuns: 600 },
  );
});

test('a pattern that would make a backtracking matcher run for years still gets an answer', () => {
  expect(compileLike(`${'%a_'.repeat(200)}%b%`, '\\')('a'.repeat(100_000))).toBe(false);
});
