const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** Beyond this, a number of thousandths may not be an exact integer of 32 bits. */
const LARGEST_PLAIN = 2e6;

/** What stands for each byte in a string. A per cent sign is escaped, so that no line can pass for a comment. */
const ESCAPES = Array.from({ length: 256 }, (_, byte) =>
  /[^ -~]|[\\()%]/.test(String.fromCharCode(byte)) ? `\\${byte.toString(8).padStart(3, '0')}` : undefined,
);

/** The ASCII text of a page description, written straight to bytes. The syntax suits PDF and PostScript. */
export class ProgramText {
  private bytes = Buffer.alloc(1 << 16);
  private used = 0;

  get length(): number {
    return this.used;
  }

  write(text: string): this {
    this.makeRoom(text.length);
    for (let at = 0; at < text.length; at++) this.bytes[this.used++] = text.charCodeAt(at);
    return this;
  }

  /** Writes it to three decimal places, and then a space. */
  number(value: number): this {
    return this.digits(value).write(' ');
  }

  /** Writes it to three decimal places. A manual has a great many numbers, so no string is made of them. */
  digits(value: number): this {
    if (!(Math.abs(value) < LARGEST_PLAIN)) return this.write(String(Math.round(value)));
    const thousandths = Math.round(value * 1000) | 0;
    this.makeRoom(16);
    const { bytes } = this;
    if (thousandths < 0) bytes[this.used++] = MINUS;
    let rest = Math.abs(thousandths);
    let place = 1000;
    while (place * 10 <= rest) place *= 10;
    for (; place >= 1000 || rest > 0; place = (place / 10) | 0) {
      if (place === 100) bytes[this.used++] = POINT;
      bytes[this.used++] = ZERO + ((rest / place) | 0);
      rest %= place;
    }
    return this;
  }

  /** Writes one byte of a string that is open. */
  stringByte(byte: number): void {
    const escape = ESCAPES[byte];
    if (escape) this.write(escape);
    else if (this.used < this.bytes.length) this.bytes[this.used++] = byte;
    else this.write(String.fromCharCode(byte));
  }

  /** Returns what has been written, and starts again. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.used));
    this.used = 0;
    return taken;
  }

  private makeRoom(count: number): void {
    if (this.used + count > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], (this.used + count) * 2);
  }
}
