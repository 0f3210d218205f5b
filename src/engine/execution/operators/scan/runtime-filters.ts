import { outputIds, type JoinKey } from '../../../optimizer/predicates';
import type { Attribute, Expression, NamedExpression } from '../../../plan/expression';
import { isDeterministic } from '../../../plan/expression-tree';
import type { PlanNode } from '../../../plan/logical-plan';
import type { ColumnStatistics } from '../../../plan/table-source';
import { storageOf } from '../../../values/vectors/vector';
import type { CodeWriter } from '../../codegen/code-writer';
import { isWidening } from '../../codegen/inline-forms';
import { wordCount } from '../../codegen/keys';
import { Result, Slot, type Meter } from '../../runtime/run';
import { KeyFilter } from '../../structures/key-filter';
import { UNKNOWN_TEXT } from '../../structures/text-table';
import type { HashMatcher } from '../join/hash-matcher';
import { keepsUnmatched } from '../join/join-loop';
import type { KeyPair } from '../join/matcher';
import type { Side } from '../join/strategy';
import type { Step } from '../operator';

/** What a join's build side holds for one key. */
export interface BuildKeys {
  /** Present for keys that are integers underneath. */
  readonly integers?: KeyFilter;
  mayMatch(statistics: ColumnStatistics): boolean;
}

/** A promise from a join above that it drops every row whose value in this column is not among its build keys. */
export interface RuntimeFilter {
  readonly columnId: number;
  readonly buildKey: Expression;
  readonly keys: Result<BuildKeys>;
}

/** The column whose values the expression gives unchanged. */
export function plainColumnOf(node: Expression): Attribute | undefined {
  if (node.kind === 'alias' || (node.kind === 'cast' && isWidening(node))) return plainColumnOf(node.child);
  return node.kind === 'attribute' ? node : undefined;
}

export function filtersFrom({ build }: HashMatcher, pairs: readonly KeyPair[]): RuntimeFilter[] {
  return pairs.flatMap(({ build: buildKey, probe, nullSafe }, at) => {
    const column = plainColumnOf(probe);
    const storage = storageOf(probe.type);
    if (!column || nullSafe || (storage !== 'int' && storage !== 'wide' && storage !== 'string')) return [];
    const keys = new Result<BuildKeys>(function* (run) {
      const { table } = yield* run.result(build);
      if (storage === 'string') {
        return { mayMatch: ({ min, max }) => typeof min !== 'string' || min !== max || table.texts.find(min) !== UNKNOWN_TEXT };
      }
      const integers = new KeyFilter(table, wordCount(pairs.slice(0, at).map((pair) => pair.build)));
      return {
        integers,
        mayMatch: ({ min, max }) => typeof min !== 'number' || typeof max !== 'number' || integers.overlaps(min, max),
      };
    }, false);
    return [{ columnId: column.id, buildKey, keys }];
  });
}

/** The filters as they apply to the input of an operator, given what each of its columns is there. */
export function translated(
  filters: readonly RuntimeFilter[],
  sourceOf: (columnId: number) => Expression | undefined,
): RuntimeFilter[] {
  return filters.flatMap((filter) => {
    const source = sourceOf(filter.columnId);
    const column = source && plainColumnOf(source);
    return column ? [{ ...filter, columnId: column.id }] : [];
  });
}

export function filtersThrough(items: readonly NamedExpression[], filters: readonly RuntimeFilter[]): RuntimeFilter[] {
  if (filters.length === 0 || !items.every(isDeterministic)) return [];
  return translated(filters, (columnId) => items.find(({ id }) => id === columnId));
}

/** A filter goes to the side that has its column, unless that side is padded with NULLs, and across equal keys. */
export function filtersIntoJoin(
  join: PlanNode<'join'>,
  keys: readonly JoinKey[],
  filters: readonly RuntimeFilter[],
): Record<Side, RuntimeFilter[]> {
  const passed: Record<Side, RuntimeFilter[]> = { left: [], right: [] };
  if (join.condition && !isDeterministic(join.condition)) return passed;
  for (const [side, other] of [['left', 'right'], ['right', 'left']] as const) {
    if (keepsUnmatched(join.joinType, other)) continue;
    const own = filters.filter(({ columnId }) => outputIds(join[side]).has(columnId));
    const partnerOf = (columnId: number): Expression | undefined =>
      keys.find((key) => plainColumnOf(key[side])?.id === columnId)?.[other];
    passed[side].push(...own);
    passed[other].push(...translated(own, partnerOf));
  }
  return passed;
}

/** A filter that drops less than this share of rows costs more than it saves, and rests for a while. */
const WORTHWHILE_SHARE = 0.3;
const RESTING_SLICES = 32;

class FilterTrial {
  passed = 0;
  dropped = 0;
  private resting = 0;

  constructor(private readonly meter: Meter) {}

  /** Whether to use the filter on the next slice of rows. */
  isDue(): boolean {
    return this.resting-- <= 0;
  }

  conclude(): void {
    if (this.dropped > 0) this.meter.count('rows dropped by join filters', this.dropped);
    if (this.resting < 0 && this.dropped < WORTHWHILE_SHARE * (this.passed + this.dropped)) this.resting = RESTING_SLICES;
    this.passed = this.dropped = 0;
  }
}

function emitRowFilter(code: CodeWriter, value: string, keys: string, trial: string): void {
  const [min, max, bitmap] = ['min', 'max', 'bitmap'].map((name) => code.hoist(name, `${keys}.integers.${name}`));
  const { skip } = code;
  code.block(`if (${code.hoist('isDue', `${trial}.isDue()`)})`, () => {
    const isAbsent = `${bitmap} !== null && ((${bitmap}[(${value} - ${min}) >>> 5] >>> (${value} - ${min})) & 1) === 0`;
    code.block(`if (${value} < ${min} || ${value} > ${max} || (${isAbsent}))`, () => {
      code.tally(`${trial}.dropped`);
      code.line(skip);
    });
    code.tally(`${trial}.passed`);
  });
  code.epilogue.push(`${trial}.conclude();`);
}

/** Drops rows by the filters on integer columns. A NULL may go either way, since the join drops it in the end. */
export function rowFilterStep(filters: readonly RuntimeFilter[], meter: Meter): Step | undefined {
  const usable = filters.filter(({ buildKey }) => storageOf(buildKey.type) !== 'string');
  if (usable.length === 0) return undefined;
  return {
    emit(code, row, next) {
      for (const { columnId, keys } of usable) {
        const trial = code.state(new Slot(() => new FilterTrial(meter)), 'trial');
        emitRowFilter(code, row.get(columnId)!.read().value, code.state(keys, 'keys'), trial);
      }
      next(row);
    },
  };
}
