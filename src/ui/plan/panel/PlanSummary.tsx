import type { ReactNode } from 'react';
import type { OperatorReport, PlanAdvice } from '../../../engine/plan/plan-report';
import { plural } from '../../design/format';
import type { Cost } from '../costs';
import { coverageOf, isPlumbing, titleOf } from '../operator-facts';
import { AdviceNote, CoverageMeters, Meter } from './parts';

const MOST_LISTED = 8;

interface PlanSummaryProps {
  readonly introduction: string;
  readonly operators: readonly OperatorReport[];
  readonly costs: readonly Cost[];
  readonly advice: readonly PlanAdvice[];
  readonly onSelect: (id: number) => void;
}

export function PlanSummary({ introduction, operators, costs, advice, onSelect }: PlanSummaryProps): ReactNode {
  const scans = operators.filter((operator) => coverageOf(operator).length).slice(0, MOST_LISTED);
  return (
    <>
      <h3>{plural(operators.length, 'operator')}</h3>
      <p className="muted">{introduction}</p>
      {advice.length > 0 && <h4>Advice</h4>}
      {advice.map((one, at) => (
        <button key={at} type="button" onClick={() => onSelect(one.operatorId)}>
          <AdviceNote advice={one} />
        </button>
      ))}
      {costs.length > 0 && <h4>Time and memory</h4>}
      {costs.slice(0, MOST_LISTED).map(({ stage, operators: members, share, text }) => {
        const leader = members.find((member) => !isPlumbing(member)) ?? members[0];
        return (
          <button key={leader.id} type="button" onClick={() => onSelect(leader.id)}>
            <Meter label={(stage === undefined ? '' : `${stage} · `) + titleOf(leader)} figure={text} share={share} />
          </button>
        );
      })}
      {scans.length > 0 && <h4>Data read</h4>}
      {scans.map((scan) => (
        <button key={scan.id} type="button" onClick={() => onSelect(scan.id)}>
          <b>{titleOf(scan)}</b>
          <CoverageMeters scan={scan} />
        </button>
      ))}
    </>
  );
}
