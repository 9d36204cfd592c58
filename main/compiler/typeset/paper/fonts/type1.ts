import type { Type1Program } from './face';
import { FontError, isPlainName } from './names';

export const EEXEC_KEY = 55665;
export const CHARSTRING_KEY = 4330;
export const TRAILER = Buffer.from(`\n${`${'0'.repeat(64)}\n`.repeat(8)}cleartomark\n`);

const SEGMENT_MARK = 0x80;
const END_SEGMENT = 3;
const SEGMENT_HEADER_SIZE = 6;

/** Type 1's cipher, in either direction. */
export function crypt(bytes: Uint8Array, key: number, direction: 'encrypt' | 'decrypt'): Buffer {
  let state = key;
  return Buffer.from(
    bytes.map((input) => {
      const output = input ^ (state >> 8);
      state = (((direction === 'encrypt' ? output : input) + state) * 52845 + 22719) % 0x10000;
      return output;
    }),
  );
}

/** Reads a PFA or PFB file. */
export function readType1(file: Uint8Array): Type1Program {
  const bytes = Buffer.from(file);
  const text = (bytes[0] === SEGMENT_MARK ? joinSegments(bytes) : bytes).toString('latin1');
  const eexec = /currentfile\s+eexec[ \t\r\n]+/.exec(text);
  if (!eexec) throw new FontError('has no outlines');
  const clearText = text.slice(0, eexec.index + eexec[0].length);
  const name = /\/FontName\s*\/(\S+)\s+def/.exec(clearText)?.[1] ?? '';
  if (!isPlainName(name)) throw new FontError('has no usable FontName');

  const rest = text.slice(clearText.length);
  const isHex = /^[0-9a-f]{4}/i.test(rest);
  const cipher = isHex ? Buffer.from(rest.replace(/\s+/g, ''), 'hex') : Buffer.from(rest, 'latin1');
  const plain = crypt(cipher, EEXEC_KEY, 'decrypt');
  const glyphs = plain.indexOf('/CharStrings');
  const close = plain.indexOf('closefile', glyphs);
  if (glyphs < 0 || close < 0) throw new FontError('has damaged outlines');
  return {
    name,
    clearText: Buffer.from(clearText.replace(/\r\n?/g, '\n'), 'latin1'),
    encrypted: cipher.subarray(0, close + 'closefile\n'.length),
    // Whatever follows the mark belongs to the font: some restore what their first lines saved.
    trailer: Buffer.concat([TRAILER, Buffer.from(/cleartomark([ -~\s]*)$/.exec(rest)?.[1] ?? '')]),
  };
}

function joinSegments(bytes: Buffer): Buffer {
  const segments: Buffer[] = [];
  for (let at = 0; at < bytes.length && bytes[at + 1] !== END_SEGMENT;) {
    const start = at + SEGMENT_HEADER_SIZE;
    if (bytes[at] !== SEGMENT_MARK || start > bytes.length) throw new FontError('has a damaged segment');
    at = start + bytes.readUInt32LE(at + 2);
    if (at > bytes.length) throw new FontError('is cut short');
    segments.push(bytes.subarray(start, at));
  }
  return Buffer.concat(segments);
}
