import type { Notebook, Parameter } from './document';

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const COMMENT = String.raw`--[^\n]*|/\*.*?\*/`;
// A colon that follows a name or a bracket is a JSON path, a field's type, a label or a cast.
const MARKER = new RegExp(
  String.raw`\b[rR]'[^']*'|${QUOTED}|${COMMENT}|\x60[^\x60]*\x60|(?<![\w:)\]\x60]):([A-Za-z_]\w*)`,
  'gs',
);
const LEADING_COMMENTS = new RegExp(String.raw`^(?:\s|${COMMENT})*`, 's');
const CREATE_WIDGET = new RegExp(
  String.raw`^CREATE\s+WIDGET\s+(TEXT|DROPDOWN|COMBOBOX|MULTISELECT)\s+\x60?(\w+)\x60?\s+DEFAULT\s+(${QUOTED})(?:\s+CHOICES\s+(.+))?$`,
  'is',
);
const REMOVE_WIDGET = /^REMOVE\s+WIDGET\s+`?(\w+)`?$/i;

/** The names of the `:name` markers in SQL, each once. */
export function markerNames(sql: string): string[] {
  return [...new Set(Array.from(sql.matchAll(MARKER), (match) => match[1]).filter(Boolean))];
}

/** The notebook's widgets, and a parameter for each marker in its cells. */
export function activeParameters({ cells, parameters }: Pick<Notebook, 'cells' | 'parameters'>): Parameter[] {
  const names = new Set([
    ...parameters.filter(({ widget }) => widget).map(({ name }) => name),
    ...cells
      .filter(({ kind, source }) => kind === 'sql' && source.includes(':'))
      .flatMap(({ source }) => markerNames(source)),
  ]);
  return Array.from(names, (name) => parameterNamed(parameters, name));
}

export const parameterNamed = (parameters: readonly Parameter[], name: string): Parameter =>
  parameters.find((parameter) => parameter.name === name) ?? { name, value: '', type: 'string' };

export function withParameter(parameters: readonly Parameter[], changed: Parameter): Parameter[] {
  const at = parameters.findIndex(({ name }) => name === changed.name);
  return at < 0 ? [...parameters, changed] : parameters.with(at, changed);
}

export type WidgetStatement =
  | { readonly action: 'remove'; readonly name: string }
  | {
      readonly action: 'create';
      readonly name: string;
      readonly kind: NonNullable<Parameter['widget']>['kind'];
      readonly defaultValue: string;
      /** Where in the statement the query that lists the choices starts. */
      readonly choicesStart?: number;
    };

/** Databricks' CREATE WIDGET and REMOVE WIDGET. They are not Spark SQL, so the notebook carries them out. */
export function parseWidgetStatement(statement: string): WidgetStatement | undefined {
  const whole = statement.trimEnd();
  const text = whole.replace(LEADING_COMMENTS, '');
  const removal = REMOVE_WIDGET.exec(text);
  if (removal) return { action: 'remove', name: removal[1] };
  const creation = CREATE_WIDGET.exec(text);
  if (!creation) return undefined;
  const [, kind, name, quotedDefault, choices] = creation;
  return {
    action: 'create',
    name,
    kind: kind.toLowerCase() as 'text',
    defaultValue: quotedDefault.slice(1, -1).replace(/\\(.)/gs, '$1'),
    choicesStart: choices ? whole.length - choices.length : undefined,
  };
}
