import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ServedSite } from '../../../main/workspace/serve/served-site';
import { SiteServer } from '../../../main/workspace/serve/site-server';

const page = (words: string, head = '') => `<html><head>${head}</head><body>${words}</body></html>`;
const filesOf = (texts: Record<string, string>) =>
  new Map(Object.entries(texts).map(([name, each]) => [name, Buffer.from(each)]));

async function serve(texts: Record<string, string>) {
  const site = new ServedSite();
  site.replace(filesOf(texts));
  const server = new SiteServer(site);
  const { hostname, port } = new URL(await server.listen(0));
  onTestFinished(() => server.close());
  const open = async (path: string, options = {}): Promise<IncomingMessage> =>
    (await once(request({ hostname, port, path, ...options }).end(), 'response'))[0];
  const get = async (path: string, options = {}) => {
    const response = await open(path, options);
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { site, hostname, port, open, get };
}

test('it serves the site’s files on the loopback address, with their types', async () => {
  const { get, hostname } = await serve({
    'index.html': page('Home'),
    '茶.html': page('Tea'),
    'assets/a.css': 'a {}',
  });
  expect(hostname).toBe('127.0.0.1');
  expect((await get('/?found=x')).body).toContain('Home');
  expect((await get(encodeURI('/茶.html'))).body).toContain('Tea');
  expect(await get('/assets/a.css')).toMatchObject({
    body: 'a {}',
    headers: { 'content-type': 'text/css; charset=utf-8' },
  });
});

test('any other address gets the page for missing addresses, with links that work at any depth', async () => {
  const { get } = await serve({
    'index.html': page('Home'),
    '404.html': page('Lost', '<base href="/docs/">'),
  });
  for (const path of [
    '/a/b/c.html',
    '/package.json',
    '/../package.json',
    '/%2e%2e/package.json',
    '/%zz',
    '//',
  ]) {
    const { status, body } = await get(path);
    expect([status, body.match(/<base[^>]*>|Lost/g)], path).toEqual([404, ['<base href="/">', 'Lost']]);
  }
});

test('of several sites, the root leads to the first, and each has its own page for missing addresses', async () => {
  const { get } = await serve({
    'en/index.html': page('Home'),
    'de/index.html': page('Start'),
    'de/404.html': page('Weg'),
  });
  expect((await get('/')).headers.location).toBe('/en/');
  expect((await get('/de')).headers.location).toBe('/de/');
  expect((await get('/de/x/y')).body).toMatch(/<base href="\/de\/">.*Weg/s);
  expect(await get('/fr/')).toMatchObject({ status: 404, body: expect.stringContaining('no such page') });
});

test('it refuses a request under another name, and anything but reading', async () => {
  const { get, port } = await serve({ 'index.html': page('Home') });
  const statusAs = async (host: string) => (await get('/', { headers: { host } })).status;
  expect(await statusAs(`localhost:${port}`)).toBe(200);
  expect(await statusAs(`example.org:${port}`)).toBe(403);
  expect(await statusAs('localhost.example.org')).toBe(403);
  expect((await get('/', { method: 'POST' })).status).toBe(405);
});

test('a page hears of each build that changes something', async () => {
  const { site, open, get } = await serve({ 'index.html': page('One') });
  const events = (await open('/.plaice/builds')).on('error', () => {});
  const nextBuild = async () => String((await once(events, 'data'))[0]).replace(/data: |\n/g, '');
  const first = await nextBuild();
  site.replace(filesOf({ 'index.html': page('One') }));
  expect((await get('/')).body).toContain(first);
  site.replace(filesOf({ 'index.html': page('Two') }));
  const second = await nextBuild();
  expect(second).not.toBe(first);
  expect((await get('/')).body).toContain(second);
});
