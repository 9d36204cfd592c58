import { existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { App, LaunchOptions } from './support/app';
import { projectFile } from './support/manual';
import { expect, test } from './support/test';

const requests: string[] = [];
const server = createServer((request, response) => response.end(String(requests.push(request.url!))));
let address = '';

test.beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
test.afterEach(() => expect(requests.splice(0), 'requests that reached the network').toEqual([]));
test.afterAll(() => void server.close());

/** A project that tries to run a script, to use the network, and to read and write outside its folder. */
async function openStrangersProject(launch: (options: LaunchOptions) => Promise<App>) {
  const raw = `<script>top.document.title='ran'</script><img src="${address}/a" onerror="top.document.title='ran'"><link rel="stylesheet" href="${address}/b">`;
  const app = await launch({
    files: {
      'secret.but': 'The secret.\n',
      'key.txt': 'The key.\n',
      'theirs/unlisted.but': 'Not in the project.\n',
      'theirs/a.but': `\\cfg{html-body-start}{${raw}}\n\\cfg{chm-extra-file}{link.txt}\n\n\\title Theirs\n\nHello.\n`,
      'theirs/p.plaice': projectFile({
        sources: ['a.but', '../secret.but'],
        targets: [
          { format: 'text', folder: '../elsewhere' },
          { format: 'chm', folder: 'out' },
        ],
      }),
    },
  });
  symlinkSync(app.path('key.txt'), app.path('theirs/link.txt'));
  const { page } = app;
  const request = (name: string, payload: unknown) =>
    page.evaluate(([name, payload]) => (window as any).plaice.request(name, payload), [name, payload]);
  return { app, page, request };
}

test('the page has no Node and no network, and stays where it is', async ({ launch }) => {
  const { app, page } = await openStrangersProject(launch);
  await expect(page.frameLocator('[aria-label=Preview] iframe').first().getByText('Hello.')).toBeVisible();
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  expect(
    await page.evaluate(
      (url) =>
        fetch(url).then(
          () => 'fetched',
          () => 'refused',
        ),
      address,
    ),
  ).toBe('refused');
  expect(await page.evaluate((url) => window.open(url), address)).toBeNull();
  expect(await page.evaluate(() => fetch('/..%2fpreload.js').then(({ status }) => status))).toBe(404);
  expect(await page.evaluate(() => fetch('/main.css').then(({ ok }) => ok))).toBe(true);
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' })),
  );
  expect(await page.title()).toBe('a.but – Manual – Plaice');
  // The session refuses too, where no page's policy applies.
  const viaSession = ({ session }: any, url: string) =>
    session.defaultSession.fetch(url).then(
      () => 'fetched',
      () => 'refused',
    );
  expect(await app.inMain(viaSession, address)).toBe('refused');

  const left = ({ BrowserWindow }: any, url: string) =>
    new Promise((resolve) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      webContents.once('will-frame-navigate', (event: any) => resolve(!event.defaultPrevented));
      webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    });
  expect(await app.inMain(left, address)).toBe(false);

  // Chromium logs each refusal, in words that differ between its versions.
  const unexpected = app.main
    .takeErrors()
    .filter((error) => !/Content Security Policy|status of 404/.test(error));
  expect(unexpected).toEqual([]);
});

test('only web and mail links open, and outside the app', async ({ launch }) => {
  const { app, request } = await openStrangersProject(launch);
  for (const url of [`file://${app.path('key.txt')}`, 'javascript:void 0', 'plaice://app/index.html']) {
    expect((await request('app:open-link', url)).error).toContain('only http, https and mailto');
  }
  for (const url of [`${address}/c`, 'mailto:a@example.com']) await request('app:open-link', url);
  expect(await app.opened()).toEqual([`${address}/c`, 'mailto:a@example.com']);
});

test('the page cannot reach files that the user did not open', async ({ launch }) => {
  const { app, page, request } = await openStrangersProject(launch);
  const unlisted = app.path('theirs/unlisted.but');
  const listing = {
    strict: false,
    words: [],
    documents: [{ name: 'x', sources: ['unlisted.but'], fonts: [], directives: [], targets: [] }],
  };
  const attempts: [string, unknown][] = [
    ['buffer:open', app.path('secret.but')],
    ['buffer:open', unlisted],
    ['project:focus', unlisted],
    ['project:open', [unlisted]],
    ['project:add-files', [unlisted]],
    ['project:update', listing],
    ['project:rename-file', { path: unlisted, name: 'b.but' }],
    ['app:reveal', unlisted],
  ];
  for (const [name, payload] of attempts)
    expect((await request(name, payload)).error, name).toContain('not one of the files that you opened');
  expect((await request('project:create-file', { name: '../new.but' })).error).toContain(
    'within the project',
  );
  expect(await page.evaluate(() => (window as any).plaice.acceptDrop([new File([], 'key.txt')]))).toEqual([]);
  expect(
    await page.evaluate((path) => (window as any).plaice.acceptDrop([{ path }]).catch(() => []), unlisted),
  ).toEqual([]);
});

test('an export asks before it reads or writes outside', async ({ launch }) => {
  const { app, page } = await openStrangersProject(launch);
  const summary = page.locator('.export-summary');
  await app.answer('Allow Once', 'Allow Once', 'Cancel');
  await app.menu('export.all');
  await expect(summary).toContainText('Cancelled');
  const asked = (await app.dialogs()).map(({ message, detail }) => [
    /read|write/.exec(message)?.[0],
    detail.split('\n')[0],
  ]);
  expect(asked).toEqual([
    ['read', app.path('secret.but')],
    ['read', app.path('key.txt')],
    ['write', app.path('elsewhere')],
  ]);
  expect(['elsewhere', 'theirs/out'].filter((name) => existsSync(app.path(name)))).toEqual([]);
  await app.answer('Allow Once', 'Allow Once', 'Allow Once');
  await app.menu('export.all');
  await expect(summary).toContainText('Exported 2 targets');
  expect(app.read('elsewhere/output.txt')).toContain('The secret.');
});

test('a source outside the folder is read only once it is allowed', async ({ launch }) => {
  const { app } = await openStrangersProject(launch);
  await expect(app.row('Files', 'secret.but')).toContainText('outside');
  await expect(app.statusBar).toContainText('2 words');
  await app.answer('Allow');
  await app.button('Review…').click();
  await expect(app.statusBar).toContainText('4 words');
  await app.row('Files', 'secret.but').click();
  await expect(app.editor).toContainText('The secret.');
});
