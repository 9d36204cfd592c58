import { readdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { storeOutputs } from '../../../main/workspace/build/store-outputs';
import { filesIn, scratchFolder } from '../../support/scratch';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
afterEach(() => vi.mocked(renameSync).mockReset());
const real = await vi.importActual<typeof import('node:fs')>('node:fs');

/** Renames fail with this code for as long as `isBlocked` says so. */
function blockRenames(code: string, isBlocked: (from: string, to: string) => boolean) {
  vi.mocked(renameSync).mockImplementation((from, to) => {
    if (isBlocked(basename(String(from)), basename(String(to))))
      throw Object.assign(new Error(code), { code });
    real.renameSync(from, to);
  });
}

function rebuild() {
  const folder = scratchFolder({ 'a.txt': 'old', 'a.pdf': 'old' });
  const outputs = ['a.txt', 'fresh', 'pages/one', 'a.pdf'].map((name) => ({
    target: { format: 'text', folder } as const,
    name,
    path: join(folder, name),
    bytes: Buffer.from('new'),
    namedByDocument: false,
    makesFolder: true,
  }));
  const errors = storeOutputs(outputs, { inputs: [] });
  const files = Object.fromEntries(
    Object.entries(filesIn(folder)).map(([name, bytes]) => [name, `${bytes}`]),
  );
  return { errors, files, names: readdirSync(folder) };
}

test('when a viewer holds the last output, those before it are put back', () => {
  blockRenames('EBUSY', (from, to) => to === 'a.pdf' && from.endsWith('.tmp'));
  expect(rebuild()).toEqual({
    errors: [
      expect.objectContaining({
        message: 'cannot write "a.pdf": another program may have it open',
        hint: expect.stringContaining('The old outputs are unchanged'),
      }),
    ],
    files: { 'a.pdf': 'old', 'a.txt': 'old' },
    names: ['a.pdf', 'a.txt'],
  });
});

test('a rename that is blocked for a moment is tried again', () => {
  let refusals = 2;
  blockRenames('EBUSY', (_, to) => to === 'a.pdf' && refusals-- > 0);
  const { errors, files } = rebuild();
  expect(refusals).toBeLessThan(0);
  expect([errors, files]).toEqual([[], { 'a.pdf': 'new', 'a.txt': 'new', fresh: 'new', 'pages/one': 'new' }]);
});

test('an old output that cannot be put back is kept, and named', () => {
  blockRenames('EIO', (from, to) => to === 'fresh' || from.endsWith('.old'));
  const { errors, files } = rebuild();
  const backup = /kept as "(.*)"/.exec(errors[0]!.hint)![1]!;
  expect(errors[0]!.hint).not.toContain('unchanged');
  expect(files[basename(backup)]).toBe('old');
});
