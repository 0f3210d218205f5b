import type { FunctionDefinition } from '../definition';
import { currentFunctions } from './current';
import { dateMathFunctions } from './date-math';
import { epochFunctions } from './epoch';
import { extractFunctions } from './extract';
import { fieldFunctions } from './fields';
import { formattingFunctions } from './formatting';
import { datetimeMakers } from './make-datetimes';
import { intervalMakers } from './make-intervals';
import { timeWindowFunctions } from './time-windows';
import { unitFunctions } from './units';
import { zoneFunctions } from './zones';

export const datetimeFunctions: readonly FunctionDefinition[] = [
  ...currentFunctions,
  ...fieldFunctions,
  ...extractFunctions,
  ...dateMathFunctions,
  ...unitFunctions,
  ...epochFunctions,
  ...zoneFunctions,
  ...formattingFunctions,
  ...datetimeMakers,
  ...intervalMakers,
  ...timeWindowFunctions,
];
