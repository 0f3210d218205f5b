import { CloudUpload, GitCompareArrows, Server } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { chosenServer } from '../connect/servers';
import { Dialog } from '../design/Dialog';
import { showDialog } from '../design/dialog-store';
import { Boundary } from '../design/states';
import { currentNotebook, selectedCell } from '../notebook/notebook-store';
import type { Command } from './command';

const EnginePicker = lazy(() => import('../connect/EnginePicker'));
const SendTable = lazy(() => import('../connect/SendTable'));
const Verify = lazy(() => import('../connect/Verify'));

function show(title: string, content: ReactNode, wide = false): void {
  showDialog(
    <Dialog key={title} title={title} wide={wide}>
      <Boundary>{content}</Boundary>
    </Dialog>,
  );
}

export const sparkCommands = {
  chooseEngine: { label: 'Choose engine', icon: Server, run: () => show('Where this notebook runs', <EnginePicker />) },
  verifyCell: {
    label: 'Verify cell on Spark',
    icon: GitCompareArrows,
    unavailable: () => (selectedCell().kind === 'sql' ? undefined : 'The cell is not SQL'),
    run: () => show('Verify this cell on Spark', <Verify cellId={selectedCell().id} />, true),
  },
  verifyNotebook: {
    label: 'Verify notebook on Spark',
    icon: GitCompareArrows,
    run: () => show('Verify this notebook on Spark', <Verify />, true),
  },
  sendTable: {
    label: 'Send a table to Spark',
    icon: CloudUpload,
    unavailable: () => (chosenServer(currentNotebook().id) ? undefined : 'This notebook runs in this browser'),
    run: () => show('Send a table to Spark', <SendTable />),
  },
} satisfies Record<string, Command>;
