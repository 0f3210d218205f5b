/** The parts of a URI, still percent-encoded, as java.net.URI finds them under RFC 2396. */
export interface UriParts {
  readonly scheme?: string;
  readonly authority?: string;
  readonly userInfo?: string;
  readonly host?: string;
  readonly path?: string;
  readonly query?: string;
  readonly fragment?: string;
}

/** Tests for text made of unreserved characters, escapes, visible characters beyond ASCII, and these. */
function madeOf(allowed: string): (text?: string) => boolean {
  const stray = new RegExp(String.raw`[^\w\-!.~'()*%${allowed}\P{ASCII}]|[\p{Z}\p{Cc}]|%(?![\da-fA-F]{2})`, 'u');
  return (text = '') => !stray.test(text);
}

const isUriText = madeOf(String.raw`;/?:@&=+$,\[\]`);
const isPath = madeOf(':@&=+$,;/');
const isUserInfo = madeOf(';:&=+$,');
const isRegistryName = madeOf('$,;:@&=+');

const isIpv4 = (text: string): boolean =>
  /^\d+(\.\d+){3}$/.test(text) && text.split('.').every((byte) => Number(byte) < 256);

function isIpv6(text: string): boolean {
  const address = text.replace(/%[\w.]+$/, '').replace(/(?<=:)[\d.]+$/, (tail) => (isIpv4(tail) ? '0:0' : tail));
  const halves = address.split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const countFits = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return countFits && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isHost(host: string): boolean {
  if (host.startsWith('[')) return isIpv6(host.slice(1, -1));
  const labels = host.replace(/\.$/, '').split('.');
  const isName = labels.every((label) => /^(?!-)[a-z\d-]+(?<!-)$/i.test(label));
  return isIpv4(host) || (isName && (labels.length === 1 || /^[a-z]/i.test(labels.at(-1)!)));
}

/** An authority that is not `user@host:port` may still be valid, but then it has no host. */
function parseAuthority(authority: string): UriParts | undefined {
  const [, userInfo, host, port] = /^(?:([^@]*)@)?(\[[^\]]*\]|[^:]*)(?::(\d*))?$/.exec(authority) ?? [];
  if (host && isHost(host) && isUserInfo(userInfo) && Number(port ?? 0) < 2 ** 31) return { authority, userInfo, host };
  return isRegistryName(authority) ? { authority } : undefined;
}

export function parseUri(text: string): UriParts | undefined {
  const [, scheme, rest, fragment] = /^(?:([^:/?#]*):)?([^#]*)(?:#([^]*))?$/.exec(text)!;
  if (!isUriText(fragment)) return undefined;
  if (scheme !== undefined) {
    if (!/^[a-z][a-z\d+.-]*$/i.test(scheme) || !rest) return undefined;
    if (!rest.startsWith('/')) return isUriText(rest) ? { scheme, fragment } : undefined;
  }
  const [, authority, path, query] = /^(?:\/\/([^/?]*))?([^?]*)(?:\?([^]*))?$/.exec(rest)!;
  if (!isPath(path) || !isUriText(query) || (rest === '//' && fragment === undefined)) return undefined;
  const server = authority ? parseAuthority(authority) : {};
  return server && { ...server, scheme, path, query, fragment };
}
