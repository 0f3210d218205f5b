import type { FunctionDefinition } from '../definition';
import { assertionFunctions } from './assertions';
import { environmentFunctions } from './environment';
import { randomFunctions } from './random';
import { unsupportedFunctions } from './unsupported';

export const miscFunctions: readonly FunctionDefinition[] = [
  ...assertionFunctions,
  ...environmentFunctions,
  ...randomFunctions,
  ...unsupportedFunctions,
];
