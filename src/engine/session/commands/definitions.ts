import type { DefinitionContext } from '../../catalog/entries';
import { SparkError } from '../../values/errors';
import { captureSettings } from '../config';
import type { Definition } from '../environment';
import type { Statement } from '../statement';

/** What a new view or function is stored with. `permanentName` is given for one that outlives the session. */
export function definitionContext(
  definition: Definition,
  statement: Statement,
  permanentName?: string,
): DefinitionContext {
  const [temporary] = definition.temporaryObjects.values();
  if (permanentName && temporary) {
    throw new SparkError(
      'INVALID_TEMP_OBJ_REFERENCE',
      `${permanentName} would outlive the temporary ${temporary} that it uses. Make it TEMPORARY too.`,
    );
  }
  return {
    database: statement.state.database,
    settings: captureSettings(statement.settings),
    temporaryObjects: [...definition.temporaryObjects.keys()],
  };
}
