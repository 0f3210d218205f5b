import { fitsPrecision } from '../decimal';
import { internalError, SparkError } from '../errors';
import { encodeUtf8 } from '../text/utf8';
import type { VariantValue, Wide } from '../value';
import { BASIC, LARGE_ARRAY, LARGE_OBJECT, MAX_SHORT_STRING, METADATA_VERSION, PRIMITIVE } from './layout';
import type { VariantObject, VariantScalar, VariantTree } from './variant-tree';

type Bytes = ArrayLike<number>;

function joined(parts: readonly Bytes[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** Two's complement. */
function littleEndian(values: readonly Wide[], width: number): number[] {
  const bytes = [];
  for (let rest of values) {
    for (let at = 0; at < width; at++) {
      bytes.push(typeof rest === 'number' ? rest & 0xff : Number(rest & 0xffn));
      rest = typeof rest === 'number' ? Math.floor(rest / 256) : rest >> 8n;
    }
  }
  return bytes;
}

const widthFor = (largest: number): number =>
  largest <= 0xff ? 1 : largest <= 0xffff ? 2 : largest <= 0xff_ffff ? 3 : 4;

const primitive = (type: number, ...content: Bytes[]): Uint8Array =>
  joined([[(type << 2) | BASIC.primitive], ...content]);

const withLength = (type: number, bytes: Uint8Array): Uint8Array =>
  primitive(type, littleEndian([bytes.length], 4), bytes);

function integerBytes(value: Wide): Uint8Array {
  const step = [2 ** 7, 2 ** 15, 2 ** 31, Infinity].findIndex((limit) => value >= -limit && value < limit);
  return primitive(PRIMITIVE.int8 + step, littleEndian([value], 1 << step));
}

function decimalBytes(unscaled: Wide, scale: number): Uint8Array {
  const step = [9, 18, 38].findIndex((digits) => scale <= digits && fitsPrecision(unscaled, digits));
  return primitive(PRIMITIVE.decimal4 + step, [scale], littleEndian([unscaled], 4 << step));
}

function floatingBytes(value: number, isDouble: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(isDouble ? 8 : 4));
  if (isDouble) view.setFloat64(0, value, true);
  else view.setFloat32(0, value, true);
  return primitive(isDouble ? PRIMITIVE.double : PRIMITIVE.float, new Uint8Array(view.buffer));
}

function scalarBytes({ type, value }: VariantScalar): Uint8Array {
  switch (type.kind) {
    case 'boolean':
      return primitive(value ? PRIMITIVE.true : PRIMITIVE.false);
    case 'bigint':
      return integerBytes(value as Wide);
    case 'decimal':
      return decimalBytes(value as Wide, type.scale);
    case 'double':
    case 'float':
      return floatingBytes(value as number, type.kind === 'double');
    case 'date':
      return primitive(PRIMITIVE.date, littleEndian([value as number], 4));
    case 'timestamp':
    case 'timestamp_ntz':
      return primitive(
        type.kind === 'timestamp' ? PRIMITIVE.timestamp : PRIMITIVE.timestampNtz,
        littleEndian([value as Wide], 8),
      );
    case 'binary':
      return withLength(PRIMITIVE.binary, value as Uint8Array);
    case 'string': {
      const bytes = encodeUtf8(value as string);
      return bytes.length > MAX_SHORT_STRING
        ? withLength(PRIMITIVE.string, bytes)
        : joined([[(bytes.length << 2) | BASIC.shortString], bytes]);
    }
    default:
      throw internalError(`A variant cannot hold a value of kind ${type.kind}`);
  }
}

/** Where each part starts, and where the last one ends. */
function offsetsOf(parts: readonly Bytes[]): number[] {
  let end = 0;
  return [0, ...parts.map((part) => (end += part.length))];
}

/** An array, or with the dictionary ids of its keys an object. */
function containerBytes(members: readonly Uint8Array[], ids?: readonly number[]): Uint8Array {
  const offsets = offsetsOf(members);
  const offsetWidth = widthFor(offsets[members.length]);
  const idWidth = widthFor(ids?.reduce((largest, id) => Math.max(largest, id), 0) ?? 0);
  const isLarge = members.length > 0xff;
  const flags = (offsetWidth - 1) | ((idWidth - 1) << 2) | (isLarge ? (ids ? LARGE_OBJECT : LARGE_ARRAY) : 0);
  return joined([
    [(flags << 2) | (ids ? BASIC.object : BASIC.array)],
    littleEndian([members.length], isLarge ? 4 : 1),
    littleEndian(ids ?? [], idWidth),
    littleEndian(offsets, offsetWidth),
    ...members,
  ]);
}

function objectBytes({ keys, values }: VariantObject, dictionary: Map<string, number>): Uint8Array {
  const members = keys
    .map((key, at) => {
      if (!dictionary.has(key)) dictionary.set(key, dictionary.size);
      return { key, id: dictionary.get(key)!, bytes: valueBytes(values[at], dictionary) };
    })
    .sort((left, right) => (left.key < right.key ? -1 : left.key > right.key ? 1 : 0));
  const repeated = members.find(({ key }, at) => key === members[at + 1]?.key);
  if (repeated)
    throw new SparkError('VARIANT_DUPLICATE_KEY', `An object in a variant has the key '${repeated.key}' twice.`);
  return containerBytes(
    members.map(({ bytes }) => bytes),
    members.map(({ id }) => id),
  );
}

function valueBytes(tree: VariantTree, dictionary: Map<string, number>): Uint8Array {
  if (tree === null) return primitive(PRIMITIVE.null);
  if (tree.kind === 'scalar') return scalarBytes(tree);
  if (tree.kind === 'object') return objectBytes(tree, dictionary);
  return containerBytes(tree.elements.map((element) => valueBytes(element, dictionary)));
}

export function encodeVariant(tree: VariantTree): VariantValue {
  const dictionary = new Map<string, number>();
  const value = valueBytes(tree, dictionary);
  const keys = Array.from(dictionary.keys(), encodeUtf8);
  const offsets = offsetsOf(keys);
  const width = widthFor(Math.max(keys.length, offsets[keys.length]));
  const header = METADATA_VERSION | ((width - 1) << 6);
  return { metadata: joined([[header], littleEndian([keys.length, ...offsets], width), ...keys]), value };
}
