import { tableToIPC } from 'apache-arrow';
import { toArrowTable } from '../../engine/formats/arrow-table';
import { schemaToJson } from '../../engine/formats/spark-schema';
import { withoutStringLimits, type Field } from '../../engine/values/data-types';
import { quoteName } from '../../engine/values/type-names';
import { batchBytes, type Batch } from '../../engine/values/vectors/batch';
import { failure } from '../failures';
import type { Plan } from '../operation';

/** Half of what a server takes in one message by default. */
const MOST_MEGABYTES = 64;

function checkSize(name: string, bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 2 ** 20) return;
  throw failure(
    'SPARK_REQUEST_TOO_LARGE',
    `${name} is over ${MOST_MEGABYTES} MB, which is too large to send to Spark. Put its file where the cluster can read it.`,
  );
}

/** The command that makes a temporary view of rows, which travel inside it. */
export function tempViewPlan(name: string, given: readonly Field[], batches: readonly Batch[], replace: boolean): Plan {
  checkSize(
    name,
    batches.reduce((sum, batch) => sum + batchBytes(batch), 0),
  );
  const columns = given.map((column) => ({
    name: column.name,
    nullable: column.nullable,
    type: withoutStringLimits(column.type),
  }));
  const data = batches.length > 0 ? tableToIPC(toArrowTable(columns, batches, 'UTC'), 'stream') : undefined;
  checkSize(name, data?.length ?? 0);
  const localRelation = { data, schema: JSON.stringify(schemaToJson(columns)) };
  return { command: { createView: { name: quoteName(name), replace, input: { localRelation } } } };
}
