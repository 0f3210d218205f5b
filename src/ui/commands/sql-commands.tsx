import { AlignLeft, ShieldCheck } from 'lucide-react';
import { lazy } from 'react';
import type { Cell } from '../../notebook/document';
import { Dialog } from '../design/Dialog';
import { showDialog } from '../design/dialog-store';
import { Boundary } from '../design/states';
import { cellOf, changeCell, currentNotebook, selectedCell } from '../notebook/notebook-store';
import type { Command } from './command';

const AnsiCheck = lazy(() => import('../ansi-check/AnsiCheck'));

function showAnsiCheck(title: string, cells: readonly Cell[]): void {
  showDialog(
    <Dialog title={title} wide>
      <Boundary>
        <AnsiCheck cellIds={cells.filter(({ kind }) => kind === 'sql').map(({ id }) => id)} />
      </Boundary>
    </Dialog>,
  );
}

async function formatSelectedCell(): Promise<void> {
  const { id } = selectedCell();
  const { formatSql } = await import('../../notebook/format-sql');
  const cell = cellOf(currentNotebook(), id);
  if (cell?.kind === 'sql') changeCell(id, { source: formatSql(cell.source) });
}

export const sqlCommands = {
  format: { label: 'Format SQL', icon: AlignLeft, keys: ['Mod+Shift+F'], scope: 'cell', run: formatSelectedCell },
  checkCell: {
    label: 'Check cell for ANSI mode',
    icon: ShieldCheck,
    unavailable: ({ capabilities }) => capabilities?.unavailable.ansiCheck,
    run: () => showAnsiCheck('ANSI check of this cell', [selectedCell()]),
  },
  checkNotebook: {
    label: 'Check notebook for ANSI mode',
    icon: ShieldCheck,
    unavailable: ({ capabilities }) => capabilities?.unavailable.ansiCheck,
    run: () => showAnsiCheck('ANSI check of this notebook', currentNotebook().cells),
  },
} satisfies Record<string, Command>;
