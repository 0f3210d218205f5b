import type { FunctionDefinition } from '../definition';
import { arrayEditingFunctions } from './array-editing';
import { arrayLambdaFunctions } from './array-lambdas';
import { arrayLookupFunctions } from './array-lookup';
import { arrayReshapingFunctions } from './array-reshaping';
import { arraySetFunctions } from './array-sets';
import { constructorFunctions } from './constructors';
import { generatorFunctions } from './generators';
import { mapLambdaFunctions } from './map-lambdas';
import { mapFunctions } from './maps';
import { sequence } from './sequence';

export const collectionFunctions: readonly FunctionDefinition[] = [
  ...constructorFunctions,
  ...arrayLookupFunctions,
  ...arrayEditingFunctions,
  ...arrayReshapingFunctions,
  ...arraySetFunctions,
  sequence,
  ...mapFunctions,
  ...arrayLambdaFunctions,
  ...mapLambdaFunctions,
  ...generatorFunctions,
];
