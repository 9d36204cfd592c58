const WINDOW = 4096;
const MATCH = { least: 3, most: 18 };
const HASH_BITS = 14;

/** WinHelp's LZ77. A byte of flags precedes each eight items, and a set bit marks a copy in place of a literal. */
export function lz77(input: Uint8Array): Uint8Array {
  const data = Buffer.from(input.buffer, input.byteOffset, input.length);
  const out = Buffer.alloc(data.length + Math.ceil(data.length / 8));
  const lastSeen = new Int32Array(1 << HASH_BITS).fill(-WINDOW - 1);
  let length = 0;
  for (let at = 0, item = 0, flagsAt = 0; at < data.length; item = (item + 1) % 8) {
    if (item === 0) flagsAt = length++;
    const most = Math.min(MATCH.most, data.length - at);
    let [distance, matched] = [0, 0];
    if (most >= MATCH.least) {
      const hash = Math.imul(data.readUIntLE(at, MATCH.least), 0x9e3779b1) >>> (32 - HASH_BITS);
      distance = at - (lastSeen[hash] ?? 0);
      lastSeen[hash] = at;
      while (distance <= WINDOW && matched < most && data[at + matched] === data[at + matched - distance])
        matched++;
    }
    if (matched < MATCH.least) out[length++] = data[at++] ?? 0;
    else {
      out[flagsAt] = (out[flagsAt] ?? 0) | (1 << item);
      length = out.writeUInt16LE(((matched - MATCH.least) << 12) | (distance - 1), length);
      at += matched;
    }
  }
  return out.subarray(0, length);
}
