import { randomBytes } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { VersionStore } from '../../../main/workspace/history/version-store';
import { filesIn, scratchFolder } from '../../support/scratch';

const DAY = 86_400_000;

function open(megabytes = 1) {
  const folder = scratchFolder();
  const store = new VersionStore(folder, { days: 30, megabytes });
  const texts = async (path = '/a') =>
    Promise.all(
      (await store.versions(path)).map(({ time }) => store.text(path, time).catch((error) => error.message)),
    );
  return { folder, store, texts };
}

test('a version is stored as the documents say', async () => {
  const { folder, store } = open();
  await store.add('/a', 'Tea\n', 'save', 5);
  const [[name, bytes]] = Object.entries(filesIn(folder)) as any;
  expect(name).toMatch(/^[0-9a-f]{32}\/5\.save\.json\.gz$/);
  expect(JSON.parse(String(gunzipSync(bytes)))).toEqual({ version: 1, path: '/a', text: 'Tea\n' });
});

test('versions keep their order when the clock goes back, and a repeat is not kept', async () => {
  const { store, texts } = open();
  for (const [text, time] of [
    ['one', 900],
    ['two', 100],
    ['two', 950],
    ['one', 100],
  ] as const)
    await store.add('/a', text, 'save', time);
  expect(await texts()).toEqual(['one', 'two', 'one']);
});

test('autosaves leave one version a minute, and never replace a save', async () => {
  const { store, texts } = open();
  await store.add('/a', 'saved', 'save', 1000);
  for (const time of [2000, 59_000, 61_000, 62_000]) await store.add('/a', `at ${time}`, 'autosave', time);
  expect(await texts()).toEqual(['at 62000', 'at 59000', 'saved']);
});

test('pruning removes what is too old, then the oldest of any file, and nothing that is not a version', async () => {
  const { folder, store, texts } = open(0.25);
  const large = () => randomBytes(100_000).toString('base64');
  await store.add('/old', 'old', 'save', DAY);
  await store.add('/small', 'small', 'save', 2 * DAY);
  writeFileSync(join(folder, 'notes.txt'), 'mine');
  await store.prune(32 * DAY);
  expect([await texts('/old'), await texts('/small')]).toEqual([[], ['small']]);

  for (const [day, path] of ['/a', '/b', '/a'].entries())
    await store.add(path, large(), 'save', (day + 3) * DAY);
  await store.prune(6 * DAY);
  expect(
    [await store.versions('/a'), await store.versions('/b')].flat().map(({ time }) => time / DAY),
  ).toEqual([5, 4]);
  expect(readdirSync(folder)).toHaveLength(3);
  expect(readdirSync(folder)).toContain('notes.txt');
});

test('a damaged or newer version spoils no other', async () => {
  const { folder, store, texts } = open();
  await store.add('/a', 'whole', 'save', 1);
  const contents = [
    '',
    gzipSync('{"version":1,"text":"cut"}').subarray(0, 20),
    gzipSync('null'),
    gzipSync('{"version":2}'),
  ];
  contents.forEach((content, at) =>
    writeFileSync(join(folder, readdirSync(folder)[0]!, `${at + 2}.save.json.gz`), content),
  );
  await store.add('/a', 'later', 'save', 9);
  expect(await texts()).toEqual([
    'later',
    'This version was kept by a newer Plaice.',
    ...Array(3).fill('This version is damaged.'),
    'whole',
  ]);
});

test('a renamed file has the versions of its old name', async () => {
  const { store, texts } = open();
  await store.add('/a', 'old', 'save', 1);
  await store.add('/b', 'new', 'save', 2);
  await store.copy('/a', '/b');
  expect(await texts('/b')).toEqual(['new', 'old']);
});
