import { notImplemented } from '../values/errors';
import type { Engine } from './contract';

export function createEngine(): Engine {
  throw notImplemented('sessions');
}
