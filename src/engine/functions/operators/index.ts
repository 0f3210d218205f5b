import type { FunctionDefinition } from '../definition';

export const operatorFunctions: readonly FunctionDefinition[] = [];
