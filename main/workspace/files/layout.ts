import type { Conversion, LineEnd } from '../../../shared/ipc/buffers';
import type { Charset } from '../../compiler/source/charsets/charset';
import { findCharset, forSources, UTF_8 } from '../../compiler/source/charsets/registry';
import { BYTE_ORDER_MARK } from '../../compiler/source/charsets/unicode';
import { type Encoding, switchesIn } from '../../compiler/source/stored-text';
import { findCharsetSwitches } from '../../compiler/syntax/read-source';
import type { Original } from './original';

/** A stretch of text, and the charset that it is to be stored in. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly charset: Charset;
}

/** How some text is to be stored. */
export interface Layout {
  readonly mark: Uint8Array;
  readonly encoding: Encoding;
  readonly stretches: readonly Stretch[];
  /** For lines that bring none of their own. */
  readonly lineEnd: LineEnd;
}

export function sourceCharset(name: string): Charset {
  const charset = findCharset(name);
  if (!charset) throw new Error(`Plaice has no charset called ${name}.`);
  return forSources(charset);
}

/** The charset that a build reads a file in until a directive says otherwise. */
export function startingCharset({ reading }: Original): Charset {
  return forSources(findCharset(reading.charset ?? UTF_8.name) ?? UTF_8);
}

function converted(
  original: Original,
  { charset: name, mark }: Conversion,
): Pick<Layout, 'mark' | 'encoding'> {
  if (name === undefined) return original.stored;
  const charset = sourceCharset(name);
  if (charset.kind === 'wide' || (mark && charset === UTF_8))
    return { mark: charset.encode(BYTE_ORDER_MARK), encoding: { charset, fixed: true } };
  // The text's own directives do the converting, so a build reads just what was saved, even after an Undo.
  return { mark: new Uint8Array(), encoding: { charset: startingCharset(original), fixed: false } };
}

export function layoutOf(original: Original, text: string, conversion: Conversion): Layout {
  const { mark, encoding } = converted(original, conversion);
  const starts = [
    { at: 0, charset: encoding.charset },
    ...switchesIn(text, encoding.fixed, findCharsetSwitches),
  ];
  return {
    mark,
    encoding,
    stretches: starts.map(({ at, charset }, index) => ({
      start: at,
      end: starts[index + 1]?.at ?? text.length,
      charset,
    })),
    lineEnd: conversion.lineEnd ?? original.lineEnd,
  };
}
