import {
  ArrowDownUp,
  Columns3,
  Database,
  Funnel,
  Merge,
  Shuffle,
  Sigma,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { OperatorReport } from '../../../engine/plan/plan-report';
import { operatorLine } from '../../../engine/plan/printing/tree-text';
import type { Cost } from '../costs';
import { coverageOf, familyOf, gistOf, shortCount, titleOf, type OperatorFamily } from '../operator-facts';
import type { PlacedOperator } from './layout';

const ICONS: Readonly<Record<OperatorFamily, LucideIcon>> = {
  source: Database,
  join: Merge,
  aggregate: Sigma,
  exchange: Shuffle,
  order: ArrowDownUp,
  filter: Funnel,
  other: Columns3,
};

/** SVG text does not wrap or clip, so it is cut by length. */
const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

interface OperatorCardProps {
  readonly placed: PlacedOperator;
  /** Class names: `selected`, `matched`, `dimmed`. */
  readonly state: string;
  readonly hasAdvice: boolean;
  /** For an operator that is in no stage. */
  readonly cost?: Cost;
}

export function OperatorCard({ placed, state, hasAdvice, cost }: OperatorCardProps): ReactNode {
  const { operator, x, y, width, height } = placed;
  const family = familyOf(operator);
  const Icon = ICONS[family];
  const title = titleOf(operator);
  const hasCounts = operator.rows !== undefined || operator.estimatedRows !== undefined;
  const gist = gistOf(operator);
  const top = hasCounts && gist ? 18 : hasCounts || gist ? 26 : 35;
  return (
    <g
      className={`plan-card ${family} ${state} ${cost?.isCostly ? 'costly' : ''}`}
      transform={`translate(${x} ${y})`}
      data-operator={operator.id}
    >
      <title>{cut(operatorLine(operator), 400)}</title>
      <rect className="frame" width={width} height={height} rx={7} />
      <g className="close-up">
        <Icon className="icon" x={10} y={top - 12} size={15} />
        <text className="name" x={31} y={top}>
          {cut(title, hasAdvice ? 25 : 27)}
        </text>
        <text className="gist" x={11} y={top + 18}>
          {cut(gist, 34)}
        </text>
        {cost && (
          <text className="cost" x={width - 4} y={-6}>
            {cost.text}
          </text>
        )}
        {hasCounts && <Counts operator={operator} y={top + (gist ? 35 : 18)} right={width - 10} />}
      </g>
      <text className="from-afar" x={width / 2} y={height / 2 + 7}>
        {cut(title.replace(/^Broadcast(?=\w+Join)/, ''), 18)}
      </text>
      {hasAdvice && <TriangleAlert className="warning" x={width - 24} y={6} size={15} />}
    </g>
  );
}

function Counts({ operator, y, right }: { operator: OperatorReport; y: number; right: number }): ReactNode {
  const { rows, estimatedRows } = operator;
  const skipping = coverageOf(operator).find(({ read, total }) => read < total);
  const estimate = estimatedRows === undefined ? '' : `est. ${shortCount(estimatedRows)}`;
  return (
    <>
      <text className="counts" x={11} y={y}>
        {rows !== undefined && (
          <tspan className="measured">{`${shortCount(rows)} ${rows === 1 ? 'row' : 'rows'} `}</tspan>
        )}
        {rows === undefined ? `${estimate} rows` : estimate}
      </text>
      {skipping && (
        <text
          className="skipping"
          x={right}
          y={y}
        >{`${shortCount(skipping.read)}/${shortCount(skipping.total)} ${skipping.unit.replace('partitions', 'parts').replace('row ', '')}`}</text>
      )}
    </>
  );
}
