import { expect, test } from 'vitest';
import { FileNames } from '../../../main/workspace/files/file-names';

const SPELLINGS = ['/Café.but', '/CAFÉ.BUT', '/Cafe\u0301.but'];

test('on a disk that ignores case and Unicode form, every spelling gives the first', () => {
  const names = new FileNames((path) => path.normalize().toLowerCase());
  expect(SPELLINGS.map((path) => names.pathOf(path))).toEqual(SPELLINGS.map(() => '/Café.but'));
});

test('on a disk that tells them apart, each is a file of its own', () => {
  const names = new FileNames((path) => path);
  expect(SPELLINGS.map((path) => names.pathOf(path))).toEqual(SPELLINGS);
});

test('after a rename that changes only the case, the new spelling wins', () => {
  const names = new FileNames((path) => path.toLowerCase());
  names.pathOf('/tea.but');
  names.prefer('/Tea.but');
  expect(names.pathOf('/tea.but')).toBe('/Tea.but');
});
