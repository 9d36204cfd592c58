// Any refactoring of a generated project is refused with a reason, or keeps every word and adds no problem,
// whichever flags are set.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Document, IndexEntry } from '../../main/compiler/document/model';
import { plainText } from '../../main/compiler/document/plain-text';
import { seeTarget } from '../../main/compiler/document/see-target';
import { findAll, walk } from '../../main/compiler/document/walk';
import type { Span } from '../../main/compiler/source/source-file';
import { type Edit, Refusal } from '../../main/language/edits';
import { extractToFile } from '../../main/language/extract';
import { formatSelection } from '../../main/language/formatting/format';
import { insertHeading } from '../../main/language/formatting/headings';
import {
  addSee,
  addWording,
  deleteEntry,
  mergeEntries,
  renameEntry,
} from '../../main/language/index/entries';
import { demote, promote } from '../../main/language/outline/levels';
import { moveSection } from '../../main/language/outline/move';
import { rename } from '../../main/language/rename';
import { placeOf } from '../../main/session/features/crossing';
import { FORMAT_ACTIONS } from '../../shared/language';
import { Random } from '../support/generator/random';
import { FLAGS, generateProject, PICTURE } from './generate-project';
import { inMemory, type Texts } from './in-memory';

/** Set PLAICE_REFACTORINGS to a larger number for a wider run. */
const RUNS = Number(process.env.PLAICE_REFACTORINGS ?? 60);
const OPTIONS = { files: { [PICTURE]: readFileSync('test/cases/kettle/kettle.png') } };

type Refactoring = (document: Document, random: Random) => Edit[];

/** Actions that need something rare at the cursor, and how to find it. */
const AIMS: Record<string, RegExp> = {
  alignTable: /\\t[hr] /g,
  columns: /\\t[hr] /g,
  cell: /\\t[hr] /g,
  caption: /\\(tr|c) /g,
  listing: /\\c /g,
  pictureWidth: /\\image/g,
};

function selection({ files }: Document, random: Random, aim?: RegExp) {
  const aimed = files.flatMap(({ file }) =>
    (aim ? [...file.text.matchAll(aim)] : []).map(({ index }) => ({
      file,
      start: index + 3,
      end: index + 3,
    })),
  );
  if (aimed.length > 0) return random.pick(aimed);
  const { file } = random.pick(files);
  const start = random.between(0, file.text.length);
  return {
    file,
    start,
    end: Math.min(file.text.length, start + random.pick([0, random.between(1, 20), random.between(1, 120)])),
  };
}

/** As in the editor, a place that is hidden is worked on in a variant that shows it. */
function shown(document: Document, { file, start, end }: Span): [Document, Span] {
  const place = placeOf(document, { path: file.name, start, end });
  return [place.document, place.span];
}

/** Renames from some place where a name that matches is typed. */
function renaming(pattern: RegExp): Refactoring {
  return (document, random) => {
    const places = document.files.flatMap(({ file }) =>
      [...file.text.matchAll(pattern)].map(({ index }) => ({ file, start: index + 1, end: index + 1 })),
    );
    return places.length > 0
      ? rename(...shown(document, random.pick(places)), 'fresh', { redirect: true })
      : [];
  };
}

function indexing(change: (document: Document, entry: IndexEntry, other: IndexEntry) => Edit[]): Refactoring {
  return (document, random) => {
    const { entries } = document.index;
    return entries.length > 0 ? change(document, random.pick(entries), random.pick(entries)) : [];
  };
}

