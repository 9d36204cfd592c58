import type { Section } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { ThemeDesign } from '../design/design';
import type { FlowContext } from '../flow/context';
import type { Galley, PlacedStrip, Strip } from '../flow/galley';
import type { Line } from '../model/line';
import type { StructureElement } from '../model/page';
import type { ParagraphShape } from '../text/lines';

/** All that differs from one theme to another on paper. */
export interface PageTheme extends ThemeDesign {
  /** Whether margins are mirrored, parts start on right-hand pages and the front matter has roman numbers. */
  readonly isTwoSided: boolean;
  /** A page for the title alone. Absent if the theme has none, or if a page cannot hold it. */
  cover(context: FlowContext): readonly PlacedStrip[] | undefined;
  addOpening(context: FlowContext, galley: Galley, opening: Opening): void;
  /** Adds the running head and foot to a strip that lies at the top of the text area. */
  furnish(context: FlowContext, strip: Strip, page: PageFacts): void;
}

/** The heading of a chapter, the contents, the index or a manual that has no cover. */
export interface Opening {
  /** Set for a numbered chapter. */
  readonly chapter: Section | undefined;
  readonly tag: StructureElement;
  readonly source: Span | undefined;
  setTitle(shape: ParagraphShape): readonly Line[];
}

/** What a page's running head and foot may tell. */
export interface PageFacts {
  /** Its printed number. Absent on a title page. */
  readonly folio: string | undefined;
  readonly isVerso: boolean;
  /** The titles of its part and section. Absent on the page that opens a part, or if the author wants none. */
  readonly heads: { readonly part: string; readonly section: string } | undefined;
  readonly title: string | undefined;
  /** The lines of `\cfg{footer}`. */
  readonly footer: readonly Line[];
}
