import { INT } from '../../../values/data-types';
import type { CodeWriter } from '../../codegen/code-writer';
import { ExpressionWriter } from '../../codegen/expressions';
import { emitFind, emitFindOrAdd, emitKey, wordCount, type KeyUse, type Word } from '../../codegen/keys';
import { notNull } from '../../codegen/operands';
import { emitAppend, type RowCode } from '../../codegen/row-code';
import type { Planner } from '../../planner';
import { Result, Slot } from '../../runtime/run';
import { KeyTable } from '../../structures/key-table';
import { RowBuffer } from '../../structures/row-buffer';
import type { FlatVector } from '../../../values/vectors/vector';
import type { BuildInput, BuildSide, KeyPair, Matcher } from './matcher';

export interface HashedSide extends BuildSide {
  readonly table: KeyTable;
  /** Each entry's first row and each row's next, or null when entries and rows are one to one. */
  readonly firstRows: Int32Array | null;
  readonly nextRows: Int32Array | null;
  readonly hasNullKey: boolean;
}

export interface HashMatcher extends Matcher {
  readonly build: Result<HashedSide>;
}

export interface HashOptions {
  /** Rows that can match nothing are part of the output. */
  readonly keepsUnmatched: boolean;
  /** One row for each key is enough. */
  readonly firstOnly: boolean;
}

/** Runs `exit` for a key that can match nothing. */
function emitKeys(
  writer: ExpressionWriter,
  keys: readonly KeyPair[],
  table: string,
  use: KeyUse,
  exit: string,
): Word[] {
  return keys.flatMap((pair) => {
    const { words, isNull } = emitKey(writer, use === 'insert' ? pair.build : pair.probe, table, use);
    if (!pair.nullSafe) writer.code.exitIf(isNull, exit);
    return words;
  });
}

export function hashMatcher(planner: Planner, input: BuildInput, options: HashOptions): HashMatcher {
  const { operator, attributes, keys, readsLoop, meter } = input;
  const width = wordCount(keys.map(({ build }) => build));
  // The last column is each row's entry in the table.
  const types = [...attributes.map(({ type }) => type), INT];
  const building = new Slot((run) => ({
    table: new KeyTable(width),
    buffer: new RowBuffer(types),
    hasNullKey: false,
    holding: run.hold(meter),
  }));

  function emitBuild(code: CodeWriter, row: RowCode): void {
    const writer = new ExpressionWriter(code, row);
    const state = code.state(building, 'building');
    const table = code.hoist('table', `${state}.table`);
    const entry = code.variable('entry', '-1');
    code.exitable((exit) => {
      const onNull = `{ ${state}.hasNullKey = true; ${options.keepsUnmatched ? exit : code.skip} }`;
      const words = emitKeys(writer, keys, table, 'insert', onNull);
      const found = options.firstOnly ? code.skip : undefined;
      code.line(`${entry} = ${emitFindOrAdd(code, table, width, words, { found })};`);
    });
    const operands = [...attributes.map((attribute) => writer.evaluate(attribute)), notNull(entry)];
    emitAppend(code, code.hoist('buffer', `${state}.buffer`), types, operands);
  }

  const fill = planner.connect(operator, {
    emit: emitBuild,
    settle(run) {
      const { table, buffer, holding } = run.state(building);
      holding.resize(table.byteSize() + buffer.byteSize());
    },
  });
  return {
    attributes,
    build: new Result(function* (run) {
      yield* fill(run);
      const { table, buffer, hasNullKey } = run.state(building);
      const rows = buffer.view();
      const entries = (rows.columns.at(-1) as FlatVector).data as Int32Array;
      return { rows, table, hasNullKey, ...chainRows(entries, rows.rowCount, table.size) };
    }, readsLoop),
    emitCandidates(writer, build) {
      const { code } = writer;
      const table = code.hoist('table', `${build}.table`);
      const [firstRows, nextRows] = ['firstRows', 'nextRows'].map((name) => code.hoist(name, `${build}.${name}`));
      const entry = code.variable('entry', '-1');
      // Keys are evaluated outside the block where they can be, so that later operators reuse their columns.
      if (!writer.domainOf(keys[0].probe)) writer.evaluate(keys[0].probe);
      code.exitable((exit) => {
        code.line(`${entry} = ${emitFind(code, table, width, emitKeys(writer, keys, table, 'probe', exit))};`);
      });
      return {
        first: `${firstRows} === null || ${entry} < 0 ? ${entry} : ${firstRows}[${entry}]`,
        after: (row) => `${nextRows} === null ? -1 : ${nextRows}[${row}]`,
      };
    },
  };
}

/** Links the rows of each entry, in their order. */
function chainRows(
  entries: Int32Array,
  rowCount: number,
  entryCount: number,
): Pick<HashedSide, 'firstRows' | 'nextRows' | 'fanOut'> {
  if (rowCount === entryCount) return { firstRows: null, nextRows: null, fanOut: Math.min(1, rowCount) };
  const firstRows = new Int32Array(entryCount).fill(-1);
  const nextRows = new Int32Array(rowCount);
  const counts = new Int32Array(entryCount);
  let fanOut = 0;
  for (let row = rowCount - 1; row >= 0; row--) {
    const entry = entries[row];
    if (entry < 0) continue;
    nextRows[row] = firstRows[entry];
    firstRows[entry] = row;
    fanOut = Math.max(fanOut, ++counts[entry]);
  }
  return { firstRows, nextRows, fanOut };
}
