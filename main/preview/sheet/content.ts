import { LINK_PREFIX, type Neighbours, PARAGRAPH_ATTRIBUTE } from '../../../shared/preview';
import type { Picture } from '../../compiler/document/model';
import { escapeAttribute, escapeText } from '../../compiler/formats/web/escape';
import type { Span } from '../../compiler/source/source-file';
import type { Addresses, Topic } from './addresses';
import type { Digests } from './digests';

/** Markup that is sent and replaced as one. It holds no offsets, so an edit elsewhere leaves it the same. */
export interface Part {
  readonly html: string;
  /** What each marked element stands for, by its number. */
  readonly sources: readonly Span[];
}

export interface SheetContent {
  readonly parts: readonly Part[];
  readonly neighbours: Neighbours;
  /** By key. */
  readonly pictures?: ReadonlyMap<string, Picture>;
  readonly columns?: number;
}

/** One format's view of one document. */
export interface SheetMaker {
  /** The topic that starts the sheet on which `topic` is shown. */
  firstTopic(topic: Topic): Topic;
  make(first: Topic): SheetContent;
  /** For addresses of the format's own. */
  find?(address: string): Topic | undefined;
}

export type MakeSheets = (addresses: Addresses, digests: Digests) => SheetMaker | Promise<SheetMaker>;

/** Gives the attribute that ties an element to its source. */
export type Mark = (source: Span | undefined) => string;

export function makePart(write: (mark: Mark) => string): Part {
  const sources: Span[] = [];
  const html = write((source) => (source ? ` ${PARAGRAPH_ATTRIBUTE}="${sources.push(source) - 1}"` : ''));
  return { html, sources };
}

export function hrefOf(address: string): string {
  return LINK_PREFIX + encodeURIComponent(Buffer.from(address).toString());
}

export function linkMarkup(address: string, html: string): string {
  return `<a href="${escapeAttribute(hrefOf(address))}">${html}</a>`;
}

export function styledMarkup(text: string, style: { bold: boolean; italic: boolean }): string {
  const html = style.italic ? `<i>${escapeText(text)}</i>` : escapeText(text);
  return style.bold ? `<b>${html}</b>` : html;
}
