import { type Agent, get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { pipeline, type Readable } from 'node:stream';
import { checkServerIdentity, type PeerCertificate } from 'node:tls';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { FileError } from '../../project/file-errors.js';
import { tooLarge } from '../../project/file-text.js';
import { isRemote, resolveLocation } from '../../schema/locations.js';
import { agentFor, proxyFor, type ProxySettings } from './proxy.js';

interface RequestOptions extends ProxySettings {
  readonly signal?: AbortSignal;
  readonly limits: {
    /** After any decompression. */
    readonly fileBytes: number;
    /** For one file, with its redirects. */
    readonly milliseconds: number;
    readonly redirects: number;
  };
}

interface Download {
  readonly bytes: Buffer;
  /** Where the redirects ended. */
  readonly url: string;
  readonly charset: string | undefined;
}

const HEADERS = {
  accept: 'application/xml, text/xml, */*;q=0.1',
  'accept-encoding': 'gzip',
  'user-agent': 'xsdlens',
};

export function download(address: string, options: RequestOptions): Promise<Download> {
  return withResponse(address, options, async (response, url) => {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of decompressed(response) as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > options.limits.fileBytes) {
        throw new FileError(tooLarge(options.limits.fileBytes));
      }
      chunks.push(chunk);
    }
    const charset = /;\s*charset="?([\w.:-]+)/i.exec(response.headers['content-type'] ?? '')?.[1];
    return { bytes: Buffer.concat(chunks), url, charset };
  });
}

/** Where an address's redirects end. The file itself is not read. */
export function finalUrlOf(address: string, options: RequestOptions): Promise<string> {
  return withResponse(address, options, (_response, url) => Promise.resolve(url));
}

async function withResponse<Result>(
  address: string,
  options: RequestOptions,
  use: (response: IncomingMessage, url: string) => Promise<Result>,
): Promise<Result> {
  const { limits, signal: cancel } = options;
  const controller = new AbortController();
  const stop = (reason: string) => () => controller.abort(new FileError(reason));
  const onCancel = stop('The download was cancelled');
  const timer = setTimeout(
    stop(`It took longer than ${limits.milliseconds / 1000} seconds`),
    limits.milliseconds,
  );
  cancel?.addEventListener('abort', onCancel);
  if (cancel?.aborted) onCancel();
  let proxy: URL | undefined;
  const viaProxy = () => (proxy ? ` through the proxy ${proxy.host}` : '');
  try {
    for (let url = address, redirects = 0; ; redirects++) {
      proxy = proxyFor(new URL(url), options);
      const agent = proxy && agentFor(new URL(url), proxy, options, controller.signal);
      const response = await request(new URL(url), agent, controller.signal);
      const { statusCode: status = 0, headers } = response;
      if (status >= 200 && status <= 299) return await use(response, url);
      response.destroy();
      if (status < 300 || status > 399 || headers.location === undefined)
        throw new FileError(`The server answered with status ${status}${viaProxy()}`);
      if (redirects === limits.redirects)
        throw new FileError(`It redirects more than ${limits.redirects} times`);
      url = redirected(url, headers.location);
    }
  } catch (error) {
    if (controller.signal.aborted) throw controller.signal.reason;
    if (error instanceof FileError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new FileError(`The connection${viaProxy()} failed: ${code ?? message}`);
  } finally {
    clearTimeout(timer);
    cancel?.removeEventListener('abort', onCancel);
    controller.abort();
  }
}

function request(url: URL, agent: Agent | undefined, signal: AbortSignal): Promise<IncomingMessage> {
  const get = url.protocol === 'https:' ? getHttps : getHttp;
  // In a tunnel to an IP address, the agent would check the certificate against the wrong host name.
  const checkHost = (_host: string, certificate: PeerCertificate) =>
    checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ''), certificate);
  const options = { headers: HEADERS, agent: agent ?? false, signal, checkServerIdentity: checkHost };
  return new Promise((resolve, reject) => {
    get(url, options, resolve).on('error', reject);
  });
}

function redirected(url: string, location: string): string {
  const next = resolveLocation(location, url);
  if (next === undefined || !isRemote(next))
    throw new FileError('It redirects to what is not an http or https URL');
  if (url.startsWith('https:') && next.startsWith('http:'))
    throw new FileError('It redirects from https to http');
  return next;
}

function decompressed(response: IncomingMessage): Readable {
  const coding = response.headers['content-encoding']?.trim().toLowerCase() ?? '';
  if (!['gzip', 'x-gzip', 'deflate', 'br'].includes(coding)) return response;
  // A failure reaches whoever reads the result.
  return pipeline(response, coding === 'br' ? createBrotliDecompress() : createUnzip(), () => {});
}
