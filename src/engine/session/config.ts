import { isValidTimeZone } from '../values/datetime/literals';
import { SparkError } from '../values/errors';
import { ANSI_ENABLED, declaredSettings, SESSION_TIME_ZONE, Settings } from '../values/settings';

const STATIC_KEYS =
  /^spark\.sql\.(warehouse\.dir|catalogImplementation|globalTempDatabase|extensions|queryExecutionListeners|cache\.serializer|filesourceTableRelationCacheSize)$/;
const CLUSTER_KEYS =
  /^spark\.((executor|driver)\.(memory|memoryOverhead|cores|instances|maxResultSize)|serializer|memory\.\w+|dynamicAllocation\.\w+|task\.cpus|default\.parallelism)$/;

/** Settings that steer how a query runs, and not what it means. */
const TUNING_KEYS =
  /^spark\.sql\.(optimizer\.|codegen\.|execution\.|shuffle\.|adaptive\.|cbo\.|view\.maxNestedViewDepth|autoBroadcastJoinThreshold)|^spark\.kindling\./;

const SECRET = /secret|password|token|access[.]?key|url/i;

export function checkConfigValue(key: string, value: string): void {
  const setting = declaredSettings.get(key);
  const refuse = (reason: string, expected: string): never => {
    throw new SparkError(`INVALID_CONF_VALUE.${reason}`, `${key} takes ${expected}, not '${value}'.`);
  };
  if (typeof value !== 'string') refuse('TYPE_MISMATCH', 'its value as a string');
  const word = value.trim().toUpperCase();
  if (setting?.kind === 'boolean' && word !== 'TRUE' && word !== 'FALSE') refuse('TYPE_MISMATCH', 'true or false');
  if (setting?.kind === 'integer' && !/^[+-]?\d+$/.test(word)) refuse('TYPE_MISMATCH', 'a whole number');
  if (setting?.choices && !setting.choices.includes(word)) {
    refuse('OUT_OF_RANGE_OF_OPTIONS', `one of ${setting.choices.join(', ')}`);
  }
  if (setting === SESSION_TIME_ZONE && !isValidTimeZone(value)) {
    refuse('TIME_ZONE', 'a region such as Europe/Paris or an offset such as +01:00');
  }
}

export function checkConfigKey(key: string): void {
  if (STATIC_KEYS.test(key)) {
    throw new SparkError('CANNOT_MODIFY_STATIC_CONFIG', `${key} is fixed when a session starts.`);
  }
  if (CLUSTER_KEYS.test(key)) {
    throw new SparkError('CANNOT_MODIFY_CONFIG', `${key} belongs to a cluster, and a session cannot change it.`);
  }
}

export const configValue = (settings: Settings, key: string): string | undefined =>
  settings.entries.get(key) ?? declaredSettings.get(key)?.defaultText;

/** Spark hides a value when its key or the value itself looks like a secret's name. */
export const redacted = (key: string, value: string): string =>
  SECRET.test(key) || SECRET.test(value) ? '*********(redacted)' : value;

/** The settings that a view or a function keeps, so that its text always means what it meant. */
export function captureSettings(settings: Settings): Map<string, string> {
  const kept = [...settings.entries].filter(([key]) => declaredSettings.has(key) && !TUNING_KEYS.test(key));
  return new Map(kept).set(ANSI_ENABLED.key, `${settings.ansi}`).set(SESSION_TIME_ZONE.key, settings.timeZone);
}

export const restoreSettings = (captured: ReadonlyMap<string, string>, current: Settings): Settings =>
  new Settings(new Map([...[...current.entries].filter(([key]) => TUNING_KEYS.test(key)), ...captured]));
