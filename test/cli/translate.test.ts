import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plaiceIn, runPlaice } from '../support/command';

const SOURCES = {
  'doc/a.but': '\\C{a} Tea\n\n\\include{parts/b.but}',
  'doc/parts/b.but': 'Fill the kettle.',
};

test('a template of a project has places relative to the project', () => {
  const project = { version: 1, documents: [{ name: 'Tea', sources: ['a.but'] }] };
  const { stdout, status } = runPlaice(['--pot=-', 'doc/tea.plaice'], {
    ...SOURCES,
    'doc/tea.plaice': JSON.stringify(project),
  });
  expect([status, stdout.match(/^#: .*/gm)]).toEqual([0, ['#: a.but:1', '#: parts/b.but:1']]);
});

test('a catalogue is started, translated, and goes stale with its original', () => {
  const { folder, stderr } = runPlaice(['--update-translation=de.po', 'doc/a.but'], SOURCES);
  const po = join(folder, 'de.po');
  expect(stderr).toBe('plaice: de.po: 0 translated, 0 fuzzy, 2 untranslated, 0 obsolete\n');
  writeFileSync(po, readFileSync(po, 'utf8').replace('kettle."\nmsgstr "', '$&Kessel füllen.'));
  writeFileSync(join(folder, 'doc/parts/b.but'), 'Fill the red kettle.');
  expect(plaiceIn(folder, ['--update-translation=de.po', 'doc/a.but']).stderr).toContain('1 fuzzy');
  expect(readFileSync(po, 'utf8')).toMatch(
    /Language: de\\n[^]*#\| msgid "Fill the kettle."\n.*\nmsgstr "Kessel füllen."/,
  );
});

test.each([
  ['is cut short', 'msgid "Tea"\nmsgstr "Tee', 'de.po:2: this string is not closed'],
  [
    'has bad bytes',
    Buffer.from(
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8"\n\nmsgid "Tea"\nmsgstr "T\xe9"',
      'latin1',
    ),
    'de.po:5:',
  ],
])('a catalogue that %s is left as it is', (_, po, message) => {
  const { folder, status, stderr } = runPlaice(['--update-translation=de.po', 'doc/a.but'], {
    ...SOURCES,
    'de.po': po,
  });
  expect([status, readFileSync(join(folder, 'de.po'))]).toEqual([1, Buffer.from(po)]);
  expect(stderr).toContain(message);
});
