import type { Attribute } from '../../plan/expression';
import type { DataType } from '../../values/data-types';
import { storageOf } from '../../values/vectors/vector';
import { Slot } from '../runtime/run';
import type { CodeWriter, Operand } from './code-writer';
import { boxed } from './operands';

/** The numbered entries of a string pool. What depends only on the entry need be computed only once for each. */
export interface Domain {
  readonly pool: () => string;
  /** 0 for NULL, else one more than the entry's number. */
  readonly position: () => string;
}

/** A column of the current row. Its code is written where it is first read, so unread columns cost nothing. */
export interface Binding {
  readonly read: () => Operand;
  /** A condition for whether it is NULL, where that can be told without reading it. */
  readonly isNull?: () => string;
  /** It is computed and not just loaded. */
  readonly computed?: boolean;
  readonly domain?: Domain;
}

/** By the id of an attribute or lambda variable. */
export type RowCode = ReadonlyMap<number, Binding>;

export const fixedBinding = (operand: Operand): Binding => ({ read: () => operand });

/**
 * Binds the columns of a batch at a row. `absent` is a condition under which they are all NULL instead;
 * the row must even then be one that can be read, or the batch must be empty.
 */
export function bindColumns(
  code: CodeWriter,
  attributes: readonly Attribute[],
  batch: string,
  row: string,
  absent?: string,
): Map<number, Binding> {
  const bindings = new Map<number, Binding>();
  attributes.forEach(({ id, type }, at) => {
    const member = (name: string): string => code.hoist(name, `${batch}.columns[${at}].${name}`);
    bindings.set(id, bindColumn(code, type, member, row, absent));
  });
  return bindings;
}

function bindColumn(
  code: CodeWriter,
  type: DataType,
  member: (name: string) => string,
  row: string,
  absent: string | undefined,
): Binding {
  const storage = storageOf(type);
  const isNull = (): string =>
    `${absent ? `${absent} || ` : ''}(${member('nulls')} !== null && ${member('nulls')}[${row}] === 1)`;
  const entry = (): string => `(${member('codes')} === null ? ${row} : ${member('codes')}[${row}])`;
  const load = (): string => {
    if (storage === 'string') return absent ? `${absent} ? '' : ${stringLoad()}` : stringLoad();
    const value = `${member('data')}[${row}]${storage === 'boolean' ? ' === 1' : ''}`;
    return absent ? `${absent} ? ${storage === 'boolean' ? 'false' : '0'} : ${value}` : value;
  };
  const stringLoad = (): string => `${member('pool')}.get(${entry()})`;
  const binding: Binding = {
    read: () =>
      code.reuse(binding, () => ({
        value: code.variable('value', load()),
        isNull: code.variable('isNull', isNull()),
      })),
    isNull,
    domain:
      storage === 'string'
        ? { pool: () => member('pool'), position: () => `${isNull()} ? 0 : ${entry()} + 1` }
        : undefined,
  };
  return binding;
}

/** An integer for each entry of the pool being read; 0 means not yet known. */
class Memo {
  private pool: unknown = undefined;
  private entries = new Int32Array(0);

  entriesFor(pool: { readonly size: number }): Int32Array {
    if (pool === this.pool) return this.entries;
    this.pool = pool;
    if (this.entries.length > pool.size) return this.entries.fill(0, 0, pool.size + 1);
    return (this.entries = new Int32Array(pool.size + 1));
  }
}

/** Computes a non-zero integer once for each entry of the domain, at the first row that has the entry. */
export function memoize(code: CodeWriter, domain: Domain, compute: () => string): string {
  const memo = code.state(new Slot(() => new Memo()), 'memo');
  const entries = code.hoist('entries', `${memo}.entriesFor(${domain.pool()})`);
  const position = code.variable('position', domain.position());
  const known = code.variable('known', `${entries}[${position}]`);
  code.block(`if (${known} === 0)`, () => code.line(`${entries}[${position}] = ${known} = ${compute()};`));
  return known;
}

/** Appends a row to the RowBuffer with this name. */
export function emitAppend(
  code: CodeWriter,
  buffer: string,
  types: readonly DataType[],
  operands: readonly Operand[],
): void {
  const row = code.variable('row', `${buffer}.addRow()`);
  operands.forEach((operand, at) => {
    const { value, isNull } = operand;
    const storage = storageOf(types[at]);
    const column = code.hoist('column', `${buffer}.columns[${at}]`);
    const unusual = storage === 'wide' ? `${isNull} || typeof ${value} !== 'number'` : isNull;
    const store = `${column}.data[${row}] = ${storage === 'boolean' ? `${value} ? 1 : 0` : value};`;
    code.line(unusual === 'false' ? store : `if (${unusual}) ${column}.set(${row}, ${boxed(operand)}); else ${store}`);
  });
}
