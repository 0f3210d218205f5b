import { memo, type ReactNode } from 'react';
import type { OperatorReport } from '../../../engine/plan/plan-report';
import type { Cost } from '../costs';
import type { Layout, PlacedOperator, PlacedStage } from './layout';
import { OperatorCard } from './OperatorCard';

const THINNEST_EDGE = 1.25;
const THICKEST_EDGE = 16;
const CORNER = 18;

export interface Marks {
  readonly selected?: number;
  /** Undefined when nothing is being searched for. */
  readonly matched?: ReadonlySet<number>;
  readonly advised: ReadonlySet<number>;
}

interface PlanDrawingProps extends Marks {
  readonly layout: Layout;
  readonly costs: readonly Cost[];
}

const rowsOf = ({ rows, estimatedRows }: OperatorReport): number => rows ?? estimatedRows ?? 0;

export const PlanDrawing = memo(function PlanDrawing({
  layout,
  costs,
  selected,
  matched,
  advised,
}: PlanDrawingProps): ReactNode {
  const mostRows = layout.operators.reduce((most, { operator }) => Math.max(most, rowsOf(operator)), 1);
  const ownCosts = new Map(costs.flatMap((cost) => (cost.stage === undefined ? [[cost.operators[0].id, cost]] : [])));
  const stageCosts = new Map(costs.map((cost) => [cost.stage, cost]));
  const stateOf = (id: number): string =>
    `${id === selected ? 'selected' : ''} ${matched ? (matched.has(id) ? 'matched' : 'dimmed') : ''}`;
  return (
    <g className="plan-drawing">
      {layout.stages.map((stage) => (
        <StageBox key={`${stage.x} ${stage.y}`} box={stage} cost={stageCosts.get(stage.id)} />
      ))}
      {layout.operators.map((placed) => (
        <Edge key={placed.operator.id} from={placed} share={rowsOf(placed.operator) / mostRows} />
      ))}
      {layout.operators.map((placed) => (
        <OperatorCard
          key={placed.operator.id}
          placed={placed}
          cost={ownCosts.get(placed.operator.id)}
          state={stateOf(placed.operator.id)}
          hasAdvice={advised.has(placed.operator.id)}
        />
      ))}
    </g>
  );
});

function StageBox({ box: { id, x, y, width, height }, cost }: { box: PlacedStage; cost?: Cost }): ReactNode {
  return (
    <g className={`plan-stage ${cost?.isCostly ? 'costly' : ''}`}>
      <rect x={x} y={y} width={width} height={height} rx={10} />
      <text x={x + 11} y={y + 15}>
        Stage {id}
        {cost && cost.share >= 0.01 && ` · ${Math.round(cost.share * 100)}%`}
      </text>
      <text className="measures" x={x + width - 11} y={y + 15}>
        {cost?.text}
      </text>
    </g>
  );
}

function Edge({ from, share }: { from: PlacedOperator; share: number }): ReactNode {
  const to = from.consumer;
  if (!to) return null;
  const x = from.x + from.width / 2;
  const level = to.y + to.height / 2;
  const isStraight = to.x === from.x;
  const width = THINNEST_EDGE + (THICKEST_EDGE - THINNEST_EDGE) * Math.sqrt(share);
  const [length, halfWidth] = [5 + width / 6, 3 + width * 0.6];
  const [tipX, tipY] = isStraight ? [x, to.y + to.height] : [to.x + to.width, level];
  const line = isStraight
    ? `V${tipY + length}`
    : `V${level + CORNER} q0 ${-CORNER} ${-CORNER} ${-CORNER} H${tipX + length}`;
  const head = isStraight ? `l${halfWidth} ${length} h${-2 * halfWidth}` : `l${length} ${halfWidth} v${-2 * halfWidth}`;
  return (
    <g className={`plan-edge ${from.isSubquery ? 'subquery' : ''}`}>
      <path className="line" d={`M${x} ${from.y} ${line}`} strokeWidth={width} />
      <path className="head" d={`M${tipX} ${tipY} ${head} z`} />
    </g>
  );
}
