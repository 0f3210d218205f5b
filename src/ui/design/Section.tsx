import type { ReactNode } from 'react';

interface SectionProps {
  readonly title: string;
  readonly actions?: ReactNode;
  /** What to say when the list has no items. */
  readonly empty?: ReactNode;
  readonly children: readonly ReactNode[];
}

/** A titled list in the side panel. */
export function Section({ title, actions, empty, children }: SectionProps): ReactNode {
  return (
    <section className="section" aria-label={title}>
      <div className="section-heading">
        <h2>{title}</h2>
        {actions}
      </div>
      {children.length > 0 ? <ul className="plain-list">{children}</ul> : <p className="hint">{empty}</p>}
    </section>
  );
}
