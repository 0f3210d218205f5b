import { useState, type ComponentProps, type ReactNode } from 'react';

interface CommitInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string;
  readonly onCommit: (value: string) => void;
}

/** A text field that reports its value on Enter or on leaving, and goes back to the old one on Escape. */
export function CommitInput({ value, onCommit, className = '', ...rest }: CommitInputProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    setDraft(undefined);
    if (draft !== undefined && draft !== value) onCommit(draft);
  };
  return (
    <input
      className={`input ${className}`}
      spellCheck={false}
      autoComplete="off"
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && !event.nativeEvent.isComposing) commit();
        if (event.key === 'Escape') setDraft(undefined);
      }}
      {...rest}
    />
  );
}
