import type { FunctionDefinition } from '../definition';

export const collectionFunctions: readonly FunctionDefinition[] = [];
