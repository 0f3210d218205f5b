import type { FunctionDefinition } from '../definition';
import { csvFunctions } from './csv-functions';
import { jsonFunctions } from './json-functions';
import { variantFunctions } from './variant-functions';

export const semiStructuredFunctions: readonly FunctionDefinition[] = [
  ...jsonFunctions,
  ...csvFunctions,
  ...variantFunctions,
];
