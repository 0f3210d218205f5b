import { expose } from 'comlink';
import { Host } from './host';
import { localBackend } from './local-backend';

expose(new Host(localBackend()));
