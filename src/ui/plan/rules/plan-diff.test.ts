import { expect, test } from 'vitest';
import { diffPlans } from './plan-diff';

const shown = (before, after) =>
  diffPlans(before, after).map(
    ({ change, pieces }) =>
      `${change} ${pieces.map(({ text, isChanged }) => (isChanged ? `«${text}»` : text)).join('')}`,
  );

test('an operator that only moves out a level is unchanged', () => {
  expect(shown('Project [a]\n+- SubqueryAlias t\n   +- Relation t', 'Project [a]\n+- Relation t')).toEqual([
    'same Project [a]',
    'removed +- SubqueryAlias t',
    'same +- Relation t',
  ]);
});

test('the words that differ within an operator are marked', () => {
  expect(shown('Sort\n+- Filter (a > 10)', 'Sort\n+- Filter (a > 2)')).toEqual([
    'same Sort',
    'removed +- Filter (a > «10»)',
    'added +- Filter (a > «2»)',
  ]);
});

test('a filter that passes a projection is the one that moved', () => {
  expect(shown('Filter f\n+- Project [a]\n   +- Relation t', 'Project [a]\n+- Filter f\n   +- Relation t')).toEqual([
    'removed Filter f',
    'same Project [a]',
    'added +- Filter f',
    'same    +- Relation t',
  ]);
});
