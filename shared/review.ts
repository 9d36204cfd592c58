import * as v from 'valibot';
import type { Location } from './text';

/** In the text of a remark, these stand for the end of a paragraph, a line break, and a picture or footnote. */
export const PARAGRAPH_END = '\n';
export const LINE_BREAK = '\u2028';
export const OBJECT = '\ufffc';

export const MOST_REMARKS = 5000;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A paragraph as the reviewer was sent it, with enough around it to find it again. */
const Context = v.object({ text: v.string(), before: v.string(), after: v.string(), heading: v.string() });
export type Context = v.InferOutput<typeof Context>;

/** A reviewer's comment or tracked change, as it is stored. */
export const Remark = v.looseObject({
  id: v.string(),
  kind: v.picklist(['comment', 'change']),
  author: v.string(),
  /** What a comment says, or what a change puts in place of its range. */
  text: v.string(),
  paragraph: Context,
  /** Within the paragraph's text. A change that takes in the paragraph's end goes one past it. */
  start: count,
  end: count,
  /** The score of the other paragraph of the Word file that was most like this one. */
  rival: v.number(),
  /** Among paragraphs that nothing tells apart: which this is, from 0, and how many there were. */
  twin: v.tuple([count, count]),
  /** What keeps a change from being made automatically, whatever the source says. */
  obstacle: v.optional(v.picklist(['generated', 'moved', 'table', 'rich', 'restyled'])),
  closed: v.optional(v.picklist(['accepted', 'dismissed'])),
});
export type Remark = v.InferOutput<typeof Remark>;

/** Where a remark belongs in the sources as they now are. */
export interface Placement {
  /** Absent if its paragraph cannot be found. */
  readonly location: Location | undefined;
  /** Why a change cannot be accepted, or why a comment is not at its own words. */
  readonly caveat: string | undefined;
}

export interface Todo {
  readonly text: string;
  readonly location: Location;
}

/** An accepted change is open again if it can be made again, as it can after Undo. */
export function isOpen({ closed }: Remark, placement: Placement | undefined): boolean {
  return !closed || (closed === 'accepted' && placement !== undefined && placement.caveat === undefined);
}

/** With signs for what has no letters. */
export function readable(text: string): string {
  return text.replaceAll(PARAGRAPH_END, '¶').replaceAll(LINE_BREAK, '↵').replaceAll(OBJECT, '▫');
}

/** The words that a remark is about. */
export function subjectOf({ paragraph, start, end }: Remark): string {
  return readable((paragraph.text + PARAGRAPH_END).slice(start, end));
}

/** What a remark says or asks for, on one line. */
export function summaryOf(remark: Remark): string {
  if (remark.kind === 'comment') return remark.text.replace(/\s+/g, ' ');
  const [old, wanted] = [subjectOf(remark), readable(remark.text)];
  return old && wanted ? `Replace “${old}” with “${wanted}”` : old ? `Delete “${old}”` : `Insert “${wanted}”`;
}
