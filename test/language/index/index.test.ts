import { expect, test } from 'vitest';
import type { Document, IndexEntry } from '../../../main/compiler/document/model';
import type { Edit } from '../../../main/language/edits';
import {
  addEntry,
  addSee,
  addWording,
  mergeEntries,
  deleteEntry,
  renameEntry,
} from '../../../main/language/index/entries';
import { entryWithId, indexView } from '../../../main/language/index/view';
import { inMemory } from '../in-memory';

const TEXT = '\\C{a} A\n\n\\i{frog} \\i\\c{grep}\n\n\\H{b} B\n\n\\i{frogs} \\i{toad}\n';

function listing(document: Document) {
  const { entries, sections } = indexView(document);
  return entries.map(
    ({ text, places, see = [] }) =>
      `${text}: ${[...places.map((place) => sections[place].number), ...see].join(', ')}`,
  );
}

/** Changes an index file that follows TEXT, and checks that the result is sound and the text untouched. */
function changed(lines: string, change: (document: Document, entry: (id: string) => IndexEntry) => Edit[]) {
  const { document, after } = inMemory({ 'text.but': TEXT, 'index.but': lines });
  const files = after(change(document, (id) => entryWithId(document, id)));
  const result = inMemory(files);
  expect([files['text.but'], result.diagnostics]).toEqual([TEXT, []]);
  return { lines: files['index.but'], listing: listing(result.document) };
}

test('the index is listed as it will print, with places, styles and "see"', () => {
  const { document } = inMemory(`${TEXT}\n\\IM{frog}{frogs} frog\n\n\\see{newt} toad`);
  expect(listing(document)).toEqual(['frog: 1, 1.1', 'grep: 1', 'newt: see toad', 'toad: 1.1']);
  expect(indexView(document).entries[1]).toMatchObject({
    id: '\\c{grep}',
    runs: [{ text: 'grep', style: 'code' }],
  });
});

test('renaming an entry writes an \\IM for it', () => {
  expect(
    changed('', (document, entry) => renameEntry(document, entry('\\c{grep}'), '\\cw{grep} command')).lines,
  ).toBe('\\IM{grep} \\cw{grep} command\n');
});

test('renaming rewrites the \\IM that an entry has, and each "see" that names it', () => {
  const lines = '\\IM{toad} toads\n\\IM{toad} warts,\ncauses of\n\n\\see{newt} toads\n';
  expect(changed(lines, (document, entry) => renameEntry(document, entry('toads'), 'Bufo')).lines).toBe(
    lines.replaceAll('toads', 'Bufo'),
  );
});

test('renaming an entry to the wording of another merges the two', () => {
  expect(changed('', (document, entry) => renameEntry(document, entry('frogs'), 'frog')).listing).toContain(
    'frog: 1, 1.1',
  );
});

test('a wording that does not parse is refused', () => {
  expect(() => changed('', (document, entry) => renameEntry(document, entry('toad'), '\\c{open'))).toThrow(
    'has a mistake',
  );
  expect(() => changed('', (document, entry) => renameEntry(document, entry('toad'), ' '))).toThrow(
    'needs some wording',
  );
});

test.each([
  ['', '\\IM{frog}{frogs} frog\n'],
  ['\\IM{frog} frog\n', '\\IM{frog}{frogs} frog\n'],
  ['\\IM{frogs} frogs\n\\IM{frogs} pond life\n', '\\IM{frog}{frogs} frog\n\\IM{frogs} pond life\n'],
  ['\\IM{frog} frog\n\n\\IM{frogs} frogs\n\\IM{toad} toad\n', '\\IM{frog}{frogs} frog\n\n\\IM{toad} toad\n'],
  ['\\IM{frog}{frogs} frogs\n\\IM{frog} frog\n', '\\IM{frog}{frogs} frog\n'],
])('merging two entries turns %j into %j', (before, after) => {
  const { lines, listing } = changed(before, (document, entry) =>
    mergeEntries(document, [entry('frogs')], entry('frog')),
  );
  expect(lines).toBe(after);
  expect(listing.filter((line) => line.startsWith('frog'))).toEqual(['frog: 1, 1.1']);
});

