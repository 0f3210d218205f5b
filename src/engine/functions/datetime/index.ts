import type { FunctionDefinition } from '../definition';

export const datetimeFunctions: readonly FunctionDefinition[] = [];
