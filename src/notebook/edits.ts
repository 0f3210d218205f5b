import type { Cell, Notebook } from './document';

export type CellChange = Partial<Omit<Cell, 'id'>>;
export type NotebookChange = Partial<Omit<Notebook, 'id'>>;

/** The only way a notebook changes. */
export type Edit =
  | { readonly kind: 'insert'; readonly at: number; readonly cell: Cell }
  | { readonly kind: 'remove'; readonly cellId: string }
  | { readonly kind: 'move'; readonly cellId: string; readonly to: number }
  | { readonly kind: 'changeCell'; readonly cellId: string; readonly change: CellChange }
  | { readonly kind: 'changeNotebook'; readonly change: NotebookChange };

interface Applied {
  readonly notebook: Notebook;
  /** The edits that take it back. */
  readonly inverse: readonly Edit[];
}

export function applyEdits(notebook: Notebook, edits: readonly Edit[]): Applied {
  return edits.reduce<Applied>(
    (soFar, edit) => {
      const next = applyEdit(soFar.notebook, edit);
      return { notebook: next.notebook, inverse: [...next.inverse, ...soFar.inverse] };
    },
    { notebook, inverse: [] },
  );
}

function applyEdit(notebook: Notebook, edit: Edit): Applied {
  const { cells } = notebook;
  const withCells = (changed: Cell[], inverse: Edit): Applied => ({
    notebook: { ...notebook, cells: changed },
    inverse: [inverse],
  });
  if (edit.kind === 'insert') {
    return withCells(cells.toSpliced(edit.at, 0, edit.cell), { kind: 'remove', cellId: edit.cell.id });
  }
  if (edit.kind === 'changeNotebook') {
    return {
      notebook: { ...notebook, ...edit.change },
      inverse: [{ ...edit, change: overwritten(notebook, edit.change) }],
    };
  }
  const at = cells.findIndex(({ id }) => id === edit.cellId);
  if (at < 0) return { notebook, inverse: [] };
  const cell = cells[at];
  switch (edit.kind) {
    case 'remove':
      return withCells(cells.toSpliced(at, 1), { kind: 'insert', at, cell });
    case 'move':
      return withCells(cells.toSpliced(at, 1).toSpliced(edit.to, 0, cell), { ...edit, to: at });
    case 'changeCell':
      return withCells(cells.with(at, { ...cell, ...edit.change }), {
        ...edit,
        change: overwritten(cell, edit.change),
      });
  }
}

function overwritten<Change extends object>(target: NoInfer<Change>, change: Change): Change {
  return Object.fromEntries(Object.keys(change).map((key) => [key, target[key as keyof Change]])) as Change;
}
