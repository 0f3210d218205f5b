import { sourceOfBatches } from '../../../catalog/table-source';
import type { Transaction } from '../../../catalog/transaction';
import type { CommandOf, MergeAction } from '../../../plan/parsed-command';
import type { ParsedExpression } from '../../../plan/parsed-expression';
import type { ParsedJoinType, ParsedPlan } from '../../../plan/parsed-plan';
import { BOOLEAN, INT, VOID } from '../../../values/data-types';
import { notImplemented, SparkError } from '../../../values/errors';
import type { Row } from '../../../values/value';
import { rowsOfBatches } from '../../../values/vectors/batch';
import { columnConversion, DELTA_UPDATE } from '../../assignment';
import type { Outcome } from '../../results';
import type { Statement } from '../../statement';
import { callOf, literalOf, nameOf, relationOf, selectOf } from '../../syntax';
import { assignedRow } from './assignments';
import { applyRowChanges, countsOutcome, openChangedTable, type ChangedTable, type RowChanges } from './row-changes';
import { predicateParameter } from './update';

interface Merge {
  readonly command: CommandOf<'merge'>;
  readonly statement: Statement;
  readonly target: ChangedTable;
  readonly source: ParsedPlan;
  readonly sourceName: readonly string[];
}

/** The id of a target row, if there is one, and what takes its place: null to delete it, undefined if no clause applies. */
type Effect = readonly [id: number | null, row: Row | null | undefined];

/** The source is run once and kept, so that every clause sees the same rows. */
async function keepSource(
  { source }: CommandOf<'merge'>,
  target: ChangedTable,
  statement: Statement,
): Promise<Pick<Merge, 'source' | 'sourceName'>> {
  const plan = await statement.analyze(target.underCtes(source));
  const named = source.kind === 'relation' ? statement.name(source.name) : undefined;
  const sourceName = named ?? [(source.kind === 'subqueryAlias' && source.alias) || '_source_of_merge'];
  const { columns, run } = statement.prepare(plan);
  const standIn = relationOf(['', ...sourceName], source.span);
  statement.standIns.set(standIn, sourceOfBatches(sourceName, columns, await run()));
  return { source: standIn, sourceName };
}

function valuesOf(action: MergeAction, { target, statement, sourceName }: Merge): ParsedExpression[] {
  if (action.kind === 'delete') return [];
  if (action.assignments === 'star')
    return target.table.columns.map(({ name }) => nameOf([...sourceName, name], action.span));
  return assignedRow(target, action.assignments, action.kind === 'update' ? 'old' : 'new', statement, action.span);
}

/** One query gives, for each joined row, the first clause that applies and that clause's values. */
async function effectsOf(
  actions: readonly MergeAction[],
  joinType: ParsedJoinType,
  sides: 'target first' | 'source first',
  merge: Merge,
): Promise<Effect[]> {
  if (actions.length === 0) return [];
  const { command, statement, target, source } = merge;
  const { span } = command;
  const [left, right] = sides === 'target first' ? [target.relation, source] : [source, target.relation];
  const joined: ParsedPlan = { kind: 'join', left, right, joinType, condition: command.on, span };
  const branches = actions.flatMap(({ condition }, at) => [
    condition ?? literalOf(true, BOOLEAN, span),
    literalOf(at, INT, span),
  ]);
  const chosen = callOf('when', branches, span);
  const values = actions.map((action) => valuesOf(action, merge));
  const guarded = values.flatMap((row, at) => {
    const applies = callOf('=', [chosen, literalOf(at, INT, span)], span);
    return row.map((value) => callOf('when', [applies, value], value.span));
  });
  const id = sides === 'target first' ? target.rowId : literalOf(null, VOID, span);
  const query = selectOf(
    [id, chosen, ...guarded],
    span,
    joined,
    joinType === 'inner' ? undefined : callOf('isnotnull', [chosen], span),
  );
  const { columns, run } = statement.prepare(await statement.analyze(target.underCtes(query)));
  let next = 2;
  const rules = { settings: statement.settings, byName: true, policy: DELTA_UPDATE };
  const readers = values.map((row) =>
    row.map((_, column) => ({
      at: next,
      convert: columnConversion(columns[next++].type, target.table.columns[column], rules),
    })),
  );
  return Array.from(rowsOfBatches(await run()), (found): Effect => {
    if (found[1] === null) return [found[0] as number, undefined];
    const row = readers[found[1] as number].map(({ at, convert }) => (convert ? convert(found[at]) : found[at]));
    return [found[0] as number | null, row.length > 0 ? row : null];
  });
}

export async function merge(
  command: CommandOf<'merge'>,
  statement: Statement,
  transaction: Transaction,
): Promise<Outcome> {
  if (command.schemaEvolution) throw notImplemented('MERGE WITH SCHEMA EVOLUTION', command.span);
  const target = await openChangedTable(command, statement);
  const merging = { command, statement, target, ...(await keepSource(command, target, statement)) };
  const matched = await effectsOf(command.matched, 'inner', 'target first', merging);
  const unmatched = await effectsOf(command.notMatchedBySource, 'leftAnti', 'target first', merging);
  const inserted = (await effectsOf(command.notMatched, 'leftAnti', 'source first', merging)).map(([, row]) => row!);
  const changes: RowChanges = new Map(
    [...matched, ...unmatched].flatMap(([id, row]) => (row === undefined ? [] : [[id!, row]])),
  );
  const onlyDeletes =
    command.matched.length === 1 && command.matched[0].kind === 'delete' && !command.matched[0].condition;
  if (new Set(matched.map(([id]) => id)).size < matched.length && !onlyDeletes) {
    throw new SparkError(
      'DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE',
      'Several source rows match the same target row. Keep one source row for each key.',
      command.on.span,
    );
  }
  const deleted = [...changes.values()].filter((row) => row === null).length;
  const updated = changes.size - deleted;
  const metrics = {
    numTargetRowsUpdated: updated,
    numTargetRowsDeleted: deleted,
    numTargetRowsInserted: inserted.length,
  };
  const operation = { name: 'MERGE', parameters: predicateParameter(command.on), metrics };
  await applyRowChanges(target, { changes, inserted, operation }, statement, transaction);
  return countsOutcome({
    num_affected_rows: changes.size + inserted.length,
    num_updated_rows: updated,
    num_deleted_rows: deleted,
    num_inserted_rows: inserted.length,
  });
}
