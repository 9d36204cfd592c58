const [SPACE, PER_CENT, OPEN, CLOSE, BACKSLASH, TILDE] = [0x20, 0x25, 0x28, 0x29, 0x5c, 0x7e];

/** A per cent sign is escaped too, so that no line of text can pass for a structuring comment. */
function needsEscape(byte: number): boolean {
  return (
    byte < SPACE || byte > TILDE || byte === BACKSLASH || byte === OPEN || byte === CLOSE || byte === PER_CENT
  );
}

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
    return this.write(String(Math.round(value * 1000) / 1000)).write(' ');
  }

  /** Writes one byte of a string that is open. */
  stringByte(byte: number): void {
    if (needsEscape(byte)) this.write(`\\${byte.toString(8).padStart(3, '0')}`);
    else {
      this.makeRoom(1);
      this.bytes[this.used++] = byte;
    }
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
