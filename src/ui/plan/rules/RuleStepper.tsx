import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { RuleStep } from '../../../engine/plan/plan-report';
import { IconButton } from '../../design/Button';
import { diffPlans } from './plan-diff';
import { RULE_GLOSSARY } from './rule-glossary';

const SIGNS = { same: ' ', added: '+', removed: '−' };

export function RuleStepper({ start, steps }: { start: string; steps: readonly RuleStep[] }): ReactNode {
  const prefix = useId();
  const diff = useRef<HTMLPreElement>(null);
  const [chosen, setChosen] = useState(0);
  const at = Math.min(chosen, steps.length - 1);
  const { rule, text } = steps[at];
  const before = at ? steps[at - 1].text : start;
  const lines = useMemo(() => diffPlans(before, text), [before, text]);
  const moveTo = (step: number): void => setChosen(Math.max(0, Math.min(steps.length - 1, step)));
  useEffect(() => {
    document.getElementById(`${prefix}${at}`)?.scrollIntoView({ block: 'nearest' });
    diff.current!.scrollTop = (diff.current!.querySelector<HTMLElement>('.added, .removed')?.offsetTop ?? 0) - 80;
  }, [prefix, at]);
  const press = (event: KeyboardEvent): void => {
    const target = new Map([
      ['ArrowDown', at + 1],
      ['ArrowUp', at - 1],
      ['Home', 0],
      ['End', steps.length],
    ]).get(event.key);
    if (target === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    moveTo(target);
  };
  return (
    <div className="plan-rules">
      <ol
        className="plain-list"
        role="listbox"
        aria-label="Rules that changed the plan"
        tabIndex={0}
        aria-activedescendant={`${prefix}${at}`}
        onKeyDown={press}
      >
        {steps.map((step, number) => (
          <li
            key={number}
            id={`${prefix}${number}`}
            role="option"
            aria-selected={number === at}
            onClick={() => moveTo(number)}
          >
            <span className="muted">{number + 1}</span>
            <span className="truncate">{step.rule}</span>
          </li>
        ))}
      </ol>
      <div className="step">
        <header>
          <div className="spacer" aria-live="polite">
            <h3>{rule}</h3>
            <p className="muted">{RULE_GLOSSARY.get(rule)}</p>
          </div>
          <IconButton icon={ChevronLeft} label="Previous rule" disabled={at === 0} onClick={() => moveTo(at - 1)} />
          <span className="muted">
            {at + 1} of {steps.length}
          </span>
          <IconButton
            icon={ChevronRight}
            label="Next rule"
            disabled={at === steps.length - 1}
            onClick={() => moveTo(at + 1)}
          />
        </header>
        <pre ref={diff} className="plan-diff" tabIndex={0} role="group" aria-label={`What ${rule} changed`}>
          {lines.map(({ change, pieces }, number) => (
            <span key={number} className={`line ${change}`}>
              {SIGNS[change]}{' '}
              {pieces.map((piece, part) => (piece.isChanged ? <mark key={part}>{piece.text}</mark> : piece.text))}
            </span>
          ))}
        </pre>
      </div>
    </div>
  );
}
