import type { FunctionDefinition } from '../definition';

export const miscFunctions: readonly FunctionDefinition[] = [];
