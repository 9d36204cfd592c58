import type { Stretch } from '../../../shared/language';
import { unhandled } from '../../../shared/unhandled';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import { isCode } from '../../compiler/syntax/index-terms';
import type { Inline } from '../../compiler/syntax/inline';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { textOf } from '../edits';
import { comesFromMacro, paragraphsIn, parsedFileOf, textsOf } from '../places';

export interface Word extends Stretch {
  /** What to look up: the word, with any full stop or hyphen after it, which an abbreviation such as "usw." needs. */
  readonly text: string;
}

/** Stands for text that is not prose. A word that it touches, as in `\c{grep}ping`, is not checked. */
const OPAQUE = '\ufffc';
const WORD = /[\p{L}\p{M}\p{N}_\ufffc]+(?:['’][\p{L}\p{M}\p{N}_\ufffc]+)*/gu;
const HYPHENATED = new RegExp(`${WORD.source}(?:-${WORD.source})*`, 'gu');
/** Addresses, paths, file names and options. */
const TECHNICAL = /[@=\\]|:\/\/|[\p{L}\p{N}]\.[\p{L}\p{N}]|\/.*\/|^\W*[-/.]\p{L}/u;
/** Numbers, identifiers, acronyms, names such as WinHelp, and scripts that put no space between words. */
const NOT_SPELT = /[\p{N}_\ufffc]|.\p{Lu}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** A stretch of a paragraph's text. `start` is where it is typed, if it is typed as it shows. */
interface TextRun {
  readonly text: string;
  readonly start?: number;
}

function runsOf(parsed: ParsedFile, node: Inline): TextRun[] {
  switch (node.kind) {
    case 'text':
      return [comesFromMacro(parsed, node) ? { text: OPAQUE } : { text: textOf(node), start: node.start }];
    case 'literal':
      return [{ text: node.text === ' ' || node.text === '-' ? node.text : OPAQUE }];
    case 'unicode':
      return [{ text: node.text }];
    case 'indexTerm':
      return [];
    case 'image':
      return [{ text: OPAQUE }];
    case 'lineBreak':
      return [{ text: ' ' }];
    case 'footnote':
      return [{ text: ' ' }, ...node.children.flatMap((child) => runsOf(parsed, child)), { text: ' ' }];
    case 'styled':
    case 'quoted':
    case 'link':
    case 'reference': {
      const isProse = node.kind !== 'styled' || !(isCode(node.style) || node.style === 'key');
      return !isProse || !node.children
        ? [{ text: OPAQUE }]
        : node.children.flatMap((child) => runsOf(parsed, child));
    }
    default:
      return unhandled(node);
  }
}

/** `text` starts at the offset `from`. */
function matchesIn(text: string, from: number, pattern: RegExp): Word[] {
  return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
    text: found,
    start: from + index,
    end: from + index + found.length,
  }));
}

/** A word with hyphens stays whole, as "peut-être" must, unless a part of it is not to be checked. */
function wordsOfText(text: string, isAccepted: (word: string) => boolean): Stretch[] {
  const isWanted = (word: string): boolean => !NOT_SPELT.test(word) && !isAccepted(word);
  return matchesIn(text, 0, /\S+/g)
    .filter((chunk) => !TECHNICAL.test(chunk.text))
    .flatMap((chunk) => matchesIn(chunk.text, chunk.start, HYPHENATED))
    .filter((whole) => !isAccepted(whole.text))
    .flatMap((whole) =>
      whole.text.split('-').every(isWanted)
        ? whole
        : matchesIn(whole.text, whole.start, WORD).filter((part) => isWanted(part.text)),
    );
}

/** Only what is typed in one run can be corrected, so no other word is given. */
function wordsIn(runs: readonly TextRun[], isAccepted: (word: string) => boolean): Word[] {
  const text = runs.map((run) => run.text).join('');
  let position = 0;
  let runStart = 0;
  const typed = ({ start, end }: Stretch): Word[] => {
    while (start >= runStart + (runs[position]?.text.length ?? Infinity))
      runStart += runs[position++]?.text.length ?? 0;
    const run = runs[position];
    if (run?.start === undefined || end > runStart + run.text.length) {
      const parts = matchesIn(text.slice(start, end), start, WORD);
      return parts.length > 1 ? parts.flatMap(typed) : [];
    }
    if (end - start < 2) return [];
    const shift = run.start - runStart;
    const hasMark = text[end] === '.' || text[end] === '-';
    return [{ text: text.slice(start, hasMark ? end + 1 : end), start: start + shift, end: end + shift }];
  };
  return wordsOfText(text, isAccepted).flatMap(typed);
}

/** Dictionaries and word lists have the typewriter's apostrophe. */
export const withStraightApostrophes = (word: string): string => word.replaceAll('’', "'");

/**
 * The document's language, and the words of prose in the paragraphs that a span touches: no code, keyword, address
 * or comment. The words of `accepted`, the project's list, are left out, also when capitalised or possessive.
 */
export function proseToCheck(
  document: Document,
  span: Span | undefined,
  accepted: readonly string[],
): { language: string; words: Word[] } {
  const language = document.settings.get('language') ?? '';
  if (!span) return { language, words: [] };
  const own = new Set(accepted.map(withStraightApostrophes));
  const isAccepted = (typed: string): boolean => {
    const word = withStraightApostrophes(typed);
    return [word, word.replace(/'s$/, '')].some((form) => own.has(form) || own.has(form.toLowerCase()));
  };
  const parsed = parsedFileOf(document, span.file);
  const words = paragraphsIn(parsed, span)
    .filter((paragraph) => paragraph.kind !== 'prose' || paragraph.role !== 'versionId')
    .flatMap(textsOf)
    .flatMap((inlines) =>
      wordsIn(
        inlines.flatMap((node) => runsOf(parsed, node)),
        isAccepted,
      ),
    );
  return { language, words };
}
