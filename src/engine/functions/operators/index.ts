import type { FunctionDefinition } from '../definition';
import { arithmeticFunctions } from './arithmetic';
import { conversionFunctions } from './cast';
import { comparisonFunctions } from './comparison';
import { conditionalFunctions } from './conditional';
import { logicFunctions } from './logic';

export const operatorFunctions: readonly FunctionDefinition[] = [
  ...arithmeticFunctions,
  ...comparisonFunctions,
  ...logicFunctions,
  ...conditionalFunctions,
  ...conversionFunctions,
];
