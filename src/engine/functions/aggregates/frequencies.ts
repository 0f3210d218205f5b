import type { AggregateImplementation } from '../../plan/implementations';
import type { DataType } from '../../values/data-types';
import { groupingKey, type GroupingKey } from '../../values/ordering';
import type { Value } from '../../values/value';

export interface Frequency {
  readonly value: Value;
  count: number;
}

export type Frequencies = Map<GroupingKey, Frequency>;

/** An aggregate over how often each value occurs. `countOf` reads that from the arguments after the value. */
export function tallying(
  type: DataType,
  finish: (frequencies: Frequency[]) => Value,
  countOf: (...rest: never[]) => number = () => 1,
): AggregateImplementation<Frequencies> {
  const keyOf = groupingKey(type);
  const tally = (frequencies: Frequencies, key: GroupingKey, value: Value, count: number): void => {
    const known = frequencies.get(key);
    if (known) known.count += count;
    else if (count) frequencies.set(key, { value, count });
  };
  return {
    nulls: 'propagate',
    create: () => new Map(),
    update(frequencies, value: Value, ...rest) {
      tally(frequencies, keyOf(value), value, countOf(...rest));
      return frequencies;
    },
    merge(frequencies, others) {
      for (const [key, { value, count }] of others) tally(frequencies, key, value, count);
      return frequencies;
    },
    finish: (frequencies) => finish([...frequencies.values()]),
  };
}
