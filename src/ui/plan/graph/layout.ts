import type { OperatorReport } from '../../../engine/plan/plan-report';

const CARD = { width: 290, height: 42 };
const COLUMN_PITCH = CARD.width + 36;
const ROW_PITCH = CARD.height + 17;
/** The room for a stage's label, above its first card. */
const LABEL_ROOM = 18;
const STAGE_PADDING = 6;
const MARGIN = 20;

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

/**
 * Puts the result at the top and each pipeline in one column, so that a stage is a plain box. Other inputs hang off to
 * the right, as near as they fit; the deepest are placed first, which keeps edges from crossing.
 */
export function layOut(root: OperatorReport, isHidden: (operator: OperatorReport) => boolean): Layout {
  const cells = placeBranch(root, undefined, false, isHidden).cells;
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

function placeBranch(
  top: OperatorReport,
  consumer: Cell | undefined,
  isSubquery: boolean,
  isHidden: (operator: OperatorReport) => boolean,
): Branch {
  const shown = (operator: OperatorReport): OperatorReport =>
    isHidden(operator) ? shown(operator.children[0]) : operator;
  const spine: Cell[] = [];
  const sideInputs: { from: Cell; input: OperatorReport; isSubquery: boolean }[] = [];
  for (let operator: OperatorReport | undefined = shown(top); operator;) {
    const above = spine.at(-1) ?? consumer;
    const cell: Cell = {
      operator,
      row: (above?.row ?? -1) + 1,
      column: 0,
      consumer: above,
      isSubquery: isSubquery && !spine.length,
    };
    const inputs: OperatorReport[] = operator.children.map(shown);
    const main: OperatorReport | undefined =
      inputs.find(({ stage }) => stage !== undefined && stage === cell.operator.stage) ?? inputs[0];
    const others = inputs.filter((input) => input !== main).map((input) => ({ from: cell, input, isSubquery: false }));
    sideInputs.unshift(
      ...others,
      ...(operator.subqueries ?? []).map((input) => ({ from: cell, input, isSubquery: true })),
    );
    spine.push(cell);
    operator = main;
  }
  const branch: Branch = { cells: spine, edge: new Map(spine.map(({ row }) => [row, 0])) };
  for (const side of sideInputs)
    attach(branch, placeBranch(side.input, side.from, side.isSubquery, isHidden), side.from.row);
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
