import { EOL } from 'node:os';
import { LINE_ENDS, type LineEnd } from '../../../shared/ipc/buffers';
import type { Charset } from '../../compiler/source/charsets/charset';
import { findCharset } from '../../compiler/source/charsets/registry';
import { atomsOf, readStoredText, type StoredText } from '../../compiler/source/stored-text';
import { findCharsetSwitches } from '../../compiler/syntax/read-source';

/** What decides a file's charset, apart from its bytes. */
export interface Reading {
  /** The project's, for a file that does not declare its own. */
  readonly charset?: string | undefined;
  /** The user's, whatever the file says. */
  readonly forced?: string | undefined;
}

/** In the result of `byteOffsets`, for a place where the bytes cannot be cut. */
export const WITHIN_ATOM = -1;

const PLATFORM_LINE_END: LineEnd = EOL === LINE_ENDS.CRLF ? 'CRLF' : 'LF';
const PATTERNS = { LF: /(?<!\r)\n/g, CRLF: /\r\n/g, CR: /\r(?!\n)/g };

/** A file as it was read or last saved: the bytes that a save must not disturb. */
export class Original {
  readonly stored: StoredText;
  /** The commonest. A file with none gets the platform's. */
  readonly lineEnd: LineEnd;
  /** Those of another kind, by their offsets in the text. */
  readonly oddLineEnds: ReadonlyMap<number, LineEnd>;
  private offsets: Int32Array | undefined;

  constructor(
    readonly bytes: Uint8Array,
    readonly reading: Reading = {},
  ) {
    const find = (name?: string): Charset | undefined => (name === undefined ? undefined : findCharset(name));
    this.stored = readStoredText(bytes, {
      charset: find(reading.charset),
      forced: find(reading.forced),
      findSwitches: findCharsetSwitches,
    });
    [this.lineEnd, this.oddLineEnds] = lineEndsIn(this.stored);
  }

  get text(): string {
    return this.stored.text;
  }

  /** For each offset in the text, the offset in the bytes. */
  byteOffsets(): Int32Array {
    if (this.offsets) return this.offsets;
    const offsets = new Int32Array(this.text.length + 1).fill(WITHIN_ATOM);
    let base = (offsets[0] = this.stored.mark.length);
    for (const run of this.stored.runs) {
      let offset = run.start;
      for (const { text, end } of atomsOf(run)) if (text) offsets[(offset += text.length)] = base + end;
      offsets[offset] = base += run.bytes.length;
    }
    return (this.offsets = offsets);
  }
}

/** The commonest kind, and the others by their offsets in the text. */
function lineEndsIn({ runs }: StoredText): [LineEnd, Map<number, LineEnd>] {
  const texts = runs.map(({ charset, bytes }) => charset.decode(bytes));
  const count = (kind: LineEnd): number =>
    texts.reduce((sum, text) => sum + (text.match(PATTERNS[kind])?.length ?? 0), 0);
  const counts = { LF: count('LF'), CRLF: count('CRLF'), CR: count('CR') };
  const kinds = Object.keys(counts) as LineEnd[];
  const commonest = kinds.reduce(
    (best, kind) => (counts[kind] > counts[best] ? kind : best),
    PLATFORM_LINE_END,
  );
  const odd = new Map<number, LineEnd>();
  if (kinds.some((kind) => kind !== commonest && counts[kind] > 0)) {
    let dropped = 0;
    for (const { 0: end, index } of texts.join('').matchAll(/\r\n?|\n/g)) {
      const kind = kinds.find((each) => LINE_ENDS[each] === end);
      if (kind && kind !== commonest) odd.set(index - dropped, kind);
      dropped += end.length - 1;
    }
  }
  return [commonest, odd];
}
