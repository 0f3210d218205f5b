import type { FunctionDefinition } from '../definition';

export const textFunctions: readonly FunctionDefinition[] = [];
