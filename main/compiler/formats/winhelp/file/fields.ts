import { ByteWriter } from '../../binary/byte-writer';
import { encode } from '../model/windows-1252';

/** Stands for a missing page, position or offset. */
export const NONE = -1;

/** Adds the kinds of field that only help files have. A compressed number's lowest bit marks its wider form. */
export class FieldWriter extends ByteWriter {
  /** Text and a terminating NUL. */
  stringz(text: string): this {
    return this.bytes(encode(text)).u8(0);
  }

  /** Text in a field of fixed size, filled up with NULs. */
  paddedString(text: string, size: number): this {
    return this.bytes(encode(text)).zeros(size - text.length);
  }

  compressedUnsignedShort(value: number): this {
    return value < 0x80 ? this.u8(value * 2) : this.u16(value * 2 + 1);
  }

  compressedShort(value: number): this {
    return value >= -0x40 && value < 0x40 ? this.u8((value + 0x40) * 2) : this.u16((value + 0x4000) * 2 + 1);
  }

  compressedUnsignedLong(value: number): this {
    return value < 0x8000 ? this.u16(value * 2) : this.u32(value * 2 + 1);
  }

  compressedLong(value: number): this {
    return value < 0x4000 ? this.u16((value + 0x4000) * 2) : this.u32((value + 0x4000000) * 2 + 1);
  }
}

export const short = (value: number): Uint8Array => new ByteWriter(2).u16(value).finish();
export const long = (value: number): Uint8Array => new ByteWriter(4).u32(value).finish();
export const stringz = (text: string): Uint8Array => encode(`${text}\0`);
