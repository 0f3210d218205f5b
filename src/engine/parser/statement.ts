import type { ParsedCommand } from '../plan/parsed-command';
import type { ParsedPlan } from '../plan/parsed-plan';
import type { Cursor } from './cursor';
import { query } from './queries/query';

export type ParsedStatement =
  | { readonly kind: 'query'; readonly query: ParsedPlan }
  | { readonly kind: 'command'; readonly command: ParsedCommand };

export const statement = (cursor: Cursor): ParsedStatement => ({ kind: 'query', query: query(cursor) });
