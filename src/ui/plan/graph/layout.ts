import type { OperatorReport } from '../../../engine/plan/plan-report';

const CARD = { width: 290, height: 42 };
const COLUMN_PITCH = CARD.width + 36;
const ROW_PITCH = CARD.height + 17;
/** The room for a stage's label, above its first card. */
const LABEL_ROOM = 18;
const STAGE_PADDING = 6;
const MARGIN = 20;
const SCREEN_ASPECT = 1.3;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export interface PlacedOperator extends Box {
  readonly operator: OperatorReport;
  /** The operator that takes its rows. */
  readonly consumer?: PlacedOperator;
  readonly isSubquery: boolean;
}

export interface PlacedStage extends Box {
  readonly id: number;
}

export interface Layout extends Size {
  readonly operators: readonly PlacedOperator[];
  readonly stages: readonly PlacedStage[];
}

const hasOwnCost = ({ stage, metrics }: OperatorReport): boolean =>
  stage === undefined && Boolean(metrics?.milliseconds);

interface Cell {
  readonly operator: OperatorReport;
  readonly row: number;
  column: number;
  readonly consumer?: Cell;
  readonly isSubquery: boolean;
}

interface Style {
  readonly isHidden: (operator: OperatorReport) => boolean;
  /** A pipeline waits for each side input to end, so that the next can stand under it rather than beside it. */
  readonly isStacked: boolean;
}

/**
 * Puts the result at the top and each pipeline in one column, so that a stage is a plain box. Other inputs hang off to
 * the right, side by side or stacked, whichever fits a screen better.
 */
export function layOut(root: OperatorReport, isHidden: Style['isHidden']): Layout {
  const [wide, tall] = [false, true].map((isStacked) =>
    measure(placeBranch(root, undefined, false, { isHidden, isStacked }).cells),
  );
  const extent = ({ width, height }: Size): number => Math.max(width / SCREEN_ASPECT, height);
  return extent(tall) < extent(wide) ? tall : wide;
}

function measure(cells: readonly Cell[]): Layout {
  const startsStage = ({ operator, consumer, column }: Cell): boolean =>
    operator.stage !== undefined && (consumer?.operator.stage !== operator.stage || consumer.column !== column);
  const labelledRows = new Set(
    cells.filter((cell) => startsStage(cell) || hasOwnCost(cell.operator)).map(({ row }) => row),
  );
  const tops: number[] = [];
  const placed = new Map<Cell | undefined, PlacedOperator>();
  const stages = new Map<Cell | undefined, { -readonly [Key in keyof PlacedStage]: PlacedStage[Key] }>();
  for (const cell of cells.toSorted((a, b) => a.row - b.row)) {
    const { operator, row, column, consumer, isSubquery } = cell;
    const y = (tops[row] ??=
      (row ? tops[row - 1] + ROW_PITCH : MARGIN) + (labelledRows.has(row) ? LABEL_ROOM - STAGE_PADDING / 2 : 0));
    const x = MARGIN + column * COLUMN_PITCH;
    placed.set(cell, { ...CARD, x, y, operator, isSubquery, consumer: placed.get(consumer) });
    if (operator.stage === undefined) continue;
    const box = {
      x: x - STAGE_PADDING,
      y: y - LABEL_ROOM - STAGE_PADDING / 2,
      width: CARD.width + 2 * STAGE_PADDING,
      height: 0,
    };
    const stage = startsStage(cell) ? { ...box, id: operator.stage } : stages.get(consumer)!;
    stage.height = y + CARD.height + STAGE_PADDING - stage.y;
    stages.set(cell, stage);
  }
  const operators = [...placed.values()];
  return {
    width: operators.reduce((widest, { x }) => Math.max(widest, x), 0) + CARD.width + MARGIN,
    height: tops.at(-1)! + CARD.height + MARGIN,
    operators,
    stages: [...new Set(stages.values())],
  };
}

interface Branch {
  readonly cells: Cell[];
  /** The last column in use in each row. */
  readonly edge: Map<number, number>;
}

function placeBranch(top: OperatorReport, consumer: Cell | undefined, isSubquery: boolean, style: Style): Branch {
  const shown = (operator: OperatorReport): OperatorReport =>
    style.isHidden(operator) ? shown(operator.children[0]) : operator;
  const spine: Cell[] = [];
  const sides: { side: Branch; fromRow: number }[] = [];
  let firstClearRow = 0;
  for (let operator: OperatorReport | undefined = shown(top); operator;) {
    const { stage, subqueries = [] }: OperatorReport = operator;
    const inputs: OperatorReport[] = operator.children.map(shown);
    const main: OperatorReport | undefined =
      inputs.find((input) => stage !== undefined && input.stage === stage) ?? inputs[0];
    const others = [...inputs.filter((input) => input !== main), ...subqueries];
    const above = spine.at(-1) ?? consumer;
    const row = Math.max((above?.row ?? -1) + 1, others.length ? firstClearRow : 0);
    const cell: Cell = { operator, row, column: 0, consumer: above, isSubquery: isSubquery && !spine.length };
    const own = others.map((input) => ({
      side: placeBranch(input, cell, subqueries.includes(input), style),
      fromRow: row,
    }));
    if (style.isStacked && own.length === 1) firstClearRow = Math.max(...own[0].side.edge.keys()) + 1;
    // The deepest are attached first, which keeps edges from crossing.
    sides.unshift(...own);
    spine.push(cell);
    operator = main;
  }
  const rows = Array.from({ length: spine.at(-1)!.row - spine[0].row + 1 }, (_, at) => spine[0].row + at);
  const branch: Branch = { cells: spine, edge: new Map(rows.map((row) => [row, 0])) };
  for (const { side, fromRow } of sides) attach(branch, side, fromRow);
  return branch;
}

function attach({ cells, edge }: Branch, side: Branch, fromRow: number): void {
  const shift = [...side.edge.keys()].reduce((taken, row) => Math.max(taken, edge.get(row) ?? 0), 0) + 1;
  for (const cell of side.cells) {
    cell.column += shift;
    cells.push(cell);
  }
  for (const [row, column] of side.edge) edge.set(row, column + shift);
  edge.set(fromRow, Math.max(shift, edge.get(fromRow)!));
}
