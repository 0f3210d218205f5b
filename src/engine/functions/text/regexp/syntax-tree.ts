/**
 * A Java regular expression with its flags already applied. The leaves are JavaScript source for the `u` flag:
 * a `character` takes exactly one code point, and an `anchor` takes none.
 */
export type RegexNode =
  | { readonly kind: 'character' | 'anchor'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | { readonly kind: 'capture'; readonly index: number; readonly body: RegexNode }
  | { readonly kind: 'atomic'; readonly body: RegexNode }
  | { readonly kind: 'look'; readonly behind: boolean; readonly negated: boolean; readonly body: RegexNode }
  | Repeat
  | { readonly kind: 'backreference'; readonly index: number; readonly fold: (text: string) => string }
  /** `\G` */
  | { readonly kind: 'previousEnd' };

export interface Repeat {
  readonly kind: 'repeat';
  readonly least: number;
  readonly most: number;
  readonly lazy: boolean;
  readonly body: RegexNode;
}

export interface ParsedRegex {
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

/** Group 0 is the whole match. */
export interface RegexMatch extends ReadonlyArray<string | undefined> {
  readonly 0: string;
  readonly index: number;
}

/** The first match at or after `from`. */
export type Search = (text: string, from: number, previousEnd: number) => RegexMatch | null;

/** Callers turn this into the error that their function raises in Spark. */
export class RegexSyntaxError extends Error {}
