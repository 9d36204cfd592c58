// Finds, adds and removes the `\IM` and `\see` lines that shape the index.
import type { Document, IndexEntry } from '../compiler/document/model';
import { plainText } from '../compiler/document/plain-text';
import { seeTarget } from '../compiler/document/see-target';
import { SourceFile, type Span } from '../compiler/source/source-file';
import type { IndexMerge, IndexSee } from '../compiler/syntax/paragraph';
import { constructsIn } from './constructs';
import {
  type Edit,
  escapeText,
  joinNeighbours,
  Refusal,
  replace,
  replaceAround,
  replaceWithParagraphs,
  skipSpaceBack,
  textOf,
  trimmed,
  withSpaceAround,
} from './edits';
import { comesFromMacro, definitionsNeededBy, parsedFileOf, precedes } from './places';
import { variantsOf } from './variants';

function indexLines({ sequence }: Document): (IndexMerge | IndexSee)[] {
  return sequence.filter((each) => each.kind === 'indexMerge' || each.kind === 'indexSee');
}

/** The `\IM` lines that make an entry. */
export function mergesOf(entry: IndexEntry): IndexMerge[] {
  const merges = entry.tags.flatMap((tag) => tag.merges.filter((_, at) => tag.entries[at] === entry));
  return [...new Set(merges)];
}

/** The `\see` and `\seealso` lines that lead to an entry, and name it by these words, in any case. */
export function pointersTo(document: Document, entry: IndexEntry, words: string): IndexSee[] {
  return indexLines(document)
    .filter((line) => line.kind === 'indexSee')
    .filter(
      (see) => isSameName(plainText(see.inlines, document), words) && seeTarget(document, see) === entry,
    );
}

function isSameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

/** Keeps each "see" leading to the entries of a tag that is being renamed. */
export function followTagRename(document: Document, oldName: string, name: string): Edit[] {
  const tag = document.index.tags.find((each) => isSameName(each.name, oldName));
  return (tag?.entries ?? []).flatMap((entry) => {
    const shown = plainText(entry.display, document);
    // The words of an `\IM` stay as they are. An entry with none is shown by its tag.
    const keepsWords = mergesOf(entry).length > 0;
    if (keepsWords && isSameName(shown, oldName)) return [];
    const names = keepsWords || isSameName(shown, oldName) ? [oldName] : [oldName, shown];
    return names
      .flatMap((words) => pointersTo(document, entry, words))
      .map((see) => {
        const wording = wordingOf(document, see);
        const style = /^(\\cw?)\{[^{}]*\}$/.exec(textOf(wording))?.[1];
        return replace(wording, style ? `${style}{${escapeText(name)}}` : escapeText(name));
      });
  });
}

/** What follows the braces of an `\IM` or `\see`. */
export function wordingOf(document: Document, line: IndexMerge | IndexSee): Span {
  if (comesFromMacro(parsedFileOf(document, line.file), line))
    throw new Refusal('A macro makes this entry. Change the macro instead.');
  return trimmed({ file: line.file, start: constructsIn(line)[0]?.end ?? line.start, end: line.end });
}

/** Whether every macro of the document that `markup` uses is defined before a place. */
export function canUseAt(document: Document, markup: string, at: Span): boolean {
  return constructsIn({ file: new SourceFile('', markup), start: 0, end: markup.length })
    .flatMap(({ name }) => definitionsNeededBy(document, name))
    .every((definition) => precedes(document, definition, at));
}

/** Whether a place is read once, whichever flags are set. */
function isAlwaysRead(document: Document, { file, end }: Span): boolean {
  return variantsOf(document).every(({ files }) => {
    const [reading, again] = files.filter((parsed) => parsed.file.name === file.name);
    return reading && !again && !reading.hiddenText.some((hidden) => hidden.start < end && end <= hidden.end);
  });
}

/** The end of the last source, or else of the last paragraph that every edition has. */
function lastCommonPlace(document: Document): Span | undefined {
  const file = document.files.filter((parsed) => !document.inclusions.has(parsed.file)).at(-1)?.file;
  const end = file && { file, start: file.text.length, end: file.text.length };
  if (end && isAlwaysRead(document, end)) return end;
  return [...document.sequence].reverse().find((paragraph) => isAlwaysRead(document, paragraph)) ?? end;
}

/**
 * New lines go after `sibling`, or else after the last index line that every edition has. They go at its very end if there
 * is none, or if they use a macro that is defined later.
 */
export function addLines(document: Document, lines: readonly string[], sibling?: IndexMerge): Edit[] {
  if (lines.length === 0) return [];
  const candidates = [sibling, ...indexLines(document).reverse()].filter((line) => line !== undefined);
  const last = candidates
    .filter((line) => line === sibling || isAlwaysRead(document, line))
    .slice(0, 2)
    .find((line) => canUseAt(document, lines.join('\n'), line));
  const after = last ?? lastCommonPlace(document);
  if (!after) return [];
  const { file } = after;
  const end = skipSpaceBack(file.text, after.end);
  const place = { file, start: end, end };
  return [
    sibling && last === sibling
      ? replaceAround(place, '\n', lines.join('\n'))
      : replaceWithParagraphs(place, '', lines.join('\n')),
  ];
}

/** Takes the line and one gap beside it, leaving the wider one so that groups of lines stay apart. */
export function removals(lines: readonly Span[]): Edit[] {
  return joinNeighbours(lines).map((run) => {
    const { file, start, end } = run;
    const { start: before, end: after } = withSpaceAround(run);
    const takesAfter = before === 0 || (after < file.text.length && after - end < start - before);
    return replace(takesAfter ? { file, start, end: after } : { file, start: before, end }, '');
  });
}
