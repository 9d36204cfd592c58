import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answer } from '../../../main/session/features/answer';
import { DOCUMENT_HANDLERS } from '../../../main/session/features/document';
import { LiveDocument } from '../../../main/session/live/live-document';
import { planFor } from '../../../main/session/live/plan';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import { type Files, scratchFolder } from '../../support/scratch';

function open(files: Files, sources = Object.keys(files), { targets = [], others = [] }: any = {}) {
  const folder = join(
    scratchFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text]))),
    'in',
  );
  const path = (name: string) => join(folder, name);
  const live = new LiveDocument();
  const document = { ...newDocument('Manual', sources), targets };
  const plan = planFor({ ...EMPTY_PROJECT, documents: [document, ...others] }, folder, document, [folder]);
  live.update({ kind: 'plan', plan });
  return { live, path, text: () => live.compiled().document.files.map(({ file }) => file.text) };
}

test('the editor’s text stands in for the disk until the file is closed', () => {
  const { live, path, text } = open({ 'a.but': 'One.' });
  live.update({ kind: 'text', path: path('a.but'), text: 'One.' });
  live.update({
    kind: 'edit',
    path: path('a.but'),
    changes: [
      { offset: 3, length: 1, text: '!' },
      { offset: 0, length: 3, text: 'Two' },
    ],
  });
  expect(text()).toEqual(['Two!']);
  live.update({ kind: 'text', path: path('a.but'), text: undefined });
  expect(text()).toEqual(['One.']);
  writeFileSync(path('a.but'), 'Three.');
  live.update({ kind: 'disk', path: path('a.but') });
  expect(text()).toEqual(['Three.']);
});

test('a missing file is an error, and the rest is compiled', () => {
  const { live, text } = open({ 'a.but': 'One.' }, ['gone.but', 'a.but']);
  expect(text()).toEqual(['One.']);
  expect(live.compiled().diagnostics).toMatchObject([{ code: 'unreadable-input' }]);
});

test('nothing outside the folder is read, whether it is named or linked', () => {
  const { live, path, text } = open({ 'a.but': '\\image{../p.png}{P}', '../secret.but': 'Secret.' }, [
    'a.but',
    '../secret.but',
    'link.but',
  ]);
  symlinkSync(path('../secret.but'), path('link.but'));
  expect(text()).toHaveLength(1);
  expect(live.compiled().outside).toEqual(['../secret.but', 'link.but', '../p.png'].map(path));
});

test('words are those that a reader meets, without code paragraphs', () => {
  const { live } = open({
    'a.but':
      '\\define{two} one two\n\n\\C{key} Title\n\n\\# no\n\nun\\e{broken} \\two - \\I{no}冷水\n\n\\c no no',
  });
  expect(DOCUMENT_HANDLERS['document:words'](undefined, live.compiled())).toBe(6);
});

test('a line is in the last section before it, even in an earlier file', () => {
  const { live, path } = open({ 'a.but': 'Before.\n\n\\C{a} First', 'b.but': 'More.\n\n\\U Last' });
  const at = (name: string, line: number) =>
    DOCUMENT_HANDLERS['document:section']({ path: path(name), line }, live.compiled());
  expect([at('a.but', 2), at('a.but', 3), at('b.but', 1), at('b.but', 3)]).toEqual([
    '',
    'Chapter 1: First',
    'Chapter 1: First',
    'Last',
  ]);
});

test('an edit that breaks another document is a problem of that document', async () => {
  const files = { 'shared.but': '\\C{a} Tea', 'admin.but': 'See \\k{a}.' };
  const others = [newDocument('Admin', ['shared.but', 'admin.but'])];
  const { live, path } = open(files, ['shared.but'], { others });
  live.update({ kind: 'text', path: path('shared.but'), text: '\\C{b} Tea' });
  expect((await answer(live, 'document:check', undefined)).problems).toEqual([]);
  expect(await answer(live, 'document:check-others', undefined)).toMatchObject([
    { index: 1, name: 'Admin', problems: [{ location: { path: path('admin.but') } }] },
  ]);
});

test('a preview has the directives of its own target, and of no other', async () => {
  const targets = [{ format: 'text', folder: 'out', directives: [['chapter', 'Lesson']] }];
  const { live } = open({ 'a.but': '\\C{a} Tea' }, ['a.but'], { targets });
  const sheet = async (format: 'text' | 'html') =>
    JSON.stringify(await answer(live, 'preview:sheet', { format, address: 'top', known: '' }));
  expect(await sheet('text')).toContain('Lesson 1');
  expect(await sheet('html')).toContain('Chapter 1');
});

test('a PDF target set to A5 previews as A5', async () => {
  const directives = [
    ['paper-page-width', '420'],
    ['paper-page-height', '595'],
  ];
  const { live } = open({ 'a.but': '\\C{a} Tea' }, ['a.but'], {
    targets: [{ format: 'pdf', folder: '.', directives }],
  });
  expect(await answer(live, 'preview:pdf', { pages: [] })).toMatchObject({ width: 420, height: 595 });
});
