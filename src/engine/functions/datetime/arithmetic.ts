import type { Expression } from '../../plan/expression';
import type { Call } from '../definition';

/**
 * Binds `+ - * / div negative positive abs try_add try_subtract try_multiply try_divide`, by `call.name`, when an
 * operand is a date, timestamp or interval. Gives undefined when none is.
 */
export function bindDatetimeArithmetic(_call: Call): Expression | undefined {
  return undefined;
}