const REFACTORINGS: Record<string, Refactoring> = {
  move: (document, random) =>
    moveSection(
      document,
      random.pick(document.sections),
      random.pick(document.sections),
      random.pick(['before', 'inside', 'after']),
    ),
  level: (document, random) => random.pick([promote, demote])(document, random.pick(document.sections)),
  renameKeyword: renaming(/(?<=\{)k\d/g),
  renameMacro: renaming(/(?<=[{\\])[mp]\d/g),
  renameTag: renaming(/(?<=\{)t\d/g),
  renameFlag: renaming(/(?<=[{ ])f1/g),
  extract: (document, random) =>
    extractToFile(...shown(document, selection(document, random)), 'inc/new.but'),
  heading: (document, random) =>
    insertHeading(
      ...shown(document, selection(document, random)),
      random.pick(['chapter', 'section']),
      'Fresh',
    ),
  renameEntry: indexing((document, entry) => renameEntry(document, entry, 'fresh')),
  merge: indexing((document, entry, other) => mergeEntries(document, [entry], other)),
  addWording: indexing((document, entry) => addWording(document, entry, 'fresh')),
  addSee: indexing((document, entry) => addSee(document, entry, 'fresh')),
  deleteEntry: indexing(deleteEntry),
  ...Object.fromEntries(
    FORMAT_ACTIONS.map((action): [string, Refactoring] => [
      action,
      (document, random) =>
        formatSelection(...shown(document, selection(document, random, AIMS[action])), action),
    ]),
  ),
};

/** The words that a reader sees, even where a style covers only part of one. */
function wordsOf(document: Document) {
  const paragraphs = document.sequence.filter(({ kind }) => kind !== 'indexMerge' && kind !== 'indexSee');
  const parts = walk(paragraphs).map((node: any) => {
    if (node.kind === 'code') return ` ${node.lines.map(({ text }) => text).join(' ')} `;
    return node.text ?? node.description ?? (paragraphs.includes(node) ? ' ' : '');
  });
  return (parts.join('').match(/[wvVt]\d+/g) ?? []).sort();
}

function factsOf(texts: Texts, flags: string[]) {
  const { document, diagnostics } = inMemory(texts, { ...OPTIONS, flags });
  const source = Object.values(texts).join('\n\n');
  const { entries, places } = document.index;
  return {
    source,
    problems: diagnostics.map(({ code }) => code),
    words: wordsOf(document),
    // An included file that this edition hides is not parsed, so its comments are counted as they are typed.
    comments: source.match(/\\#/g)?.length,
    partedComments: source.match(/above-(k\d+)\b(?!\s+\\\w+\{(\1|fresh)\})/g) ?? [],
    settings: document.settings.all
      .filter(({ key }) => !['winhelp-topic', 'flags', 'site-redirect'].includes(key))
      .map(({ key, values }) => `${key} ${values}`),
    pictures: document.pictures.size,
    listedPlaces: places.filter((place) => entries.some((entry) => entry.places.includes(place))).length,
    danglingSees: findAll('indexSee', document.sequence)
      .filter((see) => !seeTarget(document, see))
      .map(({ inlines }) => plainText(inlines, document)),
    macroValuesTyped: source.match(/[vV]\d+/g)?.length,
  };
}

function check(name: string, before: ReturnType<typeof factsOf>, after: ReturnType<typeof factsOf>) {
  // A word that is newly marked may differ only in case from a term, which is worth the warning.
  const allowed = /indexTerm/i.test(name) ? ['index-case'] : name === 'todo' ? ['todo'] : [];
  expect(after.problems.filter((code) => !allowed.includes(code))).toEqual([]);
  if (name === 'todo') return;
  // A caption starts as its picture's description.
  if (name === 'caption') return expect(new Set(after.words)).toEqual(new Set(before.words));
  if (name === 'codeParagraph') {
    // What was under a heading that became code now belongs to the section before, and is hidden with it.
    if (before.source.includes('\\only') && /^\\c .*\\(only|[CHS]\{|p\d)/m.test(after.source)) return;
    // An `\include` that becomes code no longer reads its file.
    if (/^\\c .*\\include/m.test(after.source)) return;
    // Markup becomes text that shows, so there may be more words, and a macro shows its name.
    const inMacros =
      before.source
        .match(/^\\define.*/gm)
        ?.join(' ')
        .split(/\W+/) ?? [];
    const typed = (words: string[]) => words.filter((word) => !inMacros.includes(word));
    return expect(after.words).toEqual(expect.arrayContaining(typed(before.words)));
  }
  const kept: (keyof typeof before)[] = ['words', 'settings'];
  // A hidden term repeats the selection, with any comment or picture in it.
  if (name !== 'hiddenIndexTerm') kept.push('comments', 'pictures');
  if (![...FORMAT_ACTIONS, 'extract', 'heading'].includes(name))
    kept.push('partedComments', 'listedPlaces', 'danglingSees', 'macroValuesTyped');
  for (const fact of kept) expect(after[fact], fact).toEqual(before[fact]);
}

test.each(Object.keys(REFACTORINGS))(
  '%s is refused, or keeps every word and adds no problem',
  (name) => {
    let made = 0;
    for (let seed = 1; seed <= RUNS; seed++) {
      const random = new Random(seed * 7919 + Object.keys(REFACTORINGS).indexOf(name));
      const hasEditions = seed % 2 === 0 || ['renameFlag', 'condition', 'only'].includes(name);
      const texts = generateProject(random, hasEditions);
      const editions = hasEditions ? [[], ['f1'], ['f2'], FLAGS] : [[]];
      const { document, after } = inMemory(texts, { ...OPTIONS, flags: random.pick(editions) });
      let edits: Edit[] = [];
      try {
        edits = REFACTORINGS[name](document, random);
        // A new condition names the first flag, and is meant to hide its text from the other editions.
        const hides = name === 'condition' || name === 'only';
        for (const flags of editions.filter((each) => !hides || each.includes('f1'))) {
          const before = factsOf(texts, flags);
          expect(before.problems).toEqual([]);
          const isRenamed = name === 'renameFlag' && edits.length > 0;
          check(
            name,
            before,
            factsOf(
              after(edits),
              flags.map((flag) => (isRenamed && flag === 'f1' ? 'fresh' : flag)),
            ),
          );
        }
        made += Math.min(edits.length, 1);
      } catch (error: any) {
        if (error instanceof Refusal) {
          expect(error.message).toMatch(/^\S.*\.$/s);
          continue;
        }
        const described = edits.map(
          ({ file, start, end, text }) =>
            `${file.name}: ${JSON.stringify([file.text.slice(Math.max(0, start - 30), start), file.text.slice(start, end), text, file.text.slice(end, end + 30)])}`,
        );
        error.message = `Seed ${seed}: ${error.message}\n${described.join('\n')}`;
        throw error;
      }
    }
    // Refusing everything would be safe, but of no use.
    expect(made).toBeGreaterThan(RUNS / 20);
  },
  RUNS * 300,
);
