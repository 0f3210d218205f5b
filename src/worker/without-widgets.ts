import { splitStatements } from '../engine/parser';
import { parseWidgetStatement, type WidgetStatement } from '../notebook/parameters';

export function widgetsIn(text: string): { widget: WidgetStatement; start: number; end: number }[] {
  if (!/\bwidget\b/i.test(text)) return [];
  return splitStatements(text).flatMap(({ start, end }) => {
    const widget = parseWidgetStatement(text.slice(start, end));
    return widget ? { widget, start, end } : [];
  });
}

/** The text with its CREATE WIDGET and REMOVE WIDGET statements blanked out, so that offsets stay the same. */
export const withoutWidgets = (text: string): string =>
  widgetsIn(text).reduce(
    (whole, { start, end }) =>
      whole.slice(0, start) + text.slice(start, end).replaceAll(/[^\n]/g, ' ') + whole.slice(end),
    text,
  );
