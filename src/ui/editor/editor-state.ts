import { create } from 'zustand';
import type { TextRange } from '../../worker/messages';

// What the rest of the page shares with the editors, kept apart from Monaco so that it loads with the page.

/** The pixel height of a line and the space above and below the text. editor.css has the same numbers. */
export const LINE_HEIGHT = 20;
export const EDITOR_PADDING = 8;

/** Monaco draws every line that its height has room for, so a very long text scrolls inside a shorter editor. */
export const cappedHeight = (fullHeight: number): number =>
  fullHeight > 150 * LINE_HEIGHT ? 30 * LINE_HEIGHT : fullHeight;

const selections = new Map<string, TextRange>();

export const selectionIn = (cellId: string): TextRange | undefined => selections.get(cellId);

export function noteSelection(cellId: string, range: TextRange | undefined): void {
  if (range && range.start < range.end) selections.set(cellId, range);
  else selections.delete(cellId);
}

/** The SQL that the plan view or the trace is pointing at. */
export const useHighlight = create<{ cellId?: string; range?: TextRange }>(() => ({}));

export const highlightSql = (cellId: string, range: TextRange | undefined): void =>
  useHighlight.setState({ cellId, range });
