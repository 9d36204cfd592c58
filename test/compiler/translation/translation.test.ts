import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../main/compiler/source/source-file';
import { BLANK_ENTRY, type Entry, isHeader, statusOf } from '../../../main/compiler/translation/catalogue';
import { documentMessages, mergeMessages } from '../../../main/compiler/translation/merge';
import { readCatalogue } from '../../../main/compiler/translation/read-po';
import { Translation } from '../../../main/compiler/translation/translation';
import { newHeader, writeCatalogue } from '../../../main/compiler/translation/write-po';
import { compileText, places, render, testHost } from '../../support/compile';
import { scratchFolder } from '../../support/scratch';

const read = (text: string | Buffer) => readCatalogue('de.po', Buffer.from(text));
const entry = (original: string, translation: string, more: Partial<Entry> = {}): Entry => ({
  ...BLANK_ENTRY,
  original,
  translations: [translation],
  ...more,
});
const catalogue = (...entries: Entry[]) => writeCatalogue([newHeader('tea', 'de'), ...entries]);
const translator = (...entries: Entry[]) => new Translation(read(catalogue(...entries)));
const merge = (source: string, old: readonly Entry[] = [], files = {}) =>
  mergeMessages(documentMessages([new SourceFile('a.but', source)], testHost({ files })), old).filter(
    (each) => !isHeader(each),
  );
const withoutPlaces = (entries: readonly Entry[]) =>
  entries.filter((each) => !isHeader(each)).map((each) => ({ ...each, place: undefined }));

const MANUAL = String.raw`\title The \e{Tea}
book

\cfg{winhelp-contents-titlepage}{Start page}
\cfg{text-width}{60}

\define{pot} tea pot

\C{a} \ii{Warming}

\H{q}{Question} Why wait?

Warm the \pot and
the \i{cup}.  See \k{q}.

\n{one} Boil

\lcont{
\c boil water
\e bbbb
}

\dt \e{Strength}

\dd How long

\IM{cup} cups
`;

describe('extraction', () => {
  test('makes a message of each paragraph, heading, cell and caption, with its place and section', () => {
    const source =
      '\\C{a} Tea\n\nOne\ntwo.\n\n\\table{\n\\tr Small \\| \\c{a\\|b} c \\| 12\n}\n\n\\caption{t} Sizes\n\n\\c code\n\n' +
      '\\if{win}{\n\\include{w.but}\n}\\else{\n\\b One two.\n}';
    expect(
      merge(source, [], { 'w.but': 'Windows' }).map((each) => [
        each.original,
        ...each.extractedComments,
        ...each.references,
      ]),
    ).toEqual([
      ['Tea', 'heading', 'a.but:1'],
      ['One two.', 'paragraph, in: Tea', 'a.but:3', 'a.but:17'],
      ['Small', 'cell, in: Tea', 'a.but:7'],
      ['\\c{a\\|b} c', 'cell, in: Tea', 'a.but:7'],
      ['Sizes', 'caption, in: Tea', 'a.but:10'],
      ['Windows', 'paragraph', 'w.but:1'],
    ]);
  });
});

describe('a translated build', () => {
  test('has the language of its catalogue, falls back to the original, and says how often', async () => {
    const { text, diagnostics } = await render('text', '\\C{a} Tea\n\nFill\nit.\n\nPour it.\n\nWait.', {
      translator: translator(
        entry('Tea', 'Tee'),
        entry('Fill it.', 'Füllen.'),
        entry('Pour it.', 'Gießen.', { flags: ['fuzzy'] }),
      ),
    });
    expect(text.replace(/\s+/g, ' ')).toMatch(/Kapitel 1: Tee -+ Füllen. Pour it. Wait./);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'de.po translates 2 of 4 messages; 1 fuzzy and 1 untranslated are left in the original language',
    ]);
  });

  test.each([
    ['Siehe \\e{\\k{a}.', 'error bad-translation'],
    ['Siehe \\k{a}. \\include{secret}', 'error bad-translation'],
    ['Siehe \\k{a} \\wo.', 'error unknown-command'],
    ['Siehe oben.', 'warning translation'],
  ])('reports %j at its line in the catalogue', (translation, problem) => {
    const po = catalogue(entry('Tea', 'Tee'), entry('See \\k{a}.', translation));
    const { diagnostics } = compileText('\\C{a} Tea\n\nSee \\k{a}.', {
      translator: new Translation(read(po)),
    });
    const [severity, code] = problem.split(' ');
    expect(places(diagnostics)).toEqual([`de.po:${po.trimEnd().split('\n').length}:1 ${code}`]);
    expect(diagnostics[0].severity).toBe(severity);
  });

  test('reports a mistake of the source at its place there', () => {
    const { diagnostics } = compileText('One\ntwo\nthree\n\n\\b \\k{no}', {
      translator: translator(entry('One two three', 'Eins')),
    });
    expect(places(diagnostics)).toEqual(['a.but:5:4 unknown-keyword']);
  });

  test("has the text of po4a's translated source, from po4a's catalogue", async () => {
    const folder = scratchFolder({ 'a.but': MANUAL });
    const run = (...words: string[]) =>
      execFileSync(words[0], words.slice(1), { cwd: folder, stdio: 'pipe' });
    run('po4a-updatepo', '-f', 'halibut', '-m', 'a.but', '-p', 'de.po');
    // Every word outside the markup is "translated" by a changed vowel.
    const pseudo = (text: string) =>
      text.replace(/\\cfg\{[^}]*\}|\\k\{\w+\}|\\\w+|^\{one\}|[aeiou]/g, (each) =>
        each.length > 1 ? each : 'ü',
      );
    const entries = read(readFileSync(join(folder, 'de.po'))).entries.filter((each) => !isHeader(each));
    const po = catalogue(...entries.map((each) => ({ ...each, translations: [pseudo(each.original)] })));
    writeFileSync(join(folder, 'de.po'), po);
    run('po4a-translate', '-f', 'halibut', '-L', 'UTF-8', '-m', 'a.but', '-p', 'de.po', '-l', 'de.but');
    const theirs = await render('text', readFileSync(join(folder, 'de.but')), {
      overrides: [['language', 'de']],
    });
    const ours = await render('text', MANUAL, { translator: new Translation(read(po)) });
    expect([ours.text, places(ours.diagnostics)]).toEqual([theirs.text, []]);
    expect(ours.text).toContain('büül wütür');
    expect(merge(MANUAL, read(po).entries).map(statusOf)).not.toContain('untranslated');
  });
});

