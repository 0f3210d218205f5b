import type { Field } from '../../values/data-types';
import type { Settings } from '../../values/settings';
import type { Batch } from '../../values/vectors/batch';

/** A result, with the settings to print its values under. */
export interface Rows {
  readonly columns: readonly Field[];
  readonly batches: readonly Batch[];
  readonly settings: Settings;
}
