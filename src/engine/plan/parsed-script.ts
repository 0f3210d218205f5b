import type { Span } from '../values/span';
import type { CommandOf, ParsedCommand } from './parsed-command';
import type { ParsedExpression } from './parsed-expression';
import type { ParsedPlan } from './parsed-plan';

/** A statement that can also stand outside a script. */
export type PlainStatement =
  | { readonly kind: 'query'; readonly query: ParsedPlan }
  | { readonly kind: 'command'; readonly command: ParsedCommand };

/** The errors that a handler catches. Names are in upper case, and a declared condition is already its SQLSTATE. */
export interface HandlerTriggers {
  readonly conditions: readonly string[];
  readonly sqlStates: readonly string[];
  readonly sqlException: boolean;
  readonly notFound: boolean;
}

export interface ParsedHandler {
  readonly action: 'exit' | 'continue';
  readonly triggers: HandlerTriggers;
  readonly body: ScriptStatement;
  /** From DECLARE to the last condition. */
  readonly span: Span;
}

export interface ScriptBranch {
  /** The condition or, in a CASE with an operand, the value to compare with. */
  readonly test: ParsedExpression;
  readonly body: readonly ScriptStatement[];
}

type Statement<Kind extends string, Members> = { readonly kind: Kind; readonly span: Span } & Readonly<Members>;

/** Labels are in lower case. */
type Labelled<Kind extends string, Members = unknown> = Statement<
  Kind,
  { label?: string; body: readonly ScriptStatement[] } & Members
>;

/** BEGIN…END. A script is one. */
export type ScriptBlock = Labelled<'block', { handlers: readonly ParsedHandler[] }>;

export type ScriptStatement =
  | ScriptBlock
  | Statement<'plain', { statement: PlainStatement }>
  | CommandOf<'declareVariable' | 'setVariable'>
  /** IF and both forms of CASE. */
  | Statement<
      'choice',
      { operand?: ParsedExpression; branches: readonly ScriptBranch[]; otherwise?: readonly ScriptStatement[] }
    >
  | Labelled<'while' | 'repeat', { condition: ParsedExpression }>
  | Labelled<'loop'>
  | Labelled<'for', { variable?: string; query: ParsedPlan }>
  | Statement<'leave' | 'iterate', { label: string }>;
