import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { findAll } from '../../compiler/document/walk';
import type { Span } from '../../compiler/source/source-file';
import type { Heading, Paragraph } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import type { Part } from '../sheet/content';

interface KeptPart {
  readonly html: string;
  /** Counted from the heading, which edits above it move. */
  readonly sources: readonly Pick<Span, 'start' | 'end'>[];
  readonly paragraphs: readonly Paragraph[];
  /** The keywords that it refers to. */
  readonly keywords: readonly string[];
  readonly settings: string;
  readonly surroundings: string;
}

/** A heading's node lasts while typing stays in other sections. */
const keptParts = new WeakMap<Heading, KeptPart>();

/** Spares the writing of a section whose paragraphs, number, references and settings are all as they were. */
export class SectionParts {
  private readonly settings: string;
  private readonly files: ReadonlyMap<Span['file'], ParsedFile>;

  constructor(private readonly document: Document) {
    this.settings = JSON.stringify(
      document.settings.all.map(({ key, level, values }) => [key, level, values]),
    );
    this.files = new Map(document.files.map((parsed) => [parsed.file, parsed]));
  }

  partOf(section: Section, write: () => Part): Part {
    const { heading, file } = section;
    const parsed = this.files.get(file);
    const paragraphs = parsed && paragraphsUnder(heading, parsed);
    if (!paragraphs) return write();
    const kept = keptParts.get(heading);
    if (kept && this.isCurrent(kept, section, paragraphs)) {
      const from = heading.start;
      const sources = kept.sources.map(({ start, end }) => ({ file, start: from + start, end: from + end }));
      return { html: kept.html, sources };
    }
    const part = write();
    this.keep(part, section, paragraphs, parsed);
    return part;
  }

  private isCurrent(kept: KeptPart, section: Section, paragraphs: readonly Paragraph[]): boolean {
    return (
      kept.settings === this.settings &&
      kept.paragraphs.length === paragraphs.length &&
      kept.paragraphs.every((paragraph, at) => paragraph === paragraphs[at]) &&
      kept.surroundings === this.surroundingsOf(section, kept.keywords)
    );
  }

  /** Pictures and the bibliography depend on too much else for their sections to be kept. */
  private keep(part: Part, section: Section, paragraphs: readonly Paragraph[], parsed: ParsedFile): void {
    const from = section.start;
    const to = paragraphs.at(-1)?.end ?? from;
    const isWithin = ({ start }: Span): boolean => start >= from && start <= to;
    const keywords = findAll('reference', parsed.paragraphs)
      .filter(isWithin)
      .map(({ keyword }) => keyword.text);
    const cites = keywords.some(
      (each) => this.document.keywords.get(each)?.node.kind === 'bibliographyEntry',
    );
    if (
      cites ||
      findAll('image', parsed.paragraphs).some(isWithin) ||
      paragraphs.some(({ kind }) => kind === 'bibliographyItem')
    )
      return;
    keptParts.set(section.heading, {
      html: part.html,
      sources: part.sources.map(({ start, end }) => ({ start: start - from, end: end - from })),
      paragraphs,
      keywords,
      settings: this.settings,
      surroundings: this.surroundingsOf(section, keywords),
    });
  }

  /** What the rest of the document gives to a section. */
  private surroundingsOf({ depth, number }: Section, keywords: readonly string[]): string {
    const { document } = this;
    let text = `${depth} ${number}`;
    for (const keyword of keywords) {
      const target = document.keywords.get(keyword);
      text += target ? `\n${target.node.kind} ${plainText(target.label, document)}` : '\n';
    }
    return text;
  }
}

/** From a heading up to the next. Nothing if the section may run on into another file. */
function paragraphsUnder(heading: Heading, { paragraphs }: ParsedFile): Paragraph[] | undefined {
  const first = paragraphs.indexOf(heading);
  for (let at = first + 1; at < paragraphs.length; at++)
    if (paragraphs[at]?.kind === 'heading') return paragraphs.slice(first, at);
  return undefined;
}