test.each([
  ['\\i{\\app} \\i{pot}', 'Kettle', '\\i{\\app} \\i{pot}\n\n\\IM{pot} \\app\n'],
  ['\\i\\c{\\app} \\i{pot}', '\\c{Kettle}', '\\i\\c{\\app} \\i{pot}\n\n\\IM{pot} \\c{\\app}\n'],
  [
    '\\i{k} \\i{pot}\n\n\\IM{k} \\app\n\n\\see{jug} Pot',
    'Kettle',
    '\\i{k} \\i{pot}\n\n\\IM{k}{pot} \\app\n\n\\see{jug} \\app',
  ],
])('merging in %j writes the macro, and not its value', (source, target, expected) => {
  const definition = '\\define{app} Kettle\n\n';
  const { document, after } = inMemory(definition + source);
  const edits = mergeEntries(document, [entryWithId(document, 'pot')], entryWithId(document, target));
  expect(after(edits)).toBe(definition + expected);
});

test('an entry that is the value of a macro is offered as typed, and is not merged away', () => {
  const { document } = inMemory('\\define{app} Kettle\n\n\\i{\\app} \\i{pot}');
  expect(indexView(document).entries.map(({ typed }) => typed)).toEqual(['\\app', undefined]);
  expect(() =>
    mergeEntries(document, [entryWithId(document, 'Kettle')], entryWithId(document, 'pot')),
  ).toThrow('present value of a macro');
});

test('a second wording keeps the first', () => {
  expect(changed('', (document, entry) => addWording(document, entry('\\c{grep}'), 'searching')).lines).toBe(
    '\\IM{grep} \\c{grep}\n\\IM{grep} searching\n',
  );
  expect(
    changed('\\IM{toad} toad\n\n\\IM{frog} frog\n', (document, entry) =>
      addWording(document, entry('toad'), 'warts'),
    ).lines,
  ).toBe('\\IM{toad} toad\n\\IM{toad} warts\n\n\\IM{frog} frog\n');
});

test('a wording can be removed only while another lists its places', () => {
  expect(
    changed('\\IM{toad} toad\n\\IM{toad} warts\n', (document, entry) => deleteEntry(document, entry('warts')))
      .lines,
  ).toBe('\\IM{toad} toad\n');
  expect(() =>
    changed('\\IM{toad} warts\n', (document, entry) => deleteEntry(document, entry('warts'))),
  ).toThrow('No other entry');
});

test('a pointer says "see" from a new entry, and "see also" from an old one', () => {
  expect(changed('', (document, entry) => addSee(document, entry('toad'), 'newt')).listing).toContain(
    'newt: see toad',
  );
  expect(changed('', (document, entry) => addSee(document, entry('toad'), 'frog')).listing).toContain(
    'frog: 1, see also toad',
  );
});

test.each([
  ['Boil ‸it.', 'a{b}', 'Boil \\I{a\\{b\\}}it.'],
  ['‸\\C{a} Title', 'tea', '\\C{a} \\I{tea}Title'],
  ['\\i{tea} ‸x\n\n\\IM{tea} drinks', 'drinks', '\\i{tea} \\I{tea}x\n\n\\IM{tea} drinks'],
])('an entry is added at the cursor of %j', (fixture, term, expected) => {
  const { document, at, after } = inMemory(fixture);
  expect(after(addEntry(document, at, term))).toBe(expected);
});

test('entries that differ only in case, plural or hyphens are pointed out', () => {
  const alike = [
    ['key', 'keys'],
    ['proxies', 'Proxy'],
    ['box', 'boxes'],
    ['cache', 'caches'],
    ['URL', 'URLs'],
    ['user name', 'usernames'],
    ['status', 'statuses'],
  ];
  const apart = [
    '-l',
    '-L',
    '-log',
    '-logs',
    'b command',
    'B command',
    'DNS',
    'DN',
    'pass',
    'pas',
    'SSH-1',
    'SSH-2',
  ];
  const wordings = [...alike.flat(), ...apart];
  const source = wordings
    .map((wording, number) => `\\I{t${number}}x\n\n\\IM{t${number}} ${wording}`)
    .join('\n\n');
  const { entries, nearDuplicates } = indexView(inMemory(source).document);
  const sorted = (groups: string[][]) => groups.map((group) => [...group].sort().join()).sort();
  expect(sorted(nearDuplicates.map((group) => group.map((position) => entries[position].text)))).toEqual(
    sorted(alike),
  );
});

test('sections with text and no entry are pointed out', () => {
  const { sections, unindexed } = indexView(
    inMemory('\\C{a} A\n\n\\H{b} \\i{B}\n\n\\H{c} C\n\nText.').document,
  );
  expect(unindexed.map((position) => sections[position].keyword)).toEqual(['c']);
});
