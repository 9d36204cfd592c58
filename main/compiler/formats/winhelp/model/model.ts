import type { Picture, Section } from '../../../document/model';
import type { Size } from '../../../pictures/header';
import type { Span } from '../../../source/source-file';
import type { Image } from '../../../syntax/inline';
import type { Alignment } from '../../../syntax/paragraph';

/** Each section is a topic. The title page holds the preamble and the list of chapters. */
export type TopicId = Section | 'titlePage';

/** What a help file shows, before it is bytes. All its text is within Windows-1252. */
export interface HelpModel {
  readonly title: string;
  readonly copyright: string;
  /** In browse order, from the title page. */
  topicIds(): TopicId[];
  /** Builds that topic alone. */
  topic(id: TopicId): Topic;
  titleOf(id: TopicId): string;
  /** The Contents tab. */
  contents(): ContentsEntry[];
  /** The Index tab, in the order of the document's index. */
  keywords(): Keyword[];
}

export interface Topic {
  readonly id: TopicId;
  readonly title: string;
  /** It stays in view while the rest of a section's topic scrolls. */
  readonly heading: HelpParagraph;
  readonly body: readonly HelpBlock[];
  readonly up: TopicId | undefined;
  readonly previous: TopicId | undefined;
  readonly next: TopicId | undefined;
}

export type HelpBlock = HelpParagraph | HelpRow;

export interface HelpParagraph {
  readonly kind: 'paragraph';
  /** Code comes one line a paragraph. A `menu` paragraph is a jump to a subtopic. A `rule` has no text. */
  readonly role: 'heading' | 'text' | 'code' | 'menu' | 'rule';
  /** In steps of list nesting. */
  readonly indent: number;
  /** False between the lines of a piece of code or of a menu. */
  readonly spaceBelow: boolean;
  /** A bullet or number, which hangs in the last step of the indent. */
  readonly marker: string | undefined;
  readonly runs: readonly HelpRun[];
  /** Absent for generated text. */
  readonly source: Span | undefined;
}

/** One row of a table. */
export interface HelpRow {
  readonly kind: 'row';
  readonly indent: number;
  readonly spaceBelow: boolean;
  /** Each column's share of the width. They add up to 1, and are the same for all of a table's rows. */
  readonly widths: readonly number[];
  readonly alignments: readonly Alignment[];
  /** Each has at least one paragraph. */
  readonly cells: readonly (readonly HelpParagraph[])[];
  readonly source: Span;
}

export interface HelpRun {
  readonly text: string;
  /** A set of `STYLE_BITS`. */
  readonly style: number;
  /** Neighbouring runs with the same `Jump` object are one hotspot. */
  readonly jump: Jump | undefined;
  /** What a topic shows in place of the text, which still serves for titles and keywords. */
  readonly shows?: 'lineBreak' | HelpPicture | undefined;
}

/** Its size is the one that it is shown at, in pixels. */
export interface HelpPicture extends Size {
  readonly picture: Picture;
  readonly image: Image;
}

export interface Jump {
  readonly to: TopicId;
}

export interface ContentsEntry {
  /** From 1. */
  readonly level: number;
  readonly title: string;
  /** Absent for a book, which holds the deeper entries after it. */
  readonly topic: TopicId | undefined;
}

export interface Keyword {
  readonly text: string;
  /** At least one, each once. */
  readonly topics: readonly TopicId[];
}
