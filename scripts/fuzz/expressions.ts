import type { Dice } from './dice';
import { KINDS, SAMPLES, type Kind } from './samples';
import { CHOICES, FAMILIES, GENERIC_TEMPLATES, TEMPLATES } from './templates';

export interface Case {
  readonly sql: string;
  /** Smaller statements made of this one's parts, to narrow a difference down. */
  readonly parts: readonly string[];
}

const ROW_COUNT = 12;
/** How often a hole is filled with another kind than it asks for, which tries coercion and type errors. */
const MISFIT_CHANCE = 0.04;

/** The view `samples`, with an `id` and a column of each kind. Its first rows hold the ordinary values. */
export function samplesView(dice: Dice): string {
  const rows = Array.from({ length: ROW_COUNT }, (_, id) => {
    const cells = KINDS.map((kind) => {
      const { type, literals } = SAMPLES[kind];
      return `CAST(${dice.chance(0.12) ? 'NULL' : dice.pick(literals.slice(0, 3 + 2 * id))} AS ${type})`;
    });
    return `(${id}, ${cells.join(', ')})`;
  });
  return `CREATE TEMP VIEW samples AS SELECT * FROM VALUES ${rows.join(', ')} AS v(id, ${KINDS.map((kind) => `c_${kind}`).join(', ')})`;
}

function leaf(dice: Dice, kind: Kind): string {
  if (dice.chance(0.5)) return `c_${kind}`;
  if (dice.chance(0.06)) return dice.chance(0.5) ? 'NULL' : `CAST(NULL AS ${SAMPLES[kind].type})`;
  return dice.pick(SAMPLES[kind].literals);
}

function templateFor(dice: Dice, kind: Kind): string {
  if (dice.chance(0.15)) return dice.pick(GENERIC_TEMPLATES);
  if (dice.chance(0.85)) return dice.pick(TEMPLATES[kind]);
  const family =
    Object.entries(FAMILIES).findLast(([name, kinds]) => name !== 'any' && kinds.includes(kind))?.[0] ?? 'T';
  return `${dice.pick(['CAST', 'TRY_CAST'])}({${dice.pick([family, family, 'text', 'any'])}} AS ${SAMPLES[kind].type})`;
}

/** Adds the expression and all that are inside it to `built`, innermost first. */
function expression(dice: Dice, kind: Kind, depth: number, built: string[]): string {
  if (depth === 0) return leaf(dice, kind);
  const named: Readonly<Record<string, Kind>> = { T: kind, U: dice.pick(KINDS) };
  const sql = templateFor(dice, kind).replaceAll(/\{(\w+)\}/g, (_, hole: string) => {
    if (hole in CHOICES) return dice.pick(CHOICES[hole]);
    const wanted = hole in FAMILIES ? dice.pick(FAMILIES[hole]) : (named[hole] ?? hole);
    return expression(dice, dice.chance(MISFIT_CHANCE) ? dice.pick(KINDS) : wanted, dice.below(depth), built);
  });
  built.push(sql);
  return sql;
}

/** Kinds come up in proportion to how many templates they have. */
const WEIGHTED_KINDS = KINDS.flatMap((kind) => TEMPLATES[kind].map(() => kind));

/** One typed expression over a few rows of `samples`. Few, since one failing row hides the answers of the rest. */
export function expressionCase(dice: Dice): Case {
  const built: string[] = [];
  expression(dice, dice.pick(WEIGHTED_KINDS), 1 + dice.below(3), built);
  const first = dice.below(ROW_COUNT);
  const statements = built.map((sql) => `SELECT ${sql} FROM samples WHERE id BETWEEN ${first} AND ${first + 2}`);
  return { sql: statements.at(-1)!, parts: statements.slice(0, -1) };
}
