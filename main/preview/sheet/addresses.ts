import { INDEX_ADDRESS, type SheetLink, type Caret, TOP_ADDRESS } from '../../../shared/preview';
import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Point } from '../../compiler/expand/reading-order';

/** A section without its subsections, the preamble, or the index. */
export type Topic = Section | typeof TOP_ADDRESS | typeof INDEX_ADDRESS;

export interface Destination {
  readonly topic: Topic;
  /** Absent for the top of the sheet. */
  readonly point: Point | undefined;
}

export function keywordAddress(keyword: string): string {
  return `keyword/${keyword}`;
}

export function startOf(topic: Topic): Destination {
  return { topic, point: typeof topic === 'string' ? undefined : topic };
}

/** Names places in a document in ways that outlast edits, so that a preview keeps its place. */
export class Addresses {
  constructor(readonly document: Document) {}

  /** A section's place in `document.sections`. All the headings that one macro makes start at its use. */
  indexOf(section: Section): number {
    const { sections, readingOrder } = this.document;
    return sections.lastIndexOf(section, readingOrder.lastIndexBy(sections, section));
  }

  /** A section's keyword survives moves, and its position survives a rename. */
  of(topic: Topic): string {
    if (typeof topic === 'string') return topic;
    return `section/${this.indexOf(topic)}/${topic.keyword ?? ''}`;
  }

  /** For use within markup, which should not change merely because a section was added above. */
  forLink(topic: Topic): string {
    if (typeof topic === 'string' || topic.keyword === undefined) return this.of(topic);
    const isOwner = this.document.keywords.get(topic.keyword)?.node === topic;
    return isOwner ? keywordAddress(topic.keyword) : this.of(topic);
  }

  linkTo(topic: Topic): SheetLink {
    return { title: this.titleOf(topic), address: this.of(topic) };
  }

  titleOf(topic: Topic): string {
    const { document } = this;
    if (topic === INDEX_ADDRESS) return 'Index';
    if (topic === TOP_ADDRESS) return plainText(document.titles.at(-1)?.inlines ?? [], document) || 'Top';
    const title = plainText(topic.title, document);
    return topic.number ? `${topic.number} ${title}` : title;
  }

  /** Whatever an address no longer names is taken to be the top. */
  find(address: string): Destination {
    const { keywords, sections } = this.document;
    if (address === INDEX_ADDRESS) return startOf(INDEX_ADDRESS);
    const [, position, keyword] = /^(?:keyword|section\/(\d+))\/(.*)$/s.exec(address) ?? [];
    const positioned = position ? sections[Math.min(Number(position), sections.length - 1)] : undefined;
    const target = keyword && positioned?.keyword !== keyword ? keywords.get(keyword) : undefined;
    if (target) return { topic: target.section ?? TOP_ADDRESS, point: target.node };
    return startOf(positioned ?? TOP_ADDRESS);
  }

  /** Absent when the file is not part of the document. */
  locate({ path, offset }: Caret): Destination | undefined {
    const file = this.document.files.find((parsed) => parsed.file.name === path)?.file;
    if (!file) return undefined;
    const point = { file, start: offset };
    const { sections, readingOrder } = this.document;
    return { topic: sections[readingOrder.lastIndexBy(sections, point)] ?? TOP_ADDRESS, point };
  }
}
