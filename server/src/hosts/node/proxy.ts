import type { Agent } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { FileError } from '../../project/file-errors.js';

/** An editor's own settings, which come before the environment's. */
export interface ProxySettings {
  readonly proxy?: string;
  readonly noProxy?: readonly string[];
  /** The value of the `Proxy-Authorization` header, for a proxy whose URL has no user name. */
  readonly proxyAuthorization?: string;
}

/** The proxy that serves a URL, or `undefined` for a direct connection. */
export function proxyFor(url: URL, settings: ProxySettings, environment = process.env): URL | undefined {
  const variable = (name: string) => environment[name] || environment[name.toUpperCase()];
  const address = settings.proxy || variable(`${url.protocol.slice(0, -1)}_proxy`) || variable('all_proxy');
  const noProxy = settings.noProxy?.length ? settings.noProxy : variable('no_proxy')?.split(/[\s,]+/);
  if (!address || noProxy?.some((entry) => matchesNoProxy(url, entry))) return undefined;
  const written = address.includes('://') ? address : `http://${address}`;
  // The messages leave the address out, since that may hold a password.
  if (/^https?:\/\/[^/?#]*[/?#].*@/is.test(written))
    throw new FileError("The proxy's user name or password has a /, ? or #: write them as %2F, %3F and %23");
  if (!/^https?:/i.test(written) || !URL.canParse(written))
    throw new FileError("The proxy's address is not an http or https URL");
  const proxy = new URL(written);
  try {
    decodeURIComponent(`${proxy.username}:${proxy.password}`);
  } catch {
    throw new FileError("The proxy's user name or password has a bare %: write it as %25");
  }
  return proxy;
}

export function agentFor(
  url: URL,
  proxy: URL,
  { proxyAuthorization }: ProxySettings,
  signal: AbortSignal,
): Agent {
  // The agent does not validate a tunnel's headers, so a line break would inject another.
  if (proxyAuthorization && /[^ -~]/.test(proxyAuthorization))
    throw new FileError('The setting http.proxyAuthorization has a line break, or a character outside ASCII');
  const options = {
    signal,
    headers: proxyAuthorization ? { 'Proxy-Authorization': proxyAuthorization } : {},
  };
  return url.protocol === 'https:' ? new HttpsProxyAgent(proxy, options) : new HttpProxyAgent(proxy, options);
}

/** A `NO_PROXY` entry is `*`, a range of addresses, or a host that stands for its subdomains too, perhaps with a port. */
function matchesNoProxy({ hostname, port, protocol }: URL, entry: string): boolean {
  const written = entry.trim().toLowerCase();
  if (written === '*' || `[${written}]` === hostname) return true;
  if (written.includes('/')) return isInRange(hostname, written);
  const [, host, wantedPort] = /^\*?\.?(.*?)(?::(\d+))?$/s.exec(written)!;
  if (wantedPort && wantedPort !== (port || (protocol === 'https:' ? '443' : '80'))) return false;
  return host !== '' && (hostname === host || hostname.endsWith(`.${host}`));
}

/** For a range in CIDR notation. A host's name is not looked up, so only an address can be in one. */
function isInRange(hostname: string, range: string): boolean {
  const address = hostname.replace(/^\[|\]$/g, '');
  const [, network = '', bits] = /^\[?([\da-f.:]+)\]?\/(\d{1,3})$/.exec(range) ?? [];
  const version = isIP(network);
  if (version === 0 || version !== isIP(address) || Number(bits) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const addresses = new BlockList();
  addresses.addSubnet(network, Number(bits), family);
  return addresses.check(address, family);
}
