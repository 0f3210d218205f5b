const ENGLISH = 'en-US';

const digits = (value: number, width = 2): string => String(value).padStart(width, '0');
const hourOfTwelve = (time: Date): number => time.getUTCHours() % 12 || 12;

const named =
  (options: Intl.DateTimeFormatOptions) =>
  (time: Date): string =>
    time.toLocaleString(ENGLISH, { ...options, timeZone: 'UTC' });

const composed =
  (pattern: string) =>
  (time: Date): string =>
    pattern.replace(/[A-Za-z]/g, (letter) => {
      const text = TIME_CONVERSIONS.get(letter)!(time);
      return letter === 'p' ? text.toUpperCase() : text;
    });

/** What follows `%t`. Java reads the argument as milliseconds in the JVM's zone, which is taken to be UTC. */
export const TIME_CONVERSIONS: ReadonlyMap<string, (time: Date) => string> = new Map(
  Object.entries<(time: Date) => string>({
    H: (time) => digits(time.getUTCHours()),
    I: (time) => digits(hourOfTwelve(time)),
    k: (time) => `${time.getUTCHours()}`,
    l: (time) => `${hourOfTwelve(time)}`,
    M: (time) => digits(time.getUTCMinutes()),
    S: (time) => digits(time.getUTCSeconds()),
    L: (time) => digits(time.getUTCMilliseconds(), 3),
    N: (time) => digits(time.getUTCMilliseconds() * 1e6, 9),
    p: (time) => (time.getUTCHours() < 12 ? 'am' : 'pm'),
    z: () => '+0000',
    Z: () => 'UTC',
    s: (time) => `${Math.trunc(time.getTime() / 1000)}`,
    Q: (time) => `${time.getTime()}`,
    B: named({ month: 'long' }),
    b: named({ month: 'short' }),
    h: named({ month: 'short' }),
    A: named({ weekday: 'long' }),
    a: named({ weekday: 'short' }),
    C: (time) => digits(Math.floor(time.getUTCFullYear() / 100)),
    Y: (time) => digits(time.getUTCFullYear(), 4),
    y: (time) => digits(time.getUTCFullYear() % 100),
    j: (time) => digits((time.getTime() - new Date(time).setUTCMonth(0, 0)) / 86_400_000, 3),
    m: (time) => digits(time.getUTCMonth() + 1),
    d: (time) => digits(time.getUTCDate()),
    e: (time) => `${time.getUTCDate()}`,
    R: composed('H:M'),
    T: composed('H:M:S'),
    r: composed('I:M:S p'),
    D: composed('m/d/y'),
    F: composed('Y-m-d'),
    c: composed('a b d T Z Y'),
  }),
);
