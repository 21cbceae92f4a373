import { readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { checkText } from '../../../server/src/index.js';
import { fetchSchemas } from '../../../server/src/hosts/node/fetch-schemas.js';
import { nodeFiles } from '../../../server/src/hosts/node/files.js';
import { folderUrl } from '../../../server/src/hosts/node/locations.js';
import { proxyFor } from '../../../server/src/hosts/node/proxy.js';
import { downloadCacheUrl } from '../../../server/src/schema/locating/download-cache.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { element, restriction, schema, XSI } from './support.js';

const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const CAFE = schema(restriction('T', 'xs:string', '<xs:enumeration value="café"/>'));
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${CAFE}`;
const sentAs = (charset, bytes) => (response) =>
  response.writeHead(200, { 'content-type': `text/xml; charset="${charset}"` }).end(bytes);
const ROUTES = {
  '/latin': sentAs('ISO-8859-1', Buffer.from(CAFE, 'latin1')),
  '/misdeclared': sentAs('utf-8', declaring('ISO-8859-1')),
  '/marked': sentAs('ISO-8859-1', `\uFEFF${CAFE}`),
  '/missent': sentAs('utf-8', Buffer.from(declaring('ISO-8859-1'), 'latin1')),
  '/unknown': sentAs('x-none', CAFE),
  '/packed': (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(CAFE)),
  '/x-gzip': (response) => response.writeHead(200, { 'content-encoding': 'X-GZIP' }).end(gzipSync(CAFE)),
  '/deflate': (response) => response.writeHead(200, { 'content-encoding': 'deflate' }).end(deflateSync(CAFE)),
  '/br': (response) => response.writeHead(200, { 'content-encoding': 'br' }).end(brotliCompressSync(CAFE)),
  '/unquoted': (response) =>
    response.writeHead(299, { 'content-type': 'text/xml;Charset=latin1' }).end(Buffer.from(CAFE, 'latin1')),
  '/choices': (response) => response.writeHead(300, { location: '/packed' }).end(),
  '/nowhere': (response) => response.writeHead(302).end(),
  '/refused': (response) => response.writeHead(400, { location: '/packed' }).end(),

  '/main.xsd': redirect('/v2/main.xsd'),
  '/v2/main.xsd': (response) => response.end(schema(include('parts/t') + element('r', 'T'))),
  '/v2/parts/t': (response) => response.end(schema(include('../main.xsd') + restriction('T', 'xs:int'))),
  '/partly.xsd': (response) => response.end(schema(include('gone.xsd') + include('v2/parts/t'))),
  '/page': (response) => response.end('<html>Sign in</html>'),
  '/loop': redirect('/loop'),
  '/to-file': redirect('file:///nowhere.xsd'),
  '/silent': () => {},
  '/stalled': (response) => response.write('<'),
  '/cut': (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('<', () => response.destroy()),
  '/large': (response) => response.end(schema(' '.repeat(20_000))),
  '/bomb': (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(schema(' '.repeat(1e6)))),
};

let requests: string[] = [];
let origin = '';
const server = createServer(({ url }, response) => {
  requests.push(url);
  const endless = /^\/endless\/(\d+)$/.exec(url);
  if (endless) response.end(schema(include(Number(endless[1]) + 1)));
  else if (ROUTES[url]) ROUTES[url](response);
  else response.writeHead(404).end();
});

function emptyCache() {
  const folder = temporaryFolder('cache');
  const stored = () =>
    readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return { files: { ...nodeFiles(), schemaCacheUrl: folderUrl(folder) }, stored };
}

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'])
    for (const spelling of [name, name.toUpperCase()]) vi.stubEnv(spelling, '');
  requests = [];
});
afterAll(() => {
  vi.unstubAllEnvs();
  server.closeAllConnections();
  server.close();
});

describe('downloading schemas', () => {
  it('is never done by a check, and makes the next check complete', async () => {
    const url = `${origin}/main.xsd`;
    const document = `<r ${XSI} xsi:noNamespaceSchemaLocation="${url}">x</r>`;
    expect(await checkText(document)).toMatchObject([{ code: 'schema-remote' }]);
    expect(requests).toEqual([]);

    expect(await fetchSchemas([url], nodeFiles())).toEqual({
      fetched: [url, `${origin}/parts/t`],
      failed: [],
    });
    expect(await checkText(document)).toMatchObject([{ code: 'invalid-number' }]);
    expect(await fetchSchemas([url], nodeFiles())).toEqual({ fetched: [], failed: [] });
    expect(requests).toEqual(['/main.xsd', '/v2/main.xsd', '/v2/parts/t']);
  });

  it('looks for a missing include where its includer was redirected to', async () => {
    const { files } = emptyCache();
    await fetchSchemas([`${origin}/main.xsd`], files);
    rmSync(fileURLToPath(downloadCacheUrl(files, `${origin}/parts/t`)));
    expect(await fetchSchemas([`${origin}/main.xsd`], files)).toEqual({
      fetched: [`${origin}/parts/t`],
      failed: [],
    });
  });

  it.each([
    '/latin',
    '/misdeclared',
    '/marked',
    '/missent',
    '/unknown',
    '/packed',
    '/x-gzip',
    '/deflate',
    '/br',
    '/unquoted',
    '/choices',
  ])('keeps the characters of %s', async (path) => {
    const { files } = emptyCache();
    await fetchSchemas([origin + path], files);
    const stored = files.readText(downloadCacheUrl(files, origin + path), 1000);
    expect(stored).toEqual({ ok: true, text: expect.stringContaining('"café"') });
  });

  it("goes through the editor's proxy, and names one that fails", async () => {
    // A proxy is asked for the whole URL.
    const url = `${origin}/proxied`;
    ROUTES[url] = (response) => response.end(CAFE);
    expect((await fetchSchemas([url], emptyCache().files, { proxy: origin })).fetched).toEqual([url]);
    const { failed } = await fetchSchemas([`${origin}/gone`], emptyCache().files, { proxy: origin });
    expect(failed[0].reason).toBe(
      `The server answered with status 404 through the proxy ${new URL(origin).host}`,
    );
  });

  it('goes on after an import fails', async () => {
    const { fetched, failed } = await fetchSchemas([`${origin}/partly.xsd`], emptyCache().files);
    expect(fetched).toContain(`${origin}/v2/parts/t`);
    expect(failed).toEqual([{ url: `${origin}/gone.xsd`, reason: 'The server answered with status 404' }]);
  });

  it.each([
    ['/page', {}, 'What the server sent is not an XML Schema'],
    ['/nowhere', {}, 'The server answered with status 302'],
    ['/refused', {}, 'The server answered with status 400'],
    ['/loop', {}, 'It redirects more than 5 times'],
    ['/to-file', {}, 'It redirects to what is not an http or https URL'],
    ['/silent', { milliseconds: 100 }, 'It took longer than 0.1 seconds'],
    ['/stalled', { milliseconds: 100 }, 'It took longer than 0.1 seconds'],
    ['/cut', {}, 'The connection failed'],
    ['/large', { fileBytes: 10_000 }, 'It is larger than the limit of 10,000 bytes'],
    ['/bomb', { fileBytes: 10_000 }, 'It is larger than the limit of 10,000 bytes'],
  ])('stores nothing from %s', async (path, limits, reason) => {
    const { files, stored } = emptyCache();
    const url = origin + path;
    const failed = [{ url, reason: expect.stringContaining(reason) }];
    expect(await fetchSchemas([url], files, { limits })).toEqual({ fetched: [], failed });
    expect(stored()).toEqual([]);
  });

  it.each([{ files: 3 }, { totalBytes: 250 }])('ends an endless chain of includes at %j', async (limits) => {
    const { fetched, failed } = await fetchSchemas([`${origin}/endless/0`], emptyCache().files, { limits });
    expect(fetched).toHaveLength(3);
    expect(failed).toMatchObject([{ reason: expect.stringContaining('no more than') }]);
  });

  it('takes a file that is just within the limits, and says who asks', async () => {
    let headers;
    ROUTES['/exact'] = (response) => {
      ({ headers } = response.req);
      response.end(CAFE);
    };
    ROUTES['/to-exact'] = redirect('/exact');
    const limits = { fileBytes: Buffer.byteLength(CAFE), redirects: 1, files: 1, totalBytes: 0 };
    expect((await fetchSchemas([`${origin}/to-exact`], emptyCache().files, { limits })).failed).toEqual([]);
    expect(headers).toMatchObject({
      accept: expect.stringContaining('application/xml'),
      'accept-encoding': 'gzip',
      'user-agent': 'xsdlens',
    });
  });

  it('follows imports, but not those of built-in namespaces or of files', async () => {
    ROUTES['/imports'] = (response) =>
      response.end(
        schema(
          '<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="xml.xsd"/>' +
            '<xs:import namespace="urn:a"/><xs:import namespace="urn:b" schemaLocation="packed"/>' +
            `<xs:element name="e" schemaLocation="other.xsd"/>${include('file:///nowhere.xsd')}`,
        ),
      );
    expect((await fetchSchemas([`${origin}/imports`], emptyCache().files)).failed).toEqual([]);
    expect(requests).toEqual(['/imports', '/packed']);
  });

  it('looks for an include beside its includer, if that can no longer be asked', async () => {
    const { files } = emptyCache();
    ROUTES['/once'] = (response) => response.end(schema(include('packed') + include('br')));
    await fetchSchemas([`${origin}/once`], files, { limits: { files: 1 } });
    delete ROUTES['/once'];
    expect((await fetchSchemas([`${origin}/once`], files)).failed).toEqual([]);
    expect(requests).toEqual(['/once', '/once', '/packed', '/br']);
  });

  it('asks for nothing once it is cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onFetch: () => controller.abort() };
    const { failed } = await fetchSchemas([`${origin}/packed`], emptyCache().files, options);
    expect([failed[0].reason, requests]).toEqual(['The download was cancelled', []]);
  });

  it('can be cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onFetch: () => setTimeout(() => controller.abort()) };
    const result = await fetchSchemas(
      [`${origin}/silent`, `${origin}/main.xsd`],
      emptyCache().files,
      options,
    );
    expect(result).toEqual({
      fetched: [],
      failed: [{ url: `${origin}/silent`, reason: 'The download was cancelled' }],
    });
  });

  it('takes only web addresses', async () => {
    const { failed } = await fetchSchemas(['file:///a.xsd', 'http://'], emptyCache().files);
    expect(failed.map(({ reason }) => reason)).toEqual(
      Array(2).fill('Only http and https URLs are downloaded'),
    );
  });
});

describe('the proxy', () => {
  const BOTH = { HTTP_PROXY: 'http://plain:1', HTTPS_PROXY: 'secure:2' };

  it.each([
    ['http://a.test/', {}, BOTH, 'plain:1'],
    ['https://a.test/', {}, BOTH, 'secure:2'],
    ['https://a.test/', {}, { HTTP_PROXY: 'plain:1' }, undefined],
    ['http://a.test/', {}, { ...BOTH, http_proxy: 'lower:3' }, 'lower:3'],
    ['http://a.test/', { proxy: 'http://editor:4' }, BOTH, 'editor:4'],
    ['http://a.test/', { proxy: 'http://editor:4', noProxy: [] }, { NO_PROXY: '*' }, undefined],
    ['http://a.test/', { noProxy: ['*.test'] }, BOTH, undefined],
    ['http://b.a.test/', {}, { ...BOTH, NO_PROXY: 'x, A.test' }, undefined],
    ['http://ba.test/', {}, { ...BOTH, NO_PROXY: 'a.test,' }, 'plain:1'],
    ['https://a.test/', {}, { ...BOTH, NO_PROXY: '.a.test:443' }, undefined],
    ['http://a.test/', {}, { ...BOTH, NO_PROXY: 'a.test:443' }, 'plain:1'],
    ['http://[::1]:8/', {}, { ...BOTH, NO_PROXY: '::1' }, undefined],
    ['http://a.test/', {}, { ALL_PROXY: 'all:5' }, 'all:5'],
    ['https://a.test/', {}, { all_proxy: 'all:5', HTTP_PROXY: 'plain:1' }, 'all:5'],
    ['https://a.test/', {}, { ...BOTH, ALL_PROXY: 'all:5' }, 'secure:2'],
    ['http://a.test/', {}, { ALL_PROXY: 'all:5', NO_PROXY: 'a.test' }, undefined],
    ['http://a.test/', {}, { HTTP_PROXY: 'HTTPS://secure:2' }, 'secure:2'],
    ['http://a.test/', {}, { ...BOTH, NO_PROXY: 'x.test a.test:80' }, undefined],
    ['http://a.test:8080/', {}, { ...BOTH, NO_PROXY: 'a.test:8080' }, undefined],
    ['http://a.test:8080/', {}, { ...BOTH, NO_PROXY: 'a.test:80' }, 'plain:1'],
    ['http://a.test./', {}, { ...BOTH, NO_PROXY: 'b.test,' }, 'plain:1'],
    ['http://a.test/', { noProxy: [' a.test '] }, BOTH, undefined],
    ['http://a.test/', { noProxy: ['b.test'] }, { ...BOTH, NO_PROXY: '*' }, 'plain:1'],
  ])('for %s with %j and %j is %s', (url, settings, environment, host) => {
    expect(proxyFor(new URL(url), settings, environment)?.host).toBe(host);
  });

  it.each([
    ['198.51.100.7', '198.51.100.0/24', true],
    ['198.51.101.7', '198.51.100.0/24', false],
    ['198.51.100.7', 'a.test, 198.51.100.9/28', true],
    ['198.51.100.7', '0.0.0.0/0', true],
    ['198.51.100.7', '198.51.100.7/33', false],
    ['198.51.100.7', '::/0', false],
    ['[2001:db8::1]:8', '2001:DB8::/32', true],
    ['[2001:db8:1::1]', '[2001:db8::]/48', false],
    ['a.test', '0.0.0.0/0', false],
    ['a.test', 'a.test/8', false],
    ['198.51.100.7', '198.51.100.7/32', true],
    ['198.51.100.7', 'x198.51.100.0/24', false],
    ['198.51.100.7', '198.51.100.0/24x', false],
    ['[2001:db8::1]', '[2001:db8::1]/128', true],
    ['[2001:db8::1]', '2001:db8::1/129', false],
  ])('for %s under the range %s is passed by: %s', (host, NO_PROXY, isDirect) => {
    expect(proxyFor(new URL(`http://${host}/`), {}, { ...BOTH, NO_PROXY }) === undefined).toBe(isDirect);
  });

  it.each([
    ['se%cret', 'a bare %: write it as %25'],
    ['secret%', 'a bare %: write it as %25'],
    ['12#secret', 'write them as %2F, %3F and %23'],
    ['sec/ret', 'write them as %2F, %3F and %23'],
  ])('with the password %s is refused, which is not shown', (password, advice) => {
    const attempt = () =>
      proxyFor(new URL('http://a.test/'), { proxy: `http://me:${password}@b.test:1` }, {});
    expect(attempt).toThrow(advice);
    expect(attempt).not.toThrow(password);
  });

  it('gets its authorization, and a site that is reached directly does not', async () => {
    const url = `${origin}/who`;
    const seen = [];
    ROUTES[url] = ROUTES['/who'] = (response) => {
      seen.push(response.req.headers['proxy-authorization']);
      response.end(CAFE);
    };
    const fetchWith = (settings) =>
      fetchSchemas([url], emptyCache().files, { proxy: origin, proxyAuthorization: 'Bearer t', ...settings });
    await fetchWith({});
    await fetchWith({ noProxy: ['127.0.0.1'] });
    await fetchWith({ proxy: origin.replace('//', '//me:5%25@') });
    expect(seen).toEqual(['Bearer t', undefined, `Basic ${btoa('me:5%')}`]);
    const { failed } = await fetchWith({ proxyAuthorization: 'Bearer t\n' });
    expect(failed[0].reason).toContain('has a line break');
  });

  it.each(['socks5://a:1', 'shttp://a:1', 'http://a:port'])('is refused by name if it is %s', (proxy) => {
    expect(() => proxyFor(new URL('http://a.test/'), { proxy }, {})).toThrow('not an http or https URL');
  });
});
