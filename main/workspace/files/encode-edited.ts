import type { Conversion } from '../../../shared/ipc/buffers';
import { UTF_8 } from '../../compiler/source/charsets/registry';
import { assemble, findUnstorable, type Unstorable } from './assemble';
import { keptRanges } from './kept-ranges';
import { type Layout, layoutOf } from './layout';
import { Original, type Reading } from './original';
import { inSameCharset, oddLineEndsIn, wholeAtoms, withoutLineAt, withoutLineEnds } from './reusable';

/** The file that is to be written, or else what stands in its way. */
export type Encoded = Original | readonly Unstorable[];

/** How many lines may be encoded afresh, one by one, before the whole file is. */
const MOST_REPAIRS = 8;

/** Whether encoding the old text afresh gives the old bytes, as it does for most files. */
function isRegular(original: Original): boolean {
  const bytes = assemble(original, original.text, layoutOf(original, original.text, {}), [], new Map());
  return bytes.equals(original.bytes);
}

/** Reads the new bytes as the old ones were, unless a guess at their charset would now go another way. */
function readBack(bytes: Uint8Array, text: string, reading: Reading, { encoding }: Layout): Original {
  const read = new Original(bytes, reading);
  const { charset, fixed } = encoding;
  if (
    read.text === text ||
    (read.stored.encoding.charset === charset && read.stored.encoding.fixed === fixed)
  )
    return read;
  return new Original(bytes, fixed ? { ...reading, forced: charset.name } : { charset: charset.name });
}

function isMisreadAsUtf8(bytes: Uint8Array, text: string, reading: Reading): boolean {
  const { stored } = new Original(bytes, reading);
  return !stored.guessed && stored.text !== text;
}

function firstDifference(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return Math.max(0, Math.min(at, one.length - 1));
}

/** The bytes for `text`, in which all that the user did not edit is as it was in `original`. */
export function encodeEdited(original: Original, text: string, conversion: Conversion = {}): Encoded {
  if (text === original.text && !conversion.charset && !conversion.lineEnd) return original;
  const layout = layoutOf(original, text, conversion);
  const reading = conversion.charset ? { charset: original.reading.charset } : original.reading;
  const unedited = isRegular(original) ? [] : keptRanges(original.text, text);
  const oddLineEnds = oddLineEndsIn(conversion.lineEnd ? [] : unedited, original, text);
  let kept = inSameCharset(unedited, original, layout);
  if (conversion.lineEnd) kept = kept.flatMap((range) => withoutLineEnds(range, text));
  for (let repairs = 0; ; repairs++) {
    kept = kept.flatMap((range) => wholeAtoms(range, original.byteOffsets()));
    const unstorable = findUnstorable(text, layout, kept);
    if (unstorable.length > 0) return unstorable;
    const bytes = assemble(original, text, layout, kept, oddLineEnds);
    // Bytes that happen to be valid UTF-8 would be read as that from now on, so the file must become UTF-8.
    if (original.stored.guessed && !conversion.charset && isMisreadAsUtf8(bytes, text, reading))
      return encodeEdited(original, text, { ...conversion, charset: UTF_8.name });
    const read = readBack(bytes, text, reading, layout);
    if (read.text === text || kept.length === 0) return read;
    // A bad byte has joined with its new neighbour into some other character.
    const offset = firstDifference(text, read.text);
    kept = repairs < MOST_REPAIRS ? kept.flatMap((range) => withoutLineAt(range, text, offset)) : [];
  }
}
