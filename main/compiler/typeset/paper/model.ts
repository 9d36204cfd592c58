import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Picture } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Image, IndexTerm, Link, Reference } from '../../syntax/inline';
import { keepCompact } from './compact';
import type { Font } from './fonts/face';

/** A manual set as pages. Lengths are points, from the top left corner. Pages count from 0. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly pages: Pages;
  readonly title: string | undefined;
  readonly language: string | undefined;
  readonly bookmarks: readonly Bookmark[];
  /** Where each keyword's section, item or bibliography entry is. */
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
  readonly regions: Region[];
}

/** Red, green and blue from 0 to 1, as both outputs write them. */
export type Ink = `${number} ${number} ${number}`;

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Box extends Rectangle {
  readonly ink: Ink;
}

/** Some of a line, at its place on a page. */
export class Mark {
  constructor(
    readonly pieces: readonly Piece[],
    readonly x: number,
    readonly baseline: number,
    readonly ink: Ink,
    /** Absent for page furniture, such as page numbers and leaders. */
    readonly element: Element | undefined,
  ) {}
}

export class LinkArea implements Rectangle {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
    readonly target: Destination | string,
    readonly element: Element,
  ) {}
}

/** The part of a page that a source paragraph fills. */
export class Region {
  constructor(
    readonly source: Span,
    readonly top: number,
    public bottom: number,
  ) {}
}

/** A place to jump to. It is filled in when its page is made. */
export class Destination {
  readonly kind = 'destination';

  constructor(
    public page = 0,
    public y = 0,
  ) {}
}

export interface Bookmark {
  readonly title: string;
  readonly destination: Destination;
  readonly children: readonly Bookmark[];
}

/** A node of the logical structure. Roles are the standard types of tagged PDF. */
export interface Element {
  readonly role: string;
  readonly parent: Element | undefined;
  readonly description?: string;
}

export type LinkTarget = Reference | Link | Destination;

/** A line of a paragraph. It knows nothing of pages, so it can be kept from one layout to the next. */
export class Line {
  constructor(
    readonly pieces: readonly Piece[],
    /** Where its last piece ends. */
    readonly width: number,
    readonly height: number,
    /** From its top to its baseline. */
    readonly ascent: number,
    readonly terms: readonly IndexTerm[],
  ) {}
}

/** A stretch of a line in one font, or a picture. */
export class Piece {
  constructor(
    readonly x: number,
    readonly width: number,
    readonly font: Font,
    readonly text: string,
    /** Added to each space. */
    readonly wordSpace: number,
    /** Added to each character. */
    readonly letterSpace: number,
    readonly link: LinkTarget | undefined,
    readonly picture: SizedPicture | undefined,
  ) {}
}

[Mark, LinkArea, Region, Line, Piece].forEach(keepCompact);

export interface SizedPicture {
  readonly picture: Picture;
  readonly image: Image;
  readonly width: number;
  readonly height: number;
  /** How far it reaches below the baseline. */
  readonly depth: number;
}

export const INKS = {
  text: '0 0 0',
  link: '0.04 0.18 0.48',
  quiet: '0.38 0.38 0.38',
  hairline: '0.72 0.72 0.72',
  tint: '0.955 0.955 0.955',
  note: '0.16 0.38 0.66',
  noteTint: '0.93 0.955 0.985',
  warning: '0.68 0.3 0.02',
  warningTint: '0.995 0.955 0.9',
} as const satisfies Record<string, Ink>;
