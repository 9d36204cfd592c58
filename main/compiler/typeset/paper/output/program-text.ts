const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const SPACE = 0x20;
const BACKSLASH = 0x5c;
const OPEN = 0x28;
const CLOSE = 0x29;

/** A per cent sign is escaped too, so that no line of text can pass for a structuring comment. */
export function needsEscape(byte: number): boolean {
  return byte < 0x20 || byte > 0x7e || byte === BACKSLASH || byte === OPEN || byte === CLOSE || byte === 0x25;
}

/** Interrupts a string with a kern of up to three digits. Returns the offset after it. */
export function writeKern(bytes: Uint8Array, start: number, kern: number): number {
  const size = kern < 0 ? -kern : kern;
  let at = start;
  bytes[at++] = CLOSE;
  if (kern > 0) bytes[at++] = MINUS;
  if (size >= 100) bytes[at++] = ZERO + ((size / 100) | 0);
  if (size >= 10) bytes[at++] = ZERO + (((size / 10) | 0) % 10);
  bytes[at++] = ZERO + (size % 10);
  bytes[at++] = SPACE;
  bytes[at++] = OPEN;
  return at;
}

/** The ASCII text of a page description, written straight to bytes. The syntax suits PDF and PostScript. */
export class ProgramText {
  length = 0;
  private bytes: Buffer;

  constructor(capacity = 1 << 16) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  write(text: string): this {
    const bytes = this.reserve(text.length);
    let { length } = this;
    for (let at = 0; at < text.length; at++) bytes[length++] = text.charCodeAt(at);
    this.length = length;
    return this;
  }

  /** To three decimal places, and then a space. */
  number(value: number): this {
    const bytes = this.reserve(24);
    const thousandths = Math.round(Math.abs(value) * 1000);
    let { length } = this;
    if (value < 0 && thousandths > 0) bytes[length++] = MINUS;
    let unit = 1000;
    while (unit * 10 <= thousandths) unit *= 10;
    for (let rest = thousandths; unit >= 1000 || rest > 0; rest %= unit, unit /= 10) {
      if (unit === 100) bytes[length++] = POINT;
      bytes[length++] = ZERO + Math.floor(rest / unit);
    }
    bytes[length++] = SPACE;
    this.length = length;
    return this;
  }

  /** One byte of a string that is open. */
  stringByte(byte: number): void {
    const bytes = this.reserve(4);
    if (!needsEscape(byte)) bytes[this.length++] = byte;
    else {
      bytes[this.length++] = BACKSLASH;
      for (let shift = 6; shift >= 0; shift -= 3) bytes[this.length++] = ZERO + ((byte >> shift) & 7);
    }
  }

  /** What has been written, after which it starts again over the same memory. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  /** The bytes, with room for `count` more after `length`. */
  reserve(count: number): Buffer {
    if (this.length + count > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], (this.length + count) * 2);
    return this.bytes;
  }
}
