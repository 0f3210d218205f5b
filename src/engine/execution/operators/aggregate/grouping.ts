import type { AggregateCall, Expression } from '../../../plan/expression';
import { locate } from '../../../values/errors';
import { sampledBytes } from '../../../values/vectors/byte-size';
import { ColumnBuilder } from '../../../values/vectors/column-builder';
import { storageOf, type Column } from '../../../values/vectors/vector';
import type { CodeWriter, Operand } from '../../codegen/code-writer';
import { ExpressionWriter } from '../../codegen/expressions';
import { cellsOf, emitFindOrAdd, emitKey, wordCount } from '../../codegen/keys';
import { emitAppend, type RowCode } from '../../codegen/row-code';
import type { Sink } from '../../runtime/pipeline';
import { Slot, type Holding, type Meter, type Run, type Task } from '../../runtime/run';
import { discard } from '../../structures/discard';
import { KeyTable } from '../../structures/key-table';
import { RowBuffer, type Rows } from '../../structures/row-buffer';
import { accumulatorFor, type Accumulator } from './accumulators';

const GROUPS_BETWEEN_PAUSES = 4096;

interface Member {
  readonly call: AggregateCall;
  readonly accumulator: Accumulator;
  /** Where its two cells are in a group's entry: how many rows it skipped, then its own number. */
  readonly offset: number;
}

/** The groups so far, in the order they were first seen. */
interface Groups {
  readonly table: KeyTable;
  readonly keys: RowBuffer;
  /** For each function, a state object for each group that has one. */
  readonly states: unknown[][];
  /** For each DISTINCT function, the pairs of group and arguments that it has seen. */
  readonly seen: (KeyTable | undefined)[];
  readonly holding: Holding;
}

interface GroupingPlan {
  readonly keys: readonly Expression[];
  /** The keys whose values are wanted afterwards. */
  readonly shownKeys: readonly Expression[];
  readonly calls: readonly AggregateCall[];
  expectedGroups(): number;
}

/** The sink that folds rows into groups. A group's entry has its key, its row count, then each function's cells. */
export class Grouping implements Sink {
  private readonly keys: readonly Expression[];
  private readonly shownKeys: readonly Expression[];
  private readonly members: readonly Member[];
  private readonly countOffset: number;
  private readonly width: number;
  private readonly groups: Slot<Groups>;

  constructor(
    { keys, shownKeys, calls, expectedGroups }: GroupingPlan,
    readonly meter: Meter,
  ) {
    this.keys = keys;
    this.shownKeys = shownKeys;
    this.countOffset = wordCount(keys);
    this.members = calls.map((call, at) => ({
      call,
      accumulator: accumulatorFor(call),
      offset: this.countOffset + 1 + 2 * at,
    }));
    this.width = this.countOffset + (calls.length > 0 ? 1 + 2 * calls.length : 0);
    this.groups = new Slot((run) => {
      const table = new KeyTable(this.width, keys.length > 0 ? expectedGroups() : 0);
      // Without keys there is one group, even of no rows.
      if (keys.length === 0) {
        table.add(0);
        for (const { accumulator, offset } of this.members) table.cells[offset + 1] = accumulator.initial ?? 0;
      }
      return {
        table,
        keys: new RowBuffer(shownKeys.map(({ type }) => type)),
        states: calls.map(() => []),
        seen: calls.map(({ distinct, args }) => (distinct ? new KeyTable(1 + wordCount(args)) : undefined)),
        holding: run.hold(meter),
      };
    });
  }

  emit(code: CodeWriter, row: RowCode): void {
    const writer = new ExpressionWriter(code, row);
    const groups = code.state(this.groups, 'groups');
    const table = code.hoist('table', `${groups}.table`);
    const group = this.keys.length === 0 ? '0' : this.emitGroup(writer, groups, table);
    const cellAt =
      this.keys.length === 0 ? localCells(code, table) : entryCells(code, table, `${group} * ${this.width}`);
    if (this.members.length > 0) code.line(`${cellAt(this.countOffset)} += 1;`);
    this.members.forEach(({ call, accumulator, offset }, at) => {
      // Arguments are computed outside the function's block where they can be, so that later functions reuse them.
      const early = call.filter ? undefined : call.args.map((argument) => writer.pinned(argument));
      for (const argument of early ?? []) writer.evaluate(argument);
      code.exitable((done) => {
        const skip = `{ ${cellAt(offset)} += 1; ${done} }`;
        if (call.filter) writer.require(call.filter, skip);
        const args = early ?? call.args.map((argument) => writer.pinned(argument));
        const operands = args.map((argument) => writer.evaluate(argument));
        if (call.implementation.nulls === 'propagate') for (const { isNull } of operands) code.exitIf(isNull, skip);
        if (call.distinct) emitFirstSight(writer, args, code.hoist('seen', `${groups}.seen[${at}]`), group, skip);
        const state = (): string => `${code.hoist('states', `${groups}.states[${at}]`)}[${group}]`;
        accumulator.emitUpdate({ code, cell: () => cellAt(offset + 1), state }, operands);
      });
    });
  }

