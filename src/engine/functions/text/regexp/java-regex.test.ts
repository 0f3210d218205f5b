import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backtrackingSearch } from './backtracking-search';
import { javaRegex } from './java-regex';
import { nativeSearch } from './native-search';
import { parseRegex } from './parse-regex';

const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '.', '[^a]', '😀', '^', '$', '\\b'),
    fc.tuple(tie('pattern'), fc.constantFrom('', '', '|'), tie('pattern')).map((parts) => parts.join('')),
    fc
      .tuple(
        fc.constantFrom('(', '(?:', '(?=', '(?!'),
        tie('pattern'),
        fc.constantFrom('', '*', '+', '?', '*?', '{2}', '{1,2}?'),
      )
      .map(([open, body, quantifier]) => `${open}${body})${quantifier}`),
  ),
}));

test('the native translation and the backtracking matcher find the same groups', () => {
  fc.assert(
    fc.property(pattern, fc.string({ unit: fc.constantFrom('a', 'b', ' ', '😀'), maxLength: 6 }), (source, text) => {
      const parsed = parseRegex(source);
      const native = nativeSearch(parsed.root);
      fc.pre(native !== undefined);
      const [expected, actual] = [backtrackingSearch(parsed), native].map((search) => {
        const match = search(text, 0, 0);
        return match && [match.index, ...match];
      });
      expect(actual).toEqual(expected);
    }),
    { seed: 5, numRuns: 600 },
  );
});

test('any text is either a pattern or refused with a reason', () => {
  const unit = fc.constantFrom(...'ab1()[]{}^$|*+?\\-&,:<>=!ixpQEk');
  fc.assert(
    fc.property(fc.string({ unit }), (source) => {
      try {
        javaRegex(source).findAll('ab1-');
      } catch (error) {
        expect(error).toMatchObject({ condition: 'INVALID_PARAMETER_VALUE.PATTERN' });
      }
    }),
    { seed: 6, numRuns: 600 },
  );
});

test.each(['\\X', '\\N{DIGIT ONE}', '(?c)a', '\\p{InOgham}'])('%s is refused rather than misread', (source) => {
  expect(() => javaRegex(source)).toThrow(expect.objectContaining({ condition: 'NOT_IMPLEMENTED' }));
});

test('groups nested without end, or repeated without end, give an error and not a crash', () => {
  expect(() => javaRegex('('.repeat(50_000))).toThrow(/nest more than/);
  expect(() => javaRegex('(?:(a)|b)*').find('ab'.repeat(500_000))).toThrow(/repeats too often/);
});
