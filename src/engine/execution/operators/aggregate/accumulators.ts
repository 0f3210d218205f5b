import type { AggregateCall } from '../../../plan/expression';
import { isFloating, isIntegral } from '../../../values/data-types';
import type { Value } from '../../../values/value';
import { storageOf } from '../../../values/vectors/vector';
import type { CodeWriter } from '../../codegen/code-writer';

/** Names, in generated code, of what one aggregate function keeps for the current group. */
export interface AccumulatorCode {
  readonly code: CodeWriter;
  /** One of its numbers in the group's entry, which start as 0. */
  cell(index: number): string;
  /** Its state object, which is undefined until it is set. */
  state(): string;
}

/**
 * How one aggregate function folds rows. The hot ones keep numbers in the hash table's own cells, and leave whatever
 * is unusual to the function's implementation.
 */
export interface Accumulator {
  readonly cellCount: number;
  emitUpdate(at: AccumulatorCode, args: readonly string[]): void;
  /** Its cells start at `offset`. */
  finish(cells: Float64Array, offset: number, state: unknown): Value;
}

const MAX_SAFE = Number.MAX_SAFE_INTEGER;

export function accumulatorFor(call: AggregateCall): Accumulator {
  const { name, args, type, implementation } = call;
  if (implementation.nulls !== 'propagate') return general(call);
  if (name === 'count') return COUNT;
  if (args.length !== 1) return general(call);
  const input = args[0].type;
  if (name === 'min' || name === 'max') {
    return ['int', 'wide', 'double'].includes(storageOf(input)) ? extreme(call) : general(call);
  }
  if (name !== 'sum' && name !== 'avg') return general(call);
  if (type.kind === 'double' && (isFloating(input) || isIntegral(input))) return floatingSum(name === 'avg');
  return type.kind === 'bigint' || type.kind === 'decimal' ? exactSum(call) : general(call);
}

const stateOrNew = ({ implementation }: AggregateCall, state: unknown): unknown =>
  state === undefined ? implementation.create() : state;

function general(call: AggregateCall): Accumulator {
  return {
    cellCount: 0,
    emitUpdate({ code, state }, args) {
      const aggregate = code.constant(call.implementation, 'aggregate');
      const before = code.variable('state', state());
      code.site(call.span);
      const given = [`${before} === undefined ? ${aggregate}.create() : ${before}`, ...args];
      code.line(`${state()} = ${aggregate}.update(${given.join(', ')});`);
    },
    finish: (_cells, _offset, state) => call.implementation.finish(stateOrNew(call, state)),
  };
}

const COUNT: Accumulator = {
  cellCount: 1,
  emitUpdate: ({ code, cell }) => code.line(`${cell(0)} += 1;`),
  finish: (cells, offset) => cells[offset],
};

const floatingSum = (averages: boolean): Accumulator => ({
  cellCount: 2,
  emitUpdate({ code, cell }, [value]) {
    code.line(`${cell(0)} += 1; ${cell(1)} += typeof ${value} === 'number' ? ${value} : Number(${value});`);
  },
  finish: (cells, offset) => (cells[offset] === 0 ? null : cells[offset + 1] / (averages ? cells[offset] : 1)),
});

/** Adds in a double while that is exact, and moves the total so far to the implementation's state when it is not. */
function exactSum(call: AggregateCall): Accumulator {
  const { implementation } = call;
  const absorb = (state: unknown, sum: number, count: number): unknown => {
    const part = { sum: sum || 0, count };
    return state === undefined ? part : implementation.merge(state, part);
  };
  const spill = (state: unknown, sum: number, value: never): unknown =>
    implementation.merge(absorb(state, sum, 0), { sum: value, count: 0 });
  // BIGINT overflows at the row where it happens, so after NaN is set every row takes the implementation's path.
  const afterwards = call.type.kind === 'bigint' ? 'NaN' : '0';
  return {
    cellCount: 2,
    emitUpdate({ code, cell, state }, [value]) {
      const sum = code.variable('sum', `typeof ${value} === 'number' ? ${cell(1)} + ${value} : NaN`);
      code.line(`${cell(0)} += 1;`);
      code.line(`if (Math.abs(${sum}) <= ${MAX_SAFE}) ${cell(1)} = ${sum};`);
      code.block('else', () => {
        code.site(call.span);
        code.line(
          `${state()} = ${code.constant(spill, 'spill')}(${state()}, ${cell(1)}, ${value}); ${cell(1)} = ${afterwards};`,
        );
      });
    },
    finish: (cells, offset, state) => implementation.finish(absorb(state, cells[offset + 1], cells[offset])),
  };
}

/** Bigints and NaN go to the implementation's state. */
function extreme(call: AggregateCall): Accumulator {
  const { implementation } = call;
  const unusual = general(call);
  return {
    cellCount: 2,
    emitUpdate(at, [value]) {
      const { code, cell } = at;
      code.block(`if (typeof ${value} !== 'number' || ${value} !== ${value})`, () => unusual.emitUpdate(at, [value]));
      const isBetter = `${value} ${call.name === 'min' ? '<' : '>'} ${cell(1)}`;
      code.line(`else if (${isBetter} || ${cell(0)} === 0) { ${cell(0)} = 1; ${cell(1)} = ${value}; }`);
    },
    finish(cells, offset, state) {
      const best = cells[offset] === 0 ? null : cells[offset + 1];
      if (state === undefined) return best;
      return implementation.finish(best === null ? state : implementation.update(state, best as never));
    },
  };
}
