import type { AggregateCall, Expression } from '../../../plan/expression';
import { locate } from '../../../values/errors';
import { sampledBytes } from '../../../values/vectors/byte-size';
import { ColumnBuilder } from '../../../values/vectors/column-builder';
import { storageOf, type Column } from '../../../values/vectors/vector';
import type { CodeWriter, Operand } from '../../codegen/code-writer';
import { ExpressionWriter } from '../../codegen/expressions';
import { cellsOf, emitFindOrAdd, emitKey, wordCount } from '../../codegen/keys';
import { boxed } from '../../codegen/operands';
import { emitAppend, type RowCode } from '../../codegen/row-code';
import type { Sink } from '../../runtime/pipeline';
import { Slot, type Holding, type Meter, type Run, type Task } from '../../runtime/run';
import { KeyTable } from '../../structures/key-table';
import { RowBuffer, type Rows } from '../../structures/row-buffer';
import { accumulatorFor, type Accumulator } from './accumulators';

const GROUPS_BETWEEN_PAUSES = 4096;

interface Member {
  readonly call: AggregateCall;
  readonly accumulator: Accumulator;
  /** Where its cells start in a group's entry. */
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

/** The sink that folds rows into groups. */
export class Grouping implements Sink {
  private readonly members: Member[] = [];
  private readonly width: number;
  private readonly groups: Slot<Groups>;

  constructor(
    private readonly keys: readonly Expression[],
    calls: readonly AggregateCall[],
    readonly meter: Meter,
  ) {
    let width = wordCount(keys);
    for (const call of calls) {
      const accumulator = accumulatorFor(call);
      this.members.push({ call, accumulator, offset: width });
      width += accumulator.cellCount;
    }
    this.width = width;
    this.groups = new Slot((run) => {
      const table = new KeyTable(width);
      // Without keys there is one group, even of no rows.
      if (keys.length === 0) table.add(0);
      return {
        table,
        keys: new RowBuffer(keys.map(({ type }) => type)),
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
    const base = code.variable('base', `${group} * ${this.width}`);
    this.members.forEach(({ call, accumulator, offset }, at) => {
      // Arguments are computed outside the function's block where they can be, so that later functions reuse them.
      const early = call.filter ? undefined : call.args.map((argument) => writer.pinned(argument));
      for (const argument of early ?? []) writer.evaluate(argument);
      code.exitable((exit) => {
        if (call.filter) writer.require(call.filter, exit);
        const args = early ?? call.args.map((argument) => writer.pinned(argument));
const operands = args.map((argument) => writer.evaluate(argument));
        const skipsNulls = call.implementation.nulls === 'propagate';
        if (skipsNulls) for (const operand of operands) code.exitIfNull(operand, exit);
        if (call.distinct) emitFirstSight(writer, args, code.hoist('seen', `${groups}.seen[${at}]`), group, exit);
        const cell = (index: number): string => `${cellsOf(code, table)}[${base} + ${offset + index}]`;
        const state = (): string => `${code.hoist('states', `${groups}.states[${at}]`)}[${group}]`;
        accumulator.emitUpdate({ code, cell, state }, operands.map(skipsNulls ? ({ value }) => value : boxed));
      });
    });
  }

  settle(run: Run): void {
    const { table, keys, states, seen, holding } = run.state(this.groups);
    let bytes = table.byteSize() + keys.byteSize();
    states.forEach((list, at) => (bytes += sampledBytes(list, list.length) + (seen[at]?.byteSize() ?? 0)));
    holding.resize(bytes);
  }

  /** A row for each group: its keys, then the value of each function. */
  *finish(run: Run): Task<Rows> {
    const { table, keys, states } = run.state(this.groups);
    const columns: Column[] = [...keys.view().columns];
    for (const [at, member] of this.members.entries()) {
      const builder = new ColumnBuilder(member.call.type, table.size);
      for (let start = 0; start < table.size; start += GROUPS_BETWEEN_PAUSES) {
        finishGroups(member, table, states[at], builder, start);
        if (run.ledger.isDue()) yield;
      }
      columns.push(builder.finish(table.size));
    }
    return { rowCount: table.size, columns };
  }

  private emitGroup(writer: ExpressionWriter, groups: string, table: string): string {
    const { code } = writer;
    const keys = this.keys.map((key) => writer.pinned(key));
    const words = keys.flatMap((key) => emitKey(writer, key, table, 'insert').words);
    const added = (): void => {
      const operands = keys.map((key) => normalized(writer.evaluate(key), key));
      const types = keys.map(({ type }) => type);
      emitAppend(code, code.hoist('keys', `${groups}.keys`), types, operands);
    };
    return emitFindOrAdd(code, table, this.width, words, { added });
  }
}

/** A group of zeros shows as 0.0, whichever came first. */
const normalized = ({ value, isNull }: Operand, { type }: Expression): Operand => ({
  value: storageOf(type) === 'double' ? `${value} + 0` : value,
  isNull,
});

function emitFirstSight(writer: ExpressionWriter, args: readonly Expression[], seen: string, group: string, exit: string): void {
  const words = [{ name: group }, ...args.flatMap((argument) => emitKey(writer, argument, seen, 'insert').words)];
  emitFindOrAdd(writer.code, seen, words.length, words, { found: exit });
}

function finishGroups(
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
      builder.set(group, accumulator.finish(cells, group * width + offset, state));
    }
  } catch (error) {
    throw locate(error, call.span);
  }
}