  settle(run: Run): void {
    const { table, keys, states, seen, holding } = run.state(this.groups);
    let bytes = table.byteSize() + keys.byteSize();
    states.forEach((list, at) => (bytes += sampledBytes(list, list.length) + (seen[at]?.byteSize() ?? 0)));
    holding.resize(bytes);
  }

  /** A row for each group: its shown keys, then the value of each function. */
  *finish(run: Run): Task<Rows> {
    const { table, keys, states, seen } = run.state(this.groups);
    for (const structure of [table, keys, ...seen]) if (structure) run.temporary(structure);
    const columns: Column[] = [...keys.view().columns];
    for (const [at, member] of this.members.entries()) {
      const builder = new ColumnBuilder(member.call.type, table.size);
      for (let start = 0; start < table.size; start += GROUPS_BETWEEN_PAUSES) {
        this.finishGroups(member, table, states[at], builder, start);
        if (run.ledger.isDue()) yield;
      }
      columns.push(builder.finish(table.size));
      run.temporary({ discard: () => discard(builder.data) });
    }
    return { rowCount: table.size, columns };
  }

  private finishGroups(
    { call, accumulator, offset }: Member,
    { cells, width, size }: KeyTable,
    states: readonly unknown[],
    builder: ColumnBuilder,
    start: number,
  ): void {
    const end = Math.min(size, start + GROUPS_BETWEEN_PAUSES);
    try {
      for (let group = start; group < end; group++) {
        const state = group < states.length ? states[group] : undefined;
        const base = group * width;
        const count = cells[base + this.countOffset] - cells[base + offset];
        builder.set(group, accumulator.finish(cells[base + offset + 1], count, state));
      }
    } catch (error) {
      throw locate(error, call.span);
    }
  }

  private emitGroup(writer: ExpressionWriter, groups: string, table: string): string {
    const { code } = writer;
    const keys = this.keys.map((key) => writer.pinned(key));
    const words = keys.flatMap((key) => emitKey(writer, key, table, 'insert').words);
    const added = (group: string): void => {
      const shown = keys.filter((_, at) => this.shownKeys.includes(this.keys[at]));
      const operands = shown.map((key) => normalized(writer.evaluate(key), key));
      const types = shown.map(({ type }) => type);
      emitAppend(code, code.hoist('keys', `${groups}.keys`), types, operands);
      for (const {
        accumulator: { initial },
        offset,
      } of this.members) {
        if (initial !== undefined)
          code.line(`${cellsOf(code, table)}[${group} * ${this.width} + ${offset + 1}] = ${initial};`);
      }
    };
    return emitFindOrAdd(code, table, this.width, words, { added });
  }
}

type CellNames = (offset: number) => string;

function entryCells(code: CodeWriter, table: string, start: string): CellNames {
  const base = code.variable('base', start);
  return (offset) => `${cellsOf(code, table)}[${base} + ${offset}]`;
}

/** The one group of an aggregate without keys lives in variables while the loop runs. */
function localCells(code: CodeWriter, table: string): CellNames {
  const names = new Map<number, string>();
  return (offset) => {
    if (!names.has(offset)) {
      const cell = `${cellsOf(code, table)}[${offset}]`;
      names.set(offset, code.hoist('cell', cell));
      code.epilogue.push(`${cell} = ${names.get(offset)};`);
    }
    return names.get(offset)!;
  };
}

/** A group of zeros shows as 0.0, whichever came first. */
const normalized = (operand: Operand, { type }: Expression): Operand =>
  storageOf(type) === 'double' ? { ...operand, value: `${operand.value} + 0` } : operand;

function emitFirstSight(
  writer: ExpressionWriter,
  args: readonly Expression[],
  seen: string,
  group: string,
  exit: string,
): void {
  const words = [{ name: group }, ...args.flatMap((argument) => emitKey(writer, argument, seen, 'insert').words)];
  emitFindOrAdd(writer.code, seen, words.length, words, { found: exit });
}
