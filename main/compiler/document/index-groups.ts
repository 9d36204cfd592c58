import type { Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import { Alphabet, type Filing } from '../locale/alphabet';
import { partsOfEntry } from '../syntax/index-terms';
import type { Inline } from '../syntax/inline';
import type { Document, IndexEntry } from './model';
import { plainText } from './plain-text';

/** The part of the index under one letter, or that of digits or of symbols. */
export interface LetterGroup {
  readonly kind: Filing['kind'];
  /** "A", "0–9", or the language's word for symbols. */
  readonly heading: string;
  readonly terms: readonly MainTerm[];
}

export interface MainTerm {
  readonly display: readonly Inline[];
  /** Absent when the term is indexed only through its sub-entries. */
  readonly entry: IndexEntry | undefined;
  readonly subentries: readonly { readonly display: readonly Inline[]; readonly entry: IndexEntry }[];
}

interface Filed extends Filing {
  readonly entry: IndexEntry;
  readonly main: readonly Inline[];
  readonly sub: readonly Inline[] | undefined;
  readonly mainText: string;
  readonly mainKey: string;
  readonly subKey: string;
}

const KINDS: readonly Filing['kind'][] = ['symbol', 'digit', 'letter', 'ideograph'];
const IDEOGRAPHS = '漢字';

/** The index in the order of the document's language, or in English order, by letter and with sub-entries nested. */
export function letterGroups(document: Document): LetterGroup[] {
  const { locale } = document.settings;
  const alphabet = new Alphabet(locale.tag);
  const headings = { symbol: locale.say('Symbols'), digit: '0–9', ideograph: IDEOGRAPHS };
  const groups: (LetterGroup & { terms: MainTerm[] })[] = [];
  let subentries: MainTerm['subentries'][number][] = [];
  let previous: Filed | undefined;
  for (const filed of fileEntries(document.index.entries, document, alphabet)) {
    const { kind, letter, entry, main, sub } = filed;
    if (!previous || compareGroups(previous, filed, alphabet) !== 0)
      groups.push({ kind, heading: kind === 'letter' ? letter : headings[kind], terms: [] });
    if (!sub || previous?.mainText !== filed.mainText)
      groups
        .at(-1)
        ?.terms.push({ display: main, entry: sub ? undefined : entry, subentries: (subentries = []) });
    if (sub) subentries.push({ display: sub, entry });
    previous = filed;
  }
  return groups;
}

/** The same order, as a flat list. */
export function inLanguageOrder(entries: readonly IndexEntry[], document: Document): IndexEntry[] {
  return fileEntries(entries, document, new Alphabet(document.settings.locale.tag)).map(({ entry }) => entry);
}

/** Warns of each `index-sort` that names no term. */
export function checkSortKeys(document: Document, report: Reporter): void {
  const uses = document.settings.uses('index-sort');
  if (uses.length === 0 || document.files.some(({ hiddenText }) => hiddenText.length > 0)) return;
  const names = new Set(
    document.index.entries.flatMap(({ display, tags }) => [
      ...partsOfEntry(display).map((part) => plainText(part ?? [], document).toLowerCase()),
      ...tags.map(({ name }) => name.toLowerCase()),
    ]),
  );
  for (const {
    values: [term = ''],
    directive,
  } of uses) {
    if (names.has(term.toLowerCase())) continue;
    report.warn('ignored-directive', directive, {
      message: `the index has no term "${term}" to sort`,
      hint: 'Give the term as the index shows it, and then what it sorts as.',
    });
  }
}

function sortKeysOf(settings: Settings): Map<string, string> {
  return new Map(
    settings.uses('index-sort').map(({ values: [term = '', key = term] }) => [term.toLowerCase(), key]),
  );
}

function fileEntries(entries: readonly IndexEntry[], document: Document, alphabet: Alphabet): Filed[] {
  const given = sortKeysOf(document.settings);
  const filings = new Map<string, Filing>();
  /** A term is filed under its first letter or digit, so that -v is under V. */
  const keyOf = (text: string): string =>
    given.get(text.toLowerCase()) ?? (text.replace(/^[^\p{L}\p{N}]+/u, '') || text);
  const filed = entries.map((entry): Filed => {
    const [main, sub] = partsOfEntry(entry.display);
    const mainText = plainText(main, document);
    const byTag = sub ? undefined : entry.tags.map(({ name }) => given.get(name.toLowerCase())).find(Boolean);
    const mainKey = byTag ?? keyOf(mainText);
    const [first = ''] = mainKey;
    const filing = filings.get(first) ?? alphabet.filingOf(first);
    filings.set(first, filing);
    return {
      ...filing,
      entry,
      main,
      sub,
      mainText,
      mainKey,
      subKey: sub ? keyOf(plainText(sub, document)) : '',
    };
  });
  return filed.sort(
    (a, b) =>
      compareGroups(a, b, alphabet) ||
      alphabet.compare(a.mainKey, b.mainKey) ||
      alphabet.compare(a.mainText, b.mainText) ||
      alphabet.compare(a.subKey, b.subKey),
  );
}

function compareGroups(a: Filing, b: Filing, alphabet: Alphabet): number {
  if (a.kind !== b.kind) return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);
  return a.letter === b.letter ? 0 : alphabet.compareLetters(a.letter, b.letter);
}
