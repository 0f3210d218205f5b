import { splitStatements } from '../engine/parser';
import { parseWidgetStatement } from '../notebook/parameters';

/** The text with its CREATE WIDGET and REMOVE WIDGET statements blanked out, so that offsets stay the same. */
export function withoutWidgets(text: string): string {
  if (!/\bwidget\b/i.test(text)) return text;
  return splitStatements(text).reduce((whole, { start, end }) => {
    const statement = text.slice(start, end);
    return parseWidgetStatement(statement)
      ? whole.slice(0, start) + statement.replaceAll(/[^\n]/g, ' ') + whole.slice(end)
      : whole;
  }, text);
}
