import type { FunctionDefinition } from '../definition';
import { hashFunctions } from './hashing/hash-functions';
import { joiningFunctions } from './joining';
import { likeFunctions } from './like';
import { rewritingFunctions } from './rewriting';
import { searchingFunctions } from './searching';
import { slicingFunctions } from './slicing';
import { trimmingFunctions } from './trimming';
import { wordFunctions } from './words';

export const textFunctions: readonly FunctionDefinition[] = [
  ...joiningFunctions,
  ...slicingFunctions,
  ...searchingFunctions,
  ...trimmingFunctions,
  ...rewritingFunctions,
  ...wordFunctions,
  ...likeFunctions,
  ...hashFunctions,
];
