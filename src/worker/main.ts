import { expose } from 'comlink';
import { createEngine } from '../engine/session';
import { Host } from './host';
import { localBackend } from './local-backend';

expose(new Host(localBackend(createEngine())));
