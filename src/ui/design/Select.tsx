import type { ComponentProps, ReactNode } from 'react';

interface SelectProps<T extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  readonly value: T;
  readonly options: readonly T[];
  readonly labelOf?: (option: T) => string;
  readonly onChange: (value: T) => void;
}

export function Select<T extends string>(props: SelectProps<T>): ReactNode {
  const { options, labelOf = String, onChange, className = '', ...rest } = props;
  return (
    <select className={`input ${className}`} onChange={(event) => onChange(event.target.value as T)} {...rest}>
      {[...new Set([...options, rest.value])].map((option) => (
        <option key={option} value={option}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}
