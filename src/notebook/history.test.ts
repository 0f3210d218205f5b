import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCell, newNotebook } from './document';
import type { Edit } from './edits';
import { edit, editWithoutUndo, redo, startHistory, undo } from './history';

test('undo and redo walk back and forth through every state', () => {
  const steps = fc.array(fc.record({ kind: fc.nat(4), one: fc.nat(), other: fc.nat(), text: fc.string() }));
  fc.assert(
    fc.property(steps, (choices) => {
      let history = startHistory(newNotebook());
      const states = [history.notebook];
      for (const { kind, one, other, text } of choices) {
        const { cells } = history.notebook;
        const cellId = cells[one % cells.length]?.id;
        const edits: Edit[] = [
          { kind: 'insert', at: one % (cells.length + 1), cell: newCell({ source: text }) },
          { kind: 'remove', cellId },
          { kind: 'move', cellId, to: other % cells.length },
          { kind: 'changeCell', cellId, change: { title: text, kind: 'markdown' } },
          { kind: 'changeNotebook', change: { name: text } },
        ];
        history = edit(history, [edits[cellId ? kind : 0]]);
        states.push(history.notebook);
      }
      for (const state of states.toReversed().slice(1)) expect((history = undo(history)).notebook).toEqual(state);
      for (const state of states.slice(1)) expect((history = redo(history)).notebook).toEqual(state);
    }),
    { seed: 1 },
  );
});

test('what was typed in a cell comes back when its insertion is redone', () => {
  const cell = newCell();
  const inserted = edit(startHistory(newNotebook()), [{ kind: 'insert', at: 1, cell }]);
  const typed = editWithoutUndo(inserted, [{ kind: 'changeCell', cellId: cell.id, change: { source: 'SELECT 1' } }]);
  expect(undo(typed).notebook.cells).toHaveLength(1);
  expect(redo(undo(typed)).notebook.cells[1].source).toBe('SELECT 1');
});
