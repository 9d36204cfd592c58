// An SVG in the terms of PDF and PostScript. Its y runs down, and no part inherits a transform from its group.
import type { Size } from '../header';

export type Matrix = readonly [number, number, number, number, number, number];

/** `Bitmap` is whatever form the output keeps pixels in. */
export interface Drawing<Bitmap> extends Size {
  readonly parts: readonly Part<Bitmap>[];
}

export type Part<Bitmap> = Shape | Group<Bitmap> | PlacedBitmap<Bitmap>;

/** A path that is either filled or stroked. */
export interface Shape extends Outline {
  readonly kind: 'shape';
  readonly matrix: Matrix;
  readonly paint: Colour | Gradient;
  readonly opacity: number;
  readonly stroke: Stroke | undefined;
}

export interface Group<Bitmap> {
  readonly kind: 'group';
  readonly parts: readonly Part<Bitmap>[];
  /** Only what is inside every one of these shows. */
  readonly clips?: readonly Outline[];
  readonly opacity?: number;
  /** As CSS names it. */
  readonly blendMode?: string | undefined;
  /** The group shows where these are light. */
  readonly mask?: readonly Part<Bitmap>[] | undefined;
}

export interface PlacedBitmap<Bitmap> {
  readonly kind: 'bitmap';
  readonly bitmap: Bitmap;
  /** From the unit square, whose corner at the origin is the bitmap's top left. */
  readonly matrix: Matrix;
}

export interface Outline {
  readonly path: Path;
  readonly evenOdd: boolean;
}

export type Path = readonly Segment[];

/** PDF's operators: move, line, cubic curve and close. */
export interface Segment {
  readonly operator: 'm' | 'l' | 'c' | 'h';
  readonly points: readonly number[];
}

export interface Stroke {
  readonly width: number;
  /** Numbered as in PDF and PostScript. */
  readonly cap: number;
  readonly join: number;
  readonly miterLimit: number;
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

export interface Colour {
  readonly kind: 'colour';
  /** Each from 0 to 1. */
  readonly rgb: readonly number[];
}

export interface Gradient {
  readonly kind: 'linear' | 'radial';
  /** Two points, or two circles: as in a shading dictionary's `Coords`. */
  readonly coordinates: readonly number[];
  /** From the gradient's space to its shape's. */
  readonly matrix: Matrix;
  /** The first is at 0 and the last at 1. */
  readonly stops: readonly { readonly offset: number; readonly rgb: readonly number[] }[];
}
