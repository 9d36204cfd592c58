/** A growing buffer of little-endian fields. Numbers may be given signed or unsigned. */
export class ByteWriter {
  private buffer: Buffer;
  private used = 0;

  constructor(capacity = 256) {
    this.buffer = Buffer.allocUnsafe(capacity);
  }

  get length(): number {
    return this.used;
  }

  u8(value: number): this {
    const at = this.claim(1);
    this.buffer[at] = value;
    return this;
  }

  u16(value: number): this {
    const at = this.claim(2);
    this.buffer[at] = value;
    this.buffer[at + 1] = value >> 8;
    return this;
  }

  u32(value: number): this {
    return this.u16(value).u16(value >> 16);
  }

  u64(value: number): this {
    return this.u32(value).u32(Math.floor(value / 2 ** 32));
  }

  bytes(bytes: Uint8Array): this {
    const at = this.claim(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  /** For signatures: one byte a character, with no terminator. */
  latin1(text: string): this {
    const at = this.claim(text.length);
    this.buffer.write(text, at, 'latin1');
    return this;
  }

  zeros(count: number): this {
    const at = this.claim(count);
    this.buffer.fill(0, at, at + count);
    return this;
  }

  /** Adds zeros until the length is `length`. */
  padTo(length: number): this {
    return this.zeros(length - this.used);
  }

  /** Replaces bytes that have already been written. */
  overwrite(offset: number, bytes: Uint8Array): void {
    this.buffer.set(bytes, offset);
  }

  /** What has been written so far. It shares the writer's memory. */
  finish(): Buffer {
    return this.buffer.subarray(0, this.used);
  }

  private claim(count: number): number {
    const at = this.used;
    this.used += count;
    if (this.used > this.buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.used, this.buffer.length * 2));
      this.buffer.copy(larger, 0, 0, at);
      this.buffer = larger;
    }
    return at;
  }
}
