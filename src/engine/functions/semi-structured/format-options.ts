import { sessionZone, timeZoneNamed, type TimeZone } from '../../values/datetime/time-zone';
import { SparkError } from '../../values/errors';
import type { Settings } from '../../values/settings';

/** The options of a JSON or CSV reader or writer. Their names ignore case. */
export class FormatOptions {
  private readonly entries: ReadonlyMap<string, string>;

  constructor(
    entries: Iterable<readonly [string, string]>,
    readonly settings: Settings,
  ) {
    this.entries = new Map(Array.from(entries, ([name, value]) => [name.toLowerCase(), value]));
  }

  text(name: string): string | undefined {
    return this.entries.get(name.toLowerCase());
  }

  flag(name: string, byDefault: boolean): boolean {
    const text = this.text(name)?.toLowerCase() ?? String(byDefault);
    if (text === 'true' || text === 'false') return text === 'true';
    throw new SparkError('UNCLASSIFIED_ERROR', `The option ${name} must be true or false, not '${text}'.`);
  }

  /** The same for options that mean the same. */
  get key(): string {
    return JSON.stringify([this.settings.timeZone, ...this.entries]);
  }

  get zone(): TimeZone {
    const name = this.text('timeZone');
    return name === undefined ? sessionZone(this.settings) : timeZoneNamed(name);
  }
}
