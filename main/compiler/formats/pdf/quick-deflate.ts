// Node's zlib gives different bytes from one version and processor to the next, and a library that searches
// harder would take as long as the whole layout. This takes the first match it finds, and uses the fixed codes.

const ZLIB_HEADER = [0x78, 0x01];
/** The three bits that say: last block, fixed codes. */
const BLOCK_HEADER = 0b011;
const END_OF_BLOCK = 256;
const WINDOW = 0x8000;
const SHORTEST_MATCH = 4;
const LONGEST_MATCH = 257;
const HASH_BITS = 13;
const ADLER_MODULUS = 65521;

/** A code's bits in the order in which they are written, times 32, plus how many there are. */
type Code = number;

function code(value: number, length: number, extra = 0, extraLength = 0): Code {
  let bits = extra;
  for (let at = 0; at < length; at++) bits = (bits << 1) | ((value >> at) & 1);
  return bits * 32 + length + extraLength;
}

function symbolCode(symbol: number, extra = 0, extraLength = 0): Code {
  if (symbol < 144) return code(0x30 + symbol, 8);
  if (symbol < 256) return code(0x190 + symbol - 144, 9);
  return symbol < 280
    ? code(symbol - 256, 7, extra, extraLength)
    : code(0xc0 + symbol - 280, 8, extra, extraLength);
}

const LITERALS = Int32Array.from({ length: 256 }, (_, byte) => symbolCode(byte));
const DISTANCE_SYMBOLS = Int32Array.from({ length: 30 }, (_, symbol) => code(symbol, 5));
/** By the length of the match less 3. */
const LENGTHS = Int32Array.from({ length: 255 }, (_, excess) => {
  const extraLength = Math.max(29 - Math.clz32(excess), 0);
  return symbolCode(
    257 + extraLength * 4 + (excess >> extraLength),
    excess & ((1 << extraLength) - 1),
    extraLength,
  );
});

/** Where each hash of four bytes was last seen, plus one. */
const recent = new Int32Array(1 << HASH_BITS);

/** A zlib stream, for page descriptions and other text. */
export function quickDeflate({ buffer, byteOffset, length }: Uint8Array): Uint8Array {
  // The optimised loops are thrown away if a Buffer follows a plain array.
  const input = new Uint8Array(buffer, byteOffset, length);
  const output = Buffer.allocUnsafe(Math.ceil((input.length * 9) / 8) + 16);
  output.set(ZLIB_HEADER);
  const end = writeBlock(input, output, ZLIB_HEADER.length);
  return output.subarray(0, output.writeInt32BE(adler32(input), end));
}

function writeBlock(input: Uint8Array, output: Uint8Array, start: number): number {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const size = input.length;
  const seen = recent.fill(0);
  let written = start;
  let bits = BLOCK_HEADER;
  let count = 3;
  /** The distance of a match whose length has just been written, less 1. */
  let owed = -1;

  for (let at = 0; at < size || owed >= 0;) {
    let next: Code;
    if (owed >= 0) {
      const extraLength = Math.max(30 - Math.clz32(owed), 0);
      const symbol = DISTANCE_SYMBOLS[extraLength * 2 + (owed >> extraLength)] ?? 0;
      next = symbol + ((owed & ((1 << extraLength) - 1)) << 10) + extraLength;
      owed = -1;
    } else {
      let length = 0;
      if (at + SHORTEST_MATCH <= size) {
        const word = view.getInt32(at, true);
        const hash = Math.imul(word, 0x1e35a7bd) >>> (32 - HASH_BITS);
        const from = (seen[hash] ?? 0) - 1;
        seen[hash] = at + 1;
        if (from >= 0 && at - from <= WINDOW && view.getInt32(from, true) === word) {
          const longest = Math.min(size - at, LONGEST_MATCH);
          for (length = SHORTEST_MATCH; length < longest && input[from + length] === input[at + length];)
            length++;
          owed = at - from - 1;
        }
      }
      next = (length > 0 ? LENGTHS[length - 3] : LITERALS[input[at] ?? 0]) ?? 0;
      at += length || 1;
    }
    bits |= (next >> 5) << count;
    for (count += next & 31; count >= 8; count -= 8, bits >>= 8) output[written++] = bits;
  }

  // The code that ends the block is all zeros.
  for (count += symbolCode(END_OF_BLOCK) & 31; count > 0; count -= 8, bits >>= 8) output[written++] = bits;
  return written;
}

function adler32(input: Uint8Array): number {
  // Sums over this many bytes stay small integers.
  const stretch = 2048;
  const size = input.length;
  let low = 1;
  let high = 0;
  for (let at = 0; at < size;) {
    for (const end = Math.min(at + stretch, size); at < end; at++) {
      low = (low + (input[at] as number)) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return (high << 16) | low;
}
