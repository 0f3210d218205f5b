import type { FunctionDefinition } from '../definition';

export const numericFunctions: readonly FunctionDefinition[] = [];
