import { isLoopback } from '../connect/bridge-protocol';

const TOKEN_VARIABLE = 'SPARK_CONNECT_AUTHENTICATE_TOKEN';
const DEFAULT_PORT = '15002';
const FORM = 'sc://host:port, then perhaps /;use_ssl=true';

export interface RemoteAddress {
  /** `sc://host:port`, fit for messages. */
  readonly name: string;
  readonly origin: string;
  readonly user?: string;
  /** For every call, the bearer token among them. */
  readonly headers: ReadonlyMap<string, string>;
}

function parametersOf({ pathname }: URL): Map<string, string> {
  const [path, ...given] = pathname.split(';');
  const pairs = given.filter(Boolean).map((pair) => /^([\w.-]+)=((?:[^%]|%[2-7][\da-f])*)$/i.exec(pair));
  if (path.length > 1 || pairs.includes(null)) throw new Error(`--remote takes ${FORM}.`);
  return new Map(pairs.map((pair) => [pair![1].toLowerCase(), decodeURIComponent(pair![2])]));
}

/** Reads Spark's connection string. No error repeats it, since it may hold a secret. */
export function parseRemote(text: string, environment = process.env): RemoteAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'sc:' || !url.hostname || url.search || url.hash) throw new Error(`--remote takes ${FORM}.`);
  const parameters = parametersOf(url);
  if (parameters.has('token') || parameters.has('authorization') || url.username || url.password) {
    throw new Error(
      `Put the token in ${TOKEN_VARIABLE}. On a command line, other users and the shell's history see it.`,
    );
  }
  if (parameters.has('session_id')) throw new Error('Kindling opens sessions of its own, and cannot take session_id.');
  const token = environment[TOKEN_VARIABLE]?.trim();
  if (token && !/^[!-~]+$/.test(token)) throw new Error(`${TOKEN_VARIABLE} has a character that no token can have.`);
  const needsTls = Boolean(token) && !isLoopback(url.hostname);
  const useSsl = parameters.get('use_ssl')?.toLowerCase() ?? `${needsTls}`;
  if (useSsl !== 'true' && useSsl !== 'false') throw new Error('use_ssl is true or false.');
  if (needsTls && useSsl === 'false')
    throw new Error('A token goes to another machine only over TLS. Remove use_ssl=false.');
  const headers = new Map([...parameters].filter(([key]) => !['use_ssl', 'user_id', 'user_agent'].includes(key)));
  if (token) headers.set('authorization', `Bearer ${token}`);
  const authority = `${url.hostname}:${url.port || DEFAULT_PORT}`;
  const origin = `${useSsl === 'true' ? 'https' : 'http'}://${authority}`;
  return { name: `sc://${authority}`, origin, user: parameters.get('user_id'), headers };
}
