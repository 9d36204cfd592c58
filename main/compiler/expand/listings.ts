import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import { LIMITS } from '../limits';
import { NOT_ASCII } from '../source/characters';
import { cutRuns } from '../syntax/code-paragraphs';
import type { Argument } from '../syntax/inline';
import type { Code, Paragraph } from '../syntax/paragraph';
import type { IncludeContext } from './includes';
import { readNamedText } from './named-files';
import type { Passage } from './reading-order';

/** The marks that Asciidoctor and mdBook use, so that one sample file can serve them too. */
const REGION_START = /\btag::([\w.-]+)\[\]|\bANCHOR: *([\w.-]+)/;
const REGION_END = /\bend::([\w.-]+)\[\]|\bANCHOR_END: *([\w.-]+)/;
const TAB_WIDTH = 4;

interface Filled {
  /** The text of each file that it read. */
  readonly texts: readonly (string | undefined)[];
  readonly paragraphs: readonly Paragraph[];
}

/** Kept, so that a passage stays the same while neither it nor its files change. */
const filledPassages = new WeakMap<readonly Paragraph[], Filled>();

/** Gives each `\listing` that names a file the lines of that file. */
export class Listings {
  hasNonAscii = false;

  constructor(
    private readonly context: IncludeContext,
    private readonly report: Reporter,
  ) {}

  fill(passage: Passage): Passage {
    const known = filledPassages.get(passage.paragraphs);
    if (known?.texts.length === 0) return passage;
    const wanted = passage.paragraphs.filter(
      (each): each is Code => each.kind === 'code' && !!each.listing?.path,
    );
    const texts = wanted.map((code) => this.read(code));
    if (known?.texts.every((text, at) => text === texts[at]))
      return { ...passage, paragraphs: known.paragraphs };
    const filled = new Map<Paragraph, Code>(wanted.map((code, at) => [code, withLines(code, texts[at])]));
    const paragraphs =
      wanted.length > 0 ? passage.paragraphs.map((each) => filled.get(each) ?? each) : passage.paragraphs;
    filledPassages.set(passage.paragraphs, { texts, paragraphs });
    return { ...passage, paragraphs };
  }

  private read({ listing }: Code): string | undefined {
    const { host, inputCharset, growth } = this.context;
    if (!listing?.path) return undefined;
    try {
      const { file, diagnostics } = readNamedText(listing.path, host, inputCharset, this.report);
      if (file.text.includes('\0')) throw new Error('it is not text');
      if ((growth.includedText += file.text.length) > LIMITS.includedText)
        throw new Error(`a document may include ${LIMITS.includedText} characters in all`);
      for (const diagnostic of diagnostics) this.report.add(diagnostic);
      const text = listing.region ? this.region(file.text, listing.region, file.name) : file.text;
      this.hasNonAscii ||= NOT_ASCII.test(text ?? '');
      return text;
    } catch (error) {
      return void this.report.error('bad-listing', listing, {
        message: `cannot list "${listing.path.text}": ${(error as Error).message}`,
        hint: 'Give the path of a text file, relative to this source file.',
      });
    }
  }

  /** A name may mark several stretches, which are joined. */
  private region(text: string, name: Argument, fileName: string): string | undefined {
    const kept: string[] = [];
    const names = regionNames(text);
    let isOpen = false;
    for (const line of text.split('\n')) {
      if (markedName(REGION_START, line) === name.text) isOpen = true;
      else if (markedName(REGION_END, line) === name.text) isOpen = false;
      else if (isOpen) kept.push(line);
    }
    if (names.has(name.text) && !isOpen) return kept.join('\n');
    const like = isOpen ? undefined : nearest(name.text, names);
    return void this.report.error('bad-listing', name, {
      message: isOpen
        ? `the region "${name.text}" never ends in ${fileName}`
        : `${fileName} has no region "${name.text}"`,
      hint: like
        ? `Did you mean "${like}"?`
        : `Mark it with comments that hold tag::${name.text}[] and end::${name.text}[].`,
    });
  }
}

/** The names of the regions that a file marks. */
export function regionNames(text: string): Set<string> {
  return new Set(text.split('\n').flatMap((line) => markedName(REGION_START, line) ?? []));
}

function markedName(mark: RegExp, line: string): string | undefined {
  const [, first, second] = mark.exec(line) ?? [];
  return first ?? second;
}

/** Marks of regions are left out, with the indent that all the lines share. Each line has the `\listing`'s span. */
function withLines(code: Code, text = ''): Code {
  const { file, start, end } = code;
  const typed = text.split('\n').filter((line) => !REGION_START.test(line) && !REGION_END.test(line));
  const all = typed.map((line) => expandTabs(line).trimEnd());
  while (all.at(-1) === '') all.pop();
  const shown = all.slice(Math.max(0, all.findIndex(Boolean)));
  const indent = shown.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const lines = (shown.length > 0 ? shown : ['']).map((line) => line.slice(indent));
  return {
    ...code,
    lines: lines.map((line) => ({
      file,
      start,
      end,
      text: line,
      emphasis: undefined,
      runs: cutRuns(line, undefined),
    })),
  };
}

function expandTabs(line: string): string {
  return line
    .split('\t')
    .reduce((done, next) => done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + next);
}
