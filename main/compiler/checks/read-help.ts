import type { SourceFile, Span } from '../source/source-file';
import { leadingOptions, type Spelling, spellingsIn } from './option-names';

/** Its span is that of its first spelling. */
export interface ListedOption extends Span {
  readonly spellings: readonly Spelling[];
}

/** What a program's `--help` says. */
export interface Help {
  readonly options: readonly ListedOption[];
  /** The key of every option that it names anywhere, if only in passing. */
  readonly mentioned: ReadonlySet<string>;
  /** Whether it lists subcommands, whose options it may then leave out. */
  readonly hasCommands: boolean;
}

/** Colours, and the overstruck bold and underlining of a man page. */
const DECORATION = /\x1b\[[\d;]*[A-Za-z]|[^\n]\x08/g;
/** What may stand before an option on its line: a label such as "options:", or the edge of a box. */
const MARGIN = /^\s*(?:(?!usage)[a-z]+:\s+|[│|]\s[\s*]*)?/i;
const COLUMN_GAP = /\S(?: {2,}|\t)\s*(?=[^\s-])/;
/** No line that lists an option needs more than this to say so. */
const LONGEST_LINE = 500;
const TAB_WIDTH = 8;

interface Line {
  readonly text: string;
  readonly span: Span;
}

/** Reads help as getopt programs, argparse, clap, cobra and their like lay it out. */
export function readHelp(file: SourceFile): Help {
  const lines = Array.from(file.text.matchAll(/^.+$/gm), ({ 0: typed, index: start }) => ({
    text: typed.replace(DECORATION, '').replaceAll('\u00a0', ' '),
    span: { file, start, end: start + typed.length },
  })).filter(({ text }) => text.trim() !== '');
  const listed = listedOptions(lines);
  const options = listed.length > 0 ? listed : lines.flatMap(optionsOfUsage);
  const spellings = [
    ...lines.flatMap(({ text }) => spellingsIn(text)),
    ...options.flatMap((option) => option.spellings),
  ];
  return {
    options,
    mentioned: new Set(spellings.flatMap(({ keys }) => keys)),
    hasCommands: lines.some(({ text }) =>
      /^(?:\w+ ){0,3}(?:sub)?commands:?\s*$|^ +\{[\w,-]+\} \.\.\./i.test(text),
    ),
  };
}

/** A description may wrap so that a line starts with an option. Its indent tells that from an entry of the list. */
function listedOptions(lines: readonly Line[]): ListedOption[] {
  const options: ListedOption[] = [];
  let entry: { indent: number; descriptionIndent: number } | undefined;
  let unfinishedSentenceIndent: number | undefined;
  for (const line of lines) {
    const text = line.text.slice(0, LONGEST_LINE);
    const margin = MARGIN.exec(text)?.[0] ?? '';
    const [indent, rest] = [widthOf(margin), text.slice(margin.length)];
    const gap = COLUMN_GAP.exec(rest);
    const head = gap ? rest.slice(0, gap.index + 1) : rest;
    // A long option with no short one may be indented as far as a description, but has its own after a gap.
    const isAligned = gap !== null && entry !== undefined && indent <= entry.indent + '-x, '.length;
    const continues =
      (!isAligned && indent >= (entry?.descriptionIndent ?? Infinity)) ||
      (!gap && indent === unfinishedSentenceIndent);
    const found = continues ? [] : leadingOptions(head);
    if (found.length > 0) {
      options.push(...found.map((spellings) => placed(spellings, line)));
      const column = gap ? widthOf(margin + rest.slice(0, gap.index + gap[0].length)) : Infinity;
      entry = { indent, descriptionIndent: Math.min(column, indent + TAB_WIDTH) };
    } else if (!entry || indent <= entry.indent) entry = undefined;
    else entry.descriptionIndent = Math.min(entry.descriptionIndent, indent);
    const isUnfinished = found.length === 0 && !gap && rest.split(' ').length > 6 && !/[.:\]]\s*$/.test(rest);
    unfinishedSentenceIndent = isUnfinished ? indent : undefined;
  }
  return options;
}

/** For a program that prints only a synopsis. There, `[-abc]` is three options. */
function optionsOfUsage(line: Line): ListedOption[] {
  return spellingsIn(line.text).flatMap((spelling) => {
    const { text, at } = spelling;
    const letters = [...text.slice(1)];
    const isCluster =
      /^-\w{2,}$/.test(text) && line.text[at - 1] === '[' && line.text[at + text.length] === ']';
    if (!isCluster || !isInOrder(letters)) return placed([spelling], line);
    return letters.map((letter) => placed([{ text: `-${letter}`, at, keys: [letter] }], line));
  });
}

/** Clusters are sorted by custom, with or without regard to case, and words such as `-batch` are not. */
function isInOrder(letters: readonly string[]): boolean {
  const isSorted = (all: readonly string[]): boolean => all.join('') === [...all].sort().join('');
  return isSorted(letters) || isSorted(letters.map((letter) => letter.toLowerCase()));
}

function placed(spellings: readonly Spelling[], { span }: Line): ListedOption {
  const typed = span.file.text.slice(span.start, Math.min(span.end, span.start + LONGEST_LINE));
  const name = spellings[0]?.text ?? '';
  const at = typed.indexOf(name);
  return at < 0
    ? { ...span, spellings }
    : { ...span, start: span.start + at, end: span.start + at + name.length, spellings };
}

function widthOf(text: string): number {
  return [...text].reduce(
    (width, character) => (character === '\t' ? width - (width % TAB_WIDTH) + TAB_WIDTH : width + 1),
    0,
  );
}
