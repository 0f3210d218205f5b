import type { BackendResult } from '../../connect/backend';
import type { PlanReport } from '../../engine/plan/plan-report';
import { typeName } from '../../engine/values/type-names';
import { newId, type Chart } from '../../notebook/document';
import {
  pageRequest,
  type ValueNode,
  type Arrangement,
  type CellText,
  type ChartData,
  type ColumnProfile,
  type ResultHandle,
  type TextRange,
  type WindowRequest,
} from '../messages';
import { chartData } from './chart-data';
import { filterRows } from './filter';
import { inspectValue } from './inspect';
import { profileColumn } from './profile';
import { columnFamily } from './scratch';
import { sortedBatches } from './sort';
import { countRows, readWindow } from './window';

/** Holds results until the page releases them, and answers the page's questions about them. */
export class ResultStore {
  private readonly results = new Map<string, BackendResult>();
  private readonly beforeSorting = new WeakMap<BackendResult, BackendResult>();
  private readonly arranging = new Map<string, AbortController>();

  keep(result: BackendResult, range: TextRange): ResultHandle {
    const id = newId();
    this.results.set(id, result);
    return {
      id,
      range: { start: range.start, end: range.end },
      columns: result.columns.map(({ name, type }) => ({ name, type: typeName(type), family: columnFamily(type) })),
      rowCount: countRows(result),
      firstPage: readWindow(result, pageRequest(0)),
      isCapped: result.isCapped,
      hasPlan: (result.plan ?? result.explain) !== undefined,
      isExplain: result.isExplain ?? false,
    };
  }

  get(id: string): BackendResult {
    const result = this.results.get(id);
    if (!result) throw new Error('This result is no longer held. Run the cell again.');
    return result;
  }

  release(ids: readonly string[]): void {
    for (const id of ids) {
      this.results.delete(id);
      this.arranging.get(id)?.abort();
      this.arranging.delete(id);
    }
  }

  window(id: string, request: WindowRequest): CellText[][] {
    return readWindow(this.get(id), request);
  }

  inspect(id: string, row: number, column: number): ValueNode {
    return inspectValue(this.get(id), row, column);
  }

  /** A server's plan is the text of its EXPLAIN. */
  plan(id: string): PlanReport | Promise<string> | undefined {
    const { plan, explain } = this.get(id);
    return plan?.() ?? explain?.();
  }

  /** Makes a new result, which the caller releases, and stops the work on the previous arrangement of this one. */
  async arrange(id: string, arrangement: Arrangement): Promise<ResultHandle> {
    this.arranging.get(id)?.abort();
    const controller = new AbortController();
    this.arranging.set(id, controller);
    const filtered = await filterRows(this.get(id), arrangement, controller.signal);
    const { sort } = arrangement;
    const arranged = {
      ...filtered,
      batches: sort ? await sortedBatches(filtered, sort, controller.signal) : filtered.batches,
    };
    this.beforeSorting.set(arranged, filtered);
    return this.keep(arranged, { start: 0, end: 0 });
  }

  profile(id: string, column: number): Promise<ColumnProfile> {
    return profileColumn(this.inAnyOrder(id), column);
  }

  chart(id: string, chart: Chart): Promise<ChartData> {
    return chartData(this.inAnyOrder(id), chart);
  }

  /** Reading all of a sorted result would gather every row. */
  private inAnyOrder(id: string): BackendResult {
    const result = this.get(id);
    return this.beforeSorting.get(result) ?? result;
  }
}
