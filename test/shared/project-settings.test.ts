import { expect, test } from 'vitest';
import { DIRECTIVES } from '../../main/compiler/config/table';
import { isFormat } from '../../main/compiler/formats/registry';
import { answer } from '../../main/session/features/answer';
import { LiveDocument } from '../../main/session/live/live-document';
import { planFor } from '../../main/session/live/plan';
import { TARGET_CHOICES } from '../../renderer/panes/settings/choices';
import { FONT_ROLES, withFont } from '../../renderer/panes/settings/font-roles';
import { canOpenExport } from '../../shared/ipc/export';
import { EMPTY_PROJECT, newDocument } from '../../shared/project-edits';
import { scratchFolder } from '../support/scratch';

function open(text: string) {
  const folder = scratchFolder({ 'a.but': text });
  const draft = newDocument('Manual', ['a.but']);
  const live = new LiveDocument();
  live.update({
    kind: 'plan',
    plan: planFor({ ...EMPTY_PROJECT, documents: [draft] }, folder, draft, [folder]),
  });
  return { live, draft };
}

test('every plain choice stands for a directive that accepts its options', () => {
  for (const [format, choices] of Object.entries(TARGET_CHOICES)) {
    expect(isFormat(format)).toBe(true);
    for (const choice of choices) {
      const { type } = DIRECTIVES[choice.key];
      expect(type.kind === 'boolean').toBe(choice.kind === 'flag');
      const options = choice.kind === 'options' ? choice.options.filter(([value]) => value) : [];
      expect(options.filter(([value]) => !type.accepts(value.split(' ')))).toEqual([]);
    }
  }
});

test('an inherited value comes from the sources, the theme or the default, and never from itself', async () => {
  const { live, draft } = open('\\cfg{paper-hyphenate}{no}\n\\cfg{paper-page-width}{500}');
  const own = [
    ['theme', 'modern'],
    ['paper-base-font-size', '14'],
  ];
  const keys = ['theme', 'paper-base-font-size', 'paper-hyphenate', 'paper-size', 'text-width'];
  expect(await answer(live, 'document:inherited-values', { draft, own, keys, format: 'pdf' })).toEqual({
    theme: { values: ['classic'] },
    'paper-base-font-size': { values: ['10.5'] },
    'paper-hyphenate': { values: ['false'], file: 'a.but' },
    'paper-size': { values: [] },
    'text-width': { values: ['68'] },
  });
});

test('fonts in every role set pages with no error, and a reset leaves the other roles alone', async () => {
  const { live, draft } = open('\\title T\n\n\\C{a} A \\c{b}\n\n\\e{Text} \\s{and} \\c{code}');
  const families = await answer(live, 'document:font-families', []);
  const [text, headings, code] = FONT_ROLES;
  const family = (name: string) => families.find((each) => each.name === name);
  const withCode = withFont([], code, family('Cousine'));
  const directives = withFont(withFont(withCode, text, family('DejaVu Serif')), headings, family('Arimo'));
  const { pages, errors } = await answer(live, 'document:design-pages', { draft: { ...draft, directives } });
  expect(errors).toEqual([]);
  expect(pages).toHaveLength(2);
  const reset = withFont(withFont(directives, text, undefined), headings, undefined);
  expect([...reset].sort()).toEqual([...withCode].sort());
});

test('the preview says what is wrong with a setting, and shows even an empty document', async () => {
  const { live, draft } = open('');
  const directives = [['logo', '../outside.png']];
  const { errors, pages } = await answer(live, 'document:design-pages', { draft: { ...draft, directives } });
  expect(errors).toEqual([expect.stringContaining("outside the project's folder")]);
  expect(pages).toHaveLength(1);
});

test('an export that a system might run is never opened', () => {
  const names = ['a.pdf', 'index.HTML', 'a.bat', 'a.desktop', 'a.pdf.exe', 'a.chm', 'pdf'];
  expect(names.filter(canOpenExport)).toEqual(['a.pdf', 'index.HTML']);
});
