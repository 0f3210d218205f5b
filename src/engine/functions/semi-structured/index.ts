import type { FunctionDefinition } from '../definition';

export const semiStructuredFunctions: readonly FunctionDefinition[] = [];
