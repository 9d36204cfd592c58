import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { answer } from '../../../main/session/features/answer';
import { LiveDocument } from '../../../main/session/live/live-document';
import { planFor } from '../../../main/session/live/plan';
import { EMPTY_PROJECT, newDocument, newEdition, newTarget } from '../../../shared/project-edits';
import { type Files, scratchFolder } from '../../support/scratch';

const FLAGS = '\\cfg{flags}{win}\n\n';
const EDITIONS = [newEdition('Linux'), { ...newEdition('Windows'), flags: ['win'] }];

function open(files: Files, { document = {}, editions = EDITIONS, plan = {} }: any = {}) {
  const folder = scratchFolder(files);
  const targets = ['text', 'man'].map((format) => newTarget(format, 'Manual'));
  const manual = { ...newDocument('Manual', ['a.but']), targets, ...document };
  const live = new LiveDocument();
  const project = { ...EMPTY_PROJECT, documents: [manual], editions };
  live.update({ kind: 'plan', plan: { ...planFor(project, folder, manual, [folder]), ...plan } });
  return {
    live,
    folder,
    type: (name: string, text: string) => live.update({ kind: 'text', path: join(folder, name), text }),
    /** Each as its file, line and code, and then where it occurs. */
    async remaining() {
      const problems = (await answer(live, 'document:check-others', undefined)).flatMap(
        (each) => each.problems,
      );
      return problems.map(({ location, code, onlyIn = [] }) =>
        [location && `${relative(folder, location.path)}:${location.range.startLineNumber}`, code, ...onlyIn]
          .join(' ')
          .trim(),
      );
    },
  };
}

test('problems name the editions and formats that have them', async () => {
  const lines = [
    '\\all',
    '\\if{win}{\\k{a}}',
    '\\if{man}{\\k{b}}',
    '\\if{win and text}{\\k{c}}',
    '\\if{pdf}{\\k{d}}',
  ];
  const { live, remaining } = open({ 'a.but': FLAGS + lines.join('\n') });
  expect(live.compiled().diagnostics.map(({ code }) => code)).toEqual(['unknown-command']);
  expect((await remaining()).sort()).toEqual([
    'a.but:4 unknown-keyword Windows',
    'a.but:5 unknown-keyword Man Page',
    'a.but:6 unknown-keyword Windows Plain Text',
  ]);
});

test('included files are found in every edition, and their unsaved text counts', async () => {
  const source = `${FLAGS}\\if{win}{\n\\include{b.but}\n}\n\n\\listing{c}{c.c}`;
  const { live, folder, type, remaining } = open({ 'a.but': source, 'b.but': 'Fine.', 'c.c': 'int c;' });
  expect(await answer(live, 'document:named-files', undefined)).toEqual([
    { included: [join(folder, 'b.but')], others: [join(folder, 'c.c')] },
  ]);
  type('b.but', '\n\\oops');
  expect(await remaining()).toEqual(['b.but:2 unknown-command Windows']);
  const [found] = await answer(live, 'document:check-others', undefined);
  expect(found!.problems[0]!.hint).toContain('included at a.but:4.');
});

test('an include or a checked file outside the folder waits for permission', () => {
  const { live, folder } = open(
    { 'a.but': '\\include{../b.but}' },
    { document: { checks: { topics: '../c.h' } } },
  );
  expect(live.compiled().outside.map((path) => relative(join(folder, '..'), path))).toEqual(['b.but', 'c.h']);
});

test("the checks' findings are problems, and follow the editor's text", async () => {
  const files = { 'a.but': `${FLAGS}\\if{win}{--tray}`, 'help.txt': '  --tray  a\n  --boil  b' };
  const { type, remaining } = open(files, { document: { checks: { options: 'help.txt' } } });
  expect(await remaining()).toEqual(['help.txt:2 undescribed-option']);
  type('help.txt', '  --tray  a');
  expect(await remaining()).toEqual([]);
});

test('what is hidden depends on the edition and on the preview', async () => {
  const hidden = async (edition: number, preview: string) => {
    const { live } = open({ 'a.but': `${FLAGS}A \\if{win}{B} \\if{man}{C}` }, { plan: { edition } });
    return (await answer(live, 'document:hidden', preview)).map(({ condition }) => condition);
  };
  expect([await hidden(0, 'html'), await hidden(1, 'html'), await hidden(1, 'man')]).toEqual([
    ['win', 'man'],
    ['man'],
    [],
  ]);
});

test('the outline has hidden sections in their places, and can go to them', async () => {
  const { live } = open({
    'a.but': `${FLAGS}\\C{a} A\n\n\\include{b.but}\n\n\\C{d} D`,
    'b.but': '\\C{b} B\n\n\\only{win}\n\n\\H{c} C',
  });
  const rows = JSON.parse((await answer(live, 'outline:rows', { known: '' })).json!);
  expect(rows.map((row: any) => `${row.number || row.hiddenUnless} ${row.text}`)).toEqual([
    '1 A',
    'win B',
    'win C',
    '2 D',
  ]);
  expect((await answer(live, 'outline:locate', rows[2].id)).range.startLineNumber).toBe(5);
});

test('only previews are translated, with the unsaved text of the catalogue', async () => {
  const editions = [{ ...newEdition('Deutsch'), catalogue: 'de.po' }];
  const { live, type, remaining } = open({ 'a.but': 'Tea', 'de.po': '' }, { editions });
  expect(await remaining()).toContain('untranslated');
  type('de.po', 'msgid "Tea"\nmsgstr "Tee"\n');
  const { document, asExported } = live.compiled();
  expect([document, asExported('text')].map(({ files }) => files[0]!.file.text)).toEqual(['Tea', 'Tee']);
});

test('a preview shows the target that was chosen', () => {
  const targets = ['One', 'Two'].map((word) => ({
    ...newTarget('text', word),
    directives: [['chapter', word]],
  }));
  const word = (shownTargets: number[]) =>
    open({ 'a.but': 'A.' }, { document: { targets }, plan: { shownTargets } })
      .live.compiled()
      .asExported('text')
      .settings.get('chapter');
  expect([word([]), word([1])]).toEqual(['One', 'Two']);
});
