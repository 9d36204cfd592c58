import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openSession } from '../support';

const MANUAL = { Manual: ['a.but'] };

test('a binary file is refused, but not a source with a stray control character, nor one in UTF-16', () => {
  const { buffer } = openSession({
    'picture.png': readFileSync('test/cases/kettle/kettle.png'),
    'stray.but': 'Tea\0\n',
    'wide.but': Buffer.from('\ufeffTea and milk\n', 'utf16le'),
  });
  expect(() => buffer('picture.png')).toThrow('picture.png could not be opened: it is not a text file.');
  expect([buffer('stray.but').file.text, buffer('wide.but').file.text]).toEqual([
    'Tea\0\n',
    'Tea and milk\n',
  ]);
});

test('a style sheet is plain text, and the document stays the one that is compiled', () => {
  const { session, buffer, path } = openSession({ 'a.but': 'Tea', 'site.css': 'p { margin: 0 }' }, MANUAL);
  session.access.grant(path('site.css'));
  session.project.focusFile(path('site.css'));
  expect(['a.but', 'site.css'].map((name) => session.buffers.describe(buffer(name)).isMarkup)).toEqual([
    true,
    false,
  ]);
  expect(session.project.workspace.sources).toEqual([path('a.but')]);
});

test('another path to a file gives the same buffer, by the name that the project has for it', () => {
  const { session, buffer, path } = openSession({ 'a.but': 'Tea' }, MANUAL);
  symlinkSync(path('a.but'), path('link.but'));
  session.access.grant(path('link.but'));
  expect(buffer('link.but').file.path).toBe(path('a.but'));
  expect(buffer('link.but')).toBe(buffer('a.but'));
});

test('a file that another window has open is refused', () => {
  const { buffer, elsewhere, path } = openSession({ 'a.but': 'Tea' });
  elsewhere.add(path('a.but'));
  expect(() => buffer('a.but')).toThrow('a.but is open in another window.');
});

test('the project’s files are those of every document, each once, with the documents that list it', () => {
  const { session } = openSession({ 'a.but': '' }, { User: ['a.but'], Admin: ['b.but', 'a.but'] });
  expect(session.project.files()).toMatchObject([
    { name: 'a.but', status: 'present', documents: ['User', 'Admin'] },
    { name: 'b.but', status: 'missing', documents: ['Admin'] },
  ]);
});
