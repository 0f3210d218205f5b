import type { Value } from '../value';
import { FlatVector, StringVector, type Vector } from './vector';

const SAMPLES = 16;
const REFERENCE_BYTES = 8;
const HEADER_BYTES = 16;
const MAX_DEPTH = 6;

function heapBytes(value: unknown, depth: number): number {
  if (typeof value === 'string') return HEADER_BYTES + value.length;
  if (typeof value === 'bigint') return 2 * HEADER_BYTES;
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return 0;
  if (ArrayBuffer.isView(value)) return 4 * HEADER_BYTES + value.byteLength;
  if (value instanceof Map || value instanceof Set) {
    return value.size * (2 * HEADER_BYTES + heapBytes(value.values().next().value, depth + 1));
  }
  const members = Array.isArray(value) ? value : Object.values(value);
  return HEADER_BYTES + sampledBytes(members, members.length, depth + 1);
}

/** About how much memory the first `length` items take, judged from a few of them. */
export function sampledBytes(items: readonly unknown[], length: number, depth = 0): number {
  const samples = Math.min(length, Math.max(2, SAMPLES >> depth));
  let total = 0;
  for (let sample = 0; sample < samples; sample++) {
    total += REFERENCE_BYTES + heapBytes(items[Math.floor((sample * length) / samples)], depth);
  }
  return samples === 0 ? 0 : Math.round((total * length) / samples);
}

/** About how much memory the vector holds. */
export function vectorBytes(vector: Vector): number {
  if (vector instanceof StringVector) {
    const { pool, codes, nulls } = vector;
    const poolBytes = pool.strings ? sampledBytes(pool.strings, pool.size) : pool.text.length + pool.offsets.byteLength;
    return poolBytes + (codes?.byteLength ?? 0) + (nulls?.length ?? 0);
  }
  if (!(vector instanceof FlatVector)) return vector.length * REFERENCE_BYTES;
  const { data, length, nulls } = vector;
  return (Array.isArray(data) ? sampledBytes(data as Value[], length) : data.byteLength) + (nulls?.length ?? 0);
}
