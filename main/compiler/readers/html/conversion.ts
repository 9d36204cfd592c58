import type { Block, Inline, Origin } from '../tree';
import type { Element, Node } from './dom';
import type { Flow } from './flow';
import type { Footnotes } from './footnotes';
import type { Page } from './page';

/** What the reader of one kind of element needs from the conversion of its page. */
export interface Conversion {
  readonly page: Page;
  readonly footnotes: Footnotes;
  blocks(nodes: readonly Node[]): Block[];
  flow(nodes: readonly Node[]): Flow[];
  anchors(element: Element): Inline[];
  footnote(mark: Element, note: readonly Node[]): Flow[];
  origin(element: Element): Origin;
  /** A line of the report. */
  lost(element: Element, message: string): Inline;
}