describe('merging', () => {
  const old = [
    entry('Fill the kettle with water.', 'Füllen.', { translatorComments: ['Short, please'] }),
    entry('Pour it\nslowly.', 'Gießen.'),
    entry('Gone for good.', 'Weg.'),
    entry('Back again.', 'Zurück.', { obsolete: true }),
  ];

  test('marks what changed, ignores wrapping, and drops nothing', () => {
    expect(
      merge('Fill the kettle with cold water.\n\nPour\nit slowly.\n\nBack again.\n\nNew.', old),
    ).toMatchObject([
      {
        translations: ['Füllen.'],
        flags: ['fuzzy'],
        previous: old[0].original,
        translatorComments: ['Short, please'],
      },
      { translations: ['Gießen.'], flags: [] },
      { translations: ['Zurück.'], obsolete: false },
      { original: 'New.', translations: [''] },
      { translations: ['Weg.'], obsolete: true },
    ]);
  });

  test('keeps every translation through any change of the source, and gettext accepts the result', () => {
    const paragraph = fc
      .array(fc.constantFrom('tea', 'pot', '"hot"', '\\\\', 'water', '水'), { minLength: 1, maxLength: 20 })
      .map((words) => words.join(' '));
    const source = fc.array(paragraph, { maxLength: 6 }).map((each) => each.join('\n\n'));
    const folder = scratchFolder();
    fc.assert(
      fc.property(source, source, (before, after) => {
        const translated = merge(before).map((each, at) => ({
          ...each,
          translations: [`T${at} ${each.original}`],
        }));
        const merged = merge(after, translated);
        expect(merged.flatMap((each) => each.translations)).toEqual(
          expect.arrayContaining(translated.flatMap((each) => each.translations)),
        );
        writeFileSync(join(folder, 'de.po'), catalogue(...merged));
        execFileSync('msgfmt', ['--check-format', '-o', 'de.mo', 'de.po'], { cwd: folder });
        const rewrapped = execFileSync('msgmerge', ['-q', '--previous', '-w', '30', 'de.po', 'de.po'], {
          cwd: folder,
        });
        const essence = (entries) =>
          withoutPlaces(entries).map((each) => [
            each.original,
            each.translations,
            each.flags,
            each.previous,
            each.obsolete,
          ]);
        expect(essence(read(rewrapped).entries)).toEqual(essence(merged));
      }),
      { seed: 3, numRuns: 30 },
    );
  });
});

describe('reading a catalogue', () => {
  const entries = [
    entry('A "long" line, '.repeat(9), 'Größe\n'),
    entry('Old', 'Alt', { obsolete: true, previous: 'Older' }),
  ];
  const po = catalogue(...entries);

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${po.replaceAll('\n', '\r\n')}`)],
    ['Latin-1', iconv.encode(po.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['UTF-16', iconv.encode(po, 'utf16')],
    ['no blank lines, and indents', Buffer.from(po.replace(/\n+/g, '\n  '))],
  ])('with %s', (_, bytes) => {
    expect([withoutPlaces(read(bytes).entries), read(bytes).diagnostics]).toEqual([
      withoutPlaces(read(po).entries),
      [],
    ]);
  });

  test.each([
    ['msgid "a"\nmsgstr "b', 2],
    ['msgid "a"\nmsgstr "\\k{b}"', 2],
    ['msgid "a"\nmsgstr "b"c"', 2],
    ['msgid "a"\n\nmsgid "b"\nmsgstr "c"', 1],
    ['msgid "a"\nmsgstr "b"\n\nmsgid "a"\nmsgstr "c"', 4],
    ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 3],
    ['', 1],
  ])('the damage in %j is an error on line %i', (text, line) => {
    expect(places(read(text).diagnostics)).toEqual([`de.po:${line}:1 bad-catalogue`]);
  });

  test('damage anywhere is reported within the file, or what is read can be written and read again', () => {
    const pieces = [
      '"',
      '\\',
      '\n',
      '\r',
      '#',
      '#~ ',
      '#| ',
      '#, ',
      'msgid ',
      'msgstr ""',
      'msgctxt "c"\n',
      '\\0',
      '\xff',
    ];
    const edit = fc.tuple(fc.nat(po.length), fc.nat(12), fc.constantFrom('', ...pieces));
    const numRuns = Number(process.env.PLAICE_SEEDS ?? 500);
    for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed: 20, numRuns })) {
      const text = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), po);
      const { entries, diagnostics, file } = read(text);
      for (const { span } of diagnostics) expect(span!.end, text).toBeLessThanOrEqual(file.text.length);
      if (diagnostics.length > 0) continue;
      const again = read(writeCatalogue(entries));
      const work = (all: readonly Entry[]) =>
        withoutPlaces(all).map((each) => [each.original, each.translations]);
      expect([again.diagnostics, work(again.entries)], text).toEqual([[], work(entries)]);
    }
  });
});
