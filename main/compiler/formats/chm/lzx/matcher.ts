import { FRAME_SIZE, MAX_MATCH, MAX_OFFSET, REPEATED_OFFSETS, WINDOW_SIZE } from './format';

/** One frame as literals and matches. */
export interface Tokens {
  count: number;
  /** 0 for a literal. */
  readonly lengths: Uint16Array;
  /** A literal's byte, or a match's formatted offset. */
  readonly values: Uint16Array;
}

const HASHED_BYTES = 4;
const HASH_BITS = 15;
const NONE = -1;

/** How many earlier places are tried for each match. More gains little on HTML. */
const SEARCH_DEPTH = 8;
/** A match this long is taken without looking for a better one a byte later. */
const GOOD_LENGTH = 16;

/** Rough costs in bits, by which matches are compared. */
const LITERAL_COST = 5;
const MATCH_COST = 7;

/** Finds matches within one window, by hash chains and a byte of look-ahead. */
export class Matcher {
  private readonly tokens: Tokens = {
    count: 0,
    lengths: new Uint16Array(FRAME_SIZE),
    values: new Uint16Array(FRAME_SIZE),
  };
  private readonly window = new Uint8Array(WINDOW_SIZE + HASHED_BYTES);
  private readonly newest = new Int32Array(1 << HASH_BITS);
  /** For each place, the nearest one before it with the same hash. */
  private readonly previous = new Int32Array(WINDOW_SIZE);
  /** R0, R1 and R2. */
  private readonly recent = new Int32Array(REPEATED_OFFSETS);
  private foundLength = 0;
  private foundOffset = 0;

  /** Forgets everything, and takes the next window. A short one is padded with zeros. */
  reset(bytes: Uint8Array): void {
    const { window, newest, previous } = this;
    window.fill(0, bytes.length).set(bytes);
    this.recent.fill(1);
    newest.fill(NONE);
    let word = ((window[0] ?? 0) << 16) | ((window[1] ?? 0) << 8) | (window[2] ?? 0);
    for (let at = 0; at < WINDOW_SIZE; at++) {
      word = (word << 8) | (window[at + HASHED_BYTES - 1] ?? 0);
      const hash = Math.imul(word, 0x9e3779b1) >>> (32 - HASH_BITS);
      previous[at] = newest[hash] ?? NONE;
      newest[hash] = at;
    }
  }

  /** The frame at `start` in the window. The result is overwritten by the next call. */
  tokenize(start: number): Tokens {
    this.tokens.count = this.fillTokens(start, start + FRAME_SIZE);
    return this.tokens;
  }

  /** Lazy matching: a match is taken only if the one that starts a byte later saves no more. Returns the count. */
  private fillTokens(start: number, end: number): number {
    const { window } = this;
    const { lengths, values } = this.tokens;
    let count = 0;
    // The best match at `at`, held while the one a byte later is looked at.
    let held = 0;
    let length = 0;
    let offset = 0;
    for (let at = start; at < end;) {
      const saving = held > 0 && length >= GOOD_LENGTH ? 0 : this.find(held > 0 ? at + 1 : at, end);
      if (held > 0 && held >= saving) {
        lengths[count] = length;
        values[count++] = this.format(offset);
        at += length;
        held = 0;
        continue;
      }
      if (held > 0 || saving === 0) {
        lengths[count] = 0;
        values[count++] = window[at++] ?? 0;
      }
      held = saving;
      length = this.foundLength;
      offset = this.foundOffset;
    }
    return count;
  }

  /** Notes the best match at a place, and returns about how many bits it saves. */
  private find(at: number, end: number): number {
    const { window, previous, recent } = this;
    const limit = Math.min(MAX_MATCH, end - at);
    let best = 0;
    let length = 0;
    let offset = 0;
    for (let slot = 0; slot < REPEATED_OFFSETS; slot++) {
      const distance = recent[slot] ?? 1;
      if (distance > at || window[at] !== window[at - distance]) continue;
      const common = commonLength(window, at - distance, at, limit);
      const saving = common * LITERAL_COST - MATCH_COST - slot;
      if (saving <= best) continue;
      best = saving;
      length = common;
      offset = distance;
    }
    const earliest = Math.max(0, at - MAX_OFFSET);
    let from = at;
    for (let tries = SEARCH_DEPTH; tries > 0 && length < limit; tries--) {
      from = previous[from] ?? NONE;
      if (from < earliest) break;
      if (window[from + length] !== window[at + length]) continue;
      const common = commonLength(window, from, at, limit);
      const saving = common * LITERAL_COST - MATCH_COST - (30 - Math.clz32(at - from + 2));
      if (saving <= best) continue;
      best = saving;
      length = common;
      offset = at - from;
    }
    this.foundLength = length;
    this.foundOffset = offset;
    return best;
  }

  /** An offset as the stream gives it, with the recent offsets updated as the decoder will update them. */
  private format(offset: number): number {
    const { recent } = this;
    const latest = recent[0] ?? 1;
    const slot = offset === latest ? 0 : offset === recent[1] ? 1 : offset === recent[2] ? 2 : NONE;
    if (slot === NONE) recent[2] = recent[1] ?? 1;
    recent[slot === NONE ? 1 : slot] = latest;
    recent[0] = offset;
    return slot === NONE ? offset + REPEATED_OFFSETS - 1 : slot;
  }
}

function commonLength(window: Uint8Array, from: number, at: number, limit: number): number {
  let length = 0;
  while (length < limit && window[from + length] === window[at + length]) length++;
  return length;
}
