import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ReadGuard } from '../../../main/session/live/read-guard';
import { scratchFolder } from '../../support/scratch';

function guarding(...places: string[]) {
  const folder = scratchFolder({ 'in/a.but': '', 'in-too/b.but': '', 'out/c.but': '', 'out/d.but': '' });
  const path = (name: string) => join(folder, name);
  symlinkSync(path('out'), path('in/link'), 'junction');
  return { guard: new ReadGuard(places.map(path)), path };
}

test.each([
  ['in/a.but', true],
  ['in/not/there/yet.but', true],
  ['out/c.but', false],
  ['in-too/b.but', false],
  ['in/link/c.but', false],
  ['in/link/not-there.but', false],
])('may %s be read by a project in "in"? %s', (name, allowed) => {
  const { guard, path } = guarding('in');
  expect(guard.allows(path(name))).toBe(allowed);
  expect([...(allowed ? guard.allowed : guard.refused)]).toEqual([path(name)]);
});

test('allowing one file outside does not allow its neighbours', () => {
  const { guard, path } = guarding('in', 'out/c.but');
  expect(['out/c.but', 'in/link/c.but', 'out/d.but'].map(path).map(guard.allows)).toEqual([
    true,
    true,
    false,
  ]);
});

test('with no readable place, only untitled files are allowed', () => {
  const { guard, path } = guarding();
  expect(['untitled:Untitled 1', path('in/a.but')].map(guard.allows)).toEqual([true, false]);
});
