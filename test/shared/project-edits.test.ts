import { expect, test } from 'vitest';
import { describeFormat } from '../../main/compiler/formats/registry';
import {
  EMPTY_PROJECT,
  moved,
  newDocument,
  newTarget,
  slug,
  withDuplicate,
} from '../../shared/project-edits';

test.each([
  [0, 2, 'before', 'bacd'],
  [0, 3, 'after', 'bcda'],
  [3, 0, 'before', 'dabc'],
  [2, 0, 'after', 'acbd'],
  [1, 1, 'after', 'abcd'],
])('moving item %i to item %i, %s it, gives %s', (from, to, place, result) => {
  expect(moved([...'abcd'], from, to, place).join('')).toBe(result);
});

test('a title makes a file name that cannot leave its folder', () => {
  expect(['../Tea & Café/2', '冷水', '..'].map(slug)).toEqual(['tea-café-2', '冷水', 'manual']);
});

test.each(['Manual', 'M'.repeat(100)])(
  'each duplicate of a document exports to folders of its own (%#)',
  (name) => {
    const document = { ...newDocument(name, ['a.but']), targets: [newTarget('pdf', name)] };
    const { documents } = withDuplicate(
      withDuplicate({ ...EMPTY_PROJECT, documents: [document] }, document),
      document,
    );
    expect(new Set(documents.map(({ targets }) => targets[0]!.folder)).size).toBe(3);
    expect(documents.map(({ sources }) => sources)).toEqual([['a.but'], ['a.but'], ['a.but']]);
  },
);

test('a new target is named after its document, and never shares a place', () => {
  const place = (format, name = 'Tea Guide', others = []) => {
    const { folder, filename } = newTarget(format, name, describeFormat(format).output, others);
    return [folder, filename].filter(Boolean).join('/');
  };
  expect(['pdf', 'site', 'html'].map((format) => place(format))).toEqual([
    'build/tea-guide/tea-guide.pdf',
    'build/tea-guide/site',
    'build/tea-guide/html',
  ]);
  expect(place('man', 'tea(8)')).toBe('build/tea-8/tea.8');
  const first = newTarget('pdf', 'Tea', describeFormat('pdf').output);
  expect(place('pdf', 'Tea', [first])).toBe('build/tea/tea-2.pdf');
});
