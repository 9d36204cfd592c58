/** The kinds of place where a line may end. Only a space is dropped there. */
export const BREAK = { space: 0, free: 1, hyphen: 2, path: 3, withinWord: 4 } as const;
export type BreakKind = (typeof BREAK)[keyof typeof BREAK];

/** The places where a text may break, in order. The first is its start, and the last is its end. */
export class BreakPoints {
  count = 0;
  /** Where the line before each would end, and where the one after it would start. */
  ends = new Uint32Array(0);
  starts = new Uint32Array(0);
  kinds = new Uint8Array(0);

  /** Empties it for a text of this length. A manual has one of these points for every word, so they are reused. */
  reset(length: number): this {
    if (length + 2 > this.ends.length) {
      const size = Math.max(length * 2, 1 << 12);
      this.ends = new Uint32Array(size);
      this.starts = new Uint32Array(size);
      this.kinds = new Uint8Array(size);
    }
    this.count = 0;
    this.add(0, BREAK.free);
    return this;
  }

  add(at: number, kind: BreakKind): void {
    const index = this.count++;
    this.ends[index] = at;
    this.starts[index] = kind === BREAK.space ? at + 1 : at;
    this.kinds[index] = kind;
  }

  get lastEnd(): number {
    return this.ends[this.count - 1] ?? 0;
  }

  get lastStart(): number {
    return this.starts[this.count - 1] ?? 0;
  }
}
