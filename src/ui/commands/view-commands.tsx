import {
  Database,
  Keyboard,
  ListTree,
  NotebookText,
  PanelLeft,
  Search,
  ShieldCheck,
  SunMoon,
  Workflow,
} from 'lucide-react';
import { lazy } from 'react';
import { showPanel, togglePanel } from '../app/layout-store';
import { showDialog } from '../design/dialog-store';
import { toggleTheme } from '../design/theme';
import { currentNotebook } from '../notebook/notebook-store';
import { currentSession, setAnsi } from '../session/sessions';
import type { Command } from './command';
import { Palette } from './Palette';

const ShortcutsDialog = lazy(async () => ({ default: (await import('./ShortcutsDialog')).ShortcutsDialog }));

const PastePlanDialog = lazy(async () => ({ default: (await import('../plan/PastePlanDialog')).PastePlanDialog }));

export const viewCommands = {
  palette: {
    label: 'Command palette',
    icon: Search,
    keys: ['Mod+K', 'Mod+Shift+P'],
    scope: 'page',
    run: () => showDialog(<Palette />),
  },
  shortcuts: { label: 'Keyboard shortcuts', icon: Keyboard, keys: ['H'], run: () => showDialog(<ShortcutsDialog />) },
  pastePlan: { label: 'Draw a pasted EXPLAIN plan…', icon: Workflow, run: () => showDialog(<PastePlanDialog />) },
  ansi: {
    label: 'Switch ANSI mode',
    icon: ShieldCheck,
    run: () => setAnsi(!(currentSession().summary ?? currentNotebook()).ansi),
  },
  theme: { label: 'Switch between light and dark', icon: SunMoon, run: toggleTheme },
  panel: { label: 'Show or hide the side panel', icon: PanelLeft, keys: ['Mod+B'], scope: 'page', run: togglePanel },
  data: { label: 'Show tables and variables', icon: Database, run: () => showPanel('data') },
  notebooks: { label: 'Show notebooks and examples', icon: NotebookText, run: () => showPanel('notebooks') },
  outline: { label: 'Show the outline', icon: ListTree, run: () => showPanel('outline') },
} satisfies Record<string, Command>;
