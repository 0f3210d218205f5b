import type { Notebook } from './document';
import { applyEdits, type Edit } from './edits';

const MAX_UNDO_STEPS = 200;

type Steps = readonly (readonly Edit[])[];

/** A notebook with the ways back and forward. Typing is left out: each cell's editor undoes its own text. */
export interface History {
  readonly notebook: Notebook;
  readonly undoSteps: Steps;
  readonly redoSteps: Steps;
}

export const startHistory = (notebook: Notebook): History => ({ notebook, undoSteps: [], redoSteps: [] });

export function edit(history: History, edits: readonly Edit[]): History {
  const { notebook, inverse } = applyEdits(history.notebook, edits);
  if (inverse.length === 0) return history;
  return { notebook, undoSteps: [...history.undoSteps, inverse].slice(-MAX_UNDO_STEPS), redoSteps: [] };
}

export const editWithoutUndo = (history: History, edits: readonly Edit[]): History => ({
  ...history,
  notebook: applyEdits(history.notebook, edits).notebook,
});

export function undo(history: History): History {
  const step = history.undoSteps.at(-1);
  if (!step) return history;
  const { notebook, inverse } = applyEdits(history.notebook, step);
  return { notebook, undoSteps: history.undoSteps.slice(0, -1), redoSteps: [...history.redoSteps, inverse] };
}

export const redo = (history: History): History => mirrored(undo(mirrored(history)));

const mirrored = ({ notebook, undoSteps, redoSteps }: History): History => ({
  notebook,
  undoSteps: redoSteps,
  redoSteps: undoSteps,
});
