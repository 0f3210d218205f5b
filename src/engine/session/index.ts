import { Catalog } from '../catalog/catalog';
import { FileStore } from '../catalog/storage/file-store';
import type { Engine, EngineOptions } from './contract';
import { Session } from './session';
import { SessionState, type SharedState } from './state';

export function createEngine({ warehouse, files, workingFolder = '/' }: EngineOptions = {}): Engine {
  const shared: SharedState = {
    catalog: new Catalog(new FileStore(warehouse, files)),
    globalViews: new Map(),
    workingFolder,
  };
  return { openSession: (conf = {}) => new Session(new SessionState(shared, new Map(Object.entries(conf)))) };
}
