import { cellCommands } from './cell-commands';
import type { Command } from './command';
import { debugCommands } from './debug-commands';
import { notebookCommands } from './notebook-commands';
import { runCommands } from './run-commands';
import { viewCommands } from './view-commands';

export const COMMAND_GROUPS: readonly (readonly [title: string, commands: readonly Command[]])[] = [
  ['Run', Object.values(runCommands)],
  ['Cell', Object.values(cellCommands)],
  ['Debug', Object.values(debugCommands)],
  ['Notebook', Object.values(notebookCommands)],
  ['View', Object.values(viewCommands)],
];
