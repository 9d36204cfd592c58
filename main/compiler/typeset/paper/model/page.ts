import type { PdfStandard } from '../../../config/directives/paper';
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../source/source-file';
import type { Destination, Direction, Ink, LineItem } from './line';

/** A manual set as pages. Lengths are points, from the top left corner. Pages count from 0. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly pages: Pages;
  /** How many pages at the front have roman numbers. The page after them is page 1. */
  readonly romanPages: number;
  readonly title: string | undefined;
  readonly subtitle: string | undefined;
  readonly authors: readonly string[];
  readonly language: string | undefined;
  readonly direction: Direction;
  readonly isTwoSided: boolean;
  /** Those that the author or the theme asks the PDF to meet. */
  readonly standards: readonly PdfStandard[];
  readonly bookmarks: readonly Bookmark[];
  /** Where each keyword's section, item, caption or bibliography entry is. */
  readonly keywords: ReadonlyMap<string, Destination>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Each is made anew when it is asked for, so that a writer holds only the one that it is painting. */
export interface Pages extends Iterable<Page> {
  readonly length: number;
}

export interface Page {
  /** Painted first, in order. */
  readonly boxes: Box[];
  /** In reading order. */
  readonly marks: Mark[];
  readonly links: LinkArea[];
}

export type { Ink };

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Box extends Rectangle {
  readonly ink: Ink;
}

/** Part of a line at its place on a page, in one ink and with one structure element. */
export interface Mark {
  readonly items: readonly LineItem[];
  readonly x: number;
  readonly baseline: number;
  readonly ink: Ink;
  /** Absent for page furniture, such as page numbers and leaders. */
  readonly element: StructureElement | undefined;
}

export interface LinkArea extends Rectangle {
  /** A place in the manual, or an address. */
  readonly target: Destination | string;
  readonly element: StructureElement;
  /** What a screen reader says for it. */
  readonly description: string;
}

/** The part of a page that a source paragraph fills. */
export interface Region {
  readonly source: Span;
  readonly top: number;
  bottom: number;
}

export interface Bookmark {
  readonly title: string;
  readonly destination: Destination;
  readonly children: readonly Bookmark[];
}

/** A node of the logical structure. Roles are the standard types of tagged PDF. */
export interface StructureElement {
  readonly role: string;
  readonly parent: StructureElement | undefined;
  readonly description?: string;
  /** What a figure covers. */
  readonly bounds?: Rectangle;
  /** How a list's items are marked, by PDF's name for it. */
  readonly numbering?: 'Disc' | 'Decimal' | 'None';
}

/** The root of every manual's structure. */
export const DOCUMENT: StructureElement = { role: 'Document', parent: undefined };

export const INKS = {
  text: '0 0 0',
  link: '0.04 0.18 0.48',
  quiet: '0.38 0.38 0.38',
  hairline: '0.72 0.72 0.72',
  tint: '0.955 0.955 0.955',
  tip: '0.1 0.47 0.29',
  tipTint: '0.93 0.975 0.945',
  note: '0.16 0.38 0.66',
  noteTint: '0.93 0.955 0.985',
  warning: '0.68 0.3 0.02',
  warningTint: '0.995 0.955 0.9',
} as const satisfies Record<string, Ink>;
