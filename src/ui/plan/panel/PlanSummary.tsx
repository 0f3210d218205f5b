import type { ReactNode } from 'react';
import type { OperatorReport, PlanAdvice, StageReport } from '../../../engine/plan/plan-report';
import { formatDuration, plural } from '../../design/format';
import { coverageOf, formatBytes, isPlumbing, timeShare, titleOf } from '../operator-facts';
import { AdviceNote, CoverageMeters, Meter } from './parts';

const MOST_LISTED = 8;

interface PlanSummaryProps {
  readonly introduction: string;
  readonly operators: readonly OperatorReport[];
  readonly stages: readonly StageReport[];
  readonly advice: readonly PlanAdvice[];
  readonly onSelect: (id: number) => void;
}

export function PlanSummary({ introduction, operators, stages, advice, onSelect }: PlanSummaryProps): ReactNode {
  const slowest = stages.toSorted((a, b) => b.milliseconds - a.milliseconds).slice(0, MOST_LISTED);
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
      {slowest.length > 0 && <h4>Time by stage</h4>}
      {slowest.map((stage) => {
        const members = operators.filter((operator) => operator.stage === stage.id);
        const leader = members.find((member) => !isPlumbing(member)) ?? members[0];
        const memory = stage.peakBytes > 0 ? ` · ${formatBytes(stage.peakBytes)}` : '';
        return (
          <button key={stage.id} type="button" disabled={!leader} onClick={() => onSelect(leader.id)}>
            <Meter
              label={`${stage.id} · ${leader ? titleOf(leader) : 'Stage'}`}
              figure={formatDuration(stage.milliseconds) + memory}
              share={timeShare(stage, stages)}
            />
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
