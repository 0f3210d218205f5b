import { cellCommands } from './cell-commands';
import type { Command } from './command';
import { debugCommands } from './debug-commands';
import { notebookCommands } from './notebook-commands';
import { runCommands } from './run-commands';
import { sparkCommands } from './spark-commands';
import { sqlCommands } from './sql-commands';
import { viewCommands } from './view-commands';

/** A function, because the palette both lists the commands and is one. */
export const commandGroups = (): [title: string, commands: Command[]][] => [
  ['Run', Object.values(runCommands)],
  ['Cell', Object.values(cellCommands)],
  ['SQL', Object.values(sqlCommands)],
  ['Debug', Object.values(debugCommands)],
  ['Spark', Object.values(sparkCommands)],
  ['Notebook', Object.values(notebookCommands)],
  ['View', Object.values(viewCommands)],
];
