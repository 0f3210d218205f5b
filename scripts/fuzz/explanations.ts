import type { Answer } from '../spark/answer-file';

export interface Difference {
  readonly sql: string;
  readonly spark: Answer;
  readonly kindling: Answer;
}

interface Explanation {
  readonly reason: string;
  applies(difference: Difference): boolean;
}

const conditionOf = (answer: Answer): string | undefined =>
  'error' in answer ? (answer.error.condition ?? '') : undefined;

/** The differences that are known and accepted. */
const EXPLANATIONS: readonly Explanation[] = [
  {
    reason: 'Spark fails with an internal error of its own.',
    applies: ({ spark }) => conditionOf(spark) === 'INTERNAL_ERROR',
  },
];

export const explain = (difference: Difference): string | undefined =>
  EXPLANATIONS.find(({ applies }) => applies(difference))?.reason;
