import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readJournals } from '../../../main/workspace/recovery/read-journals';
import { windowsToRestore } from '../../../main/workspace/settings/restore';
import { StateSchema, storedWindows } from '../../../main/workspace/settings/state';
import { StoredFile } from '../../../main/workspace/settings/stored-file';
import { scratchFolder } from '../../support/scratch';

const bounds = { x: 1, y: 2, width: 900, height: 700, maximized: false };

function windowsIn(state: object) {
  const folder = scratchFolder({ 'state.json': JSON.stringify({ version: 1, ...state }) });
  return storedWindows(new StoredFile(join(folder, 'state.json'), StateSchema, expect.unreachable).value);
}

async function journalled(...windows: (string | undefined)[]) {
  const entry = {
    version: 1,
    path: '/a.but',
    text: 'Tea',
    original: '',
    reading: {},
    conversion: {},
    known: [],
  };
  const files = windows.map((window, at) => [`${at}.1.json`, JSON.stringify({ ...entry, window })]);
  return (await readJournals(scratchFolder(Object.fromEntries(files)))).entries;
}

test('window state from before there were several windows gives one, as it was', () => {
  const old = { window: bounds, layout: { pane: 'index' }, visits: [{ paths: ['/a.plaice'] }] };
  expect(windowsIn({ ...old, reopen: true })).toMatchObject([
    { paths: ['/a.plaice'], bounds, layout: old.layout },
  ]);
  expect(windowsIn({ ...old, reopen: false })).toMatchObject([{ paths: [], bounds }]);
});

const TWO = {
  windows: [
    { id: 'a', paths: ['/a.plaice'] },
    { id: 'b', paths: ['/b.plaice'] },
  ],
};

test('unsaved work goes to its own window, and an older journal that names none is still recovered', async () => {
  const [own, older, stray] = await journalled('b', undefined, 'closed');
  expect(windowsToRestore(windowsIn(TWO), [own, older, stray], false)).toMatchObject({
    restored: [{ work: [] }, { work: [own] }],
    homeless: [{ unsaved: { text: 'Tea' } }, stray],
  });
});

test('a launch that names files restores only the windows with unsaved work', async () => {
  const { restored } = windowsToRestore(windowsIn(TWO), await journalled('b'), true);
  expect(restored.map(({ window }) => window.id)).toEqual(['b']);
});
