import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { LIMITS } from '../../compiler/limits';
import { sleepSync } from './file-system';
import { reasonFor } from './system-errors';

const CHUNK = 64 * 1024;
const PAUSE_MS = 5;

/** Reads a file or an open descriptor to its end. Throws an `Error` that says why not, as when it is too large. */
export function readWithinLimit(source: string | number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = typeof source === 'number' ? source : openSync(source, 'r');
    return readAll(descriptor);
  } catch (error) {
    throw new Error(reasonFor(error), { cause: error });
  } finally {
    if (descriptor !== undefined && descriptor !== source) closeSync(descriptor);
  }
}

/** A pipe or a device has no size to check beforehand, and may never end. */
function readAll(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const known = fstatSync(descriptor).size;
  for (let total = 0; Math.max(known, total) <= LIMITS.fileSize;) {
    // Past the expected end there is nearly always nothing, so the first look there is a small one.
    const chunk =
      total === known ? Buffer.allocUnsafe(1) : Buffer.allocUnsafeSlow(total < known ? known - total : CHUNK);
    const length = readSome(descriptor, chunk);
    if (length === 0) return (total === known && chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
    total += length;
  }
  throw new Error(`it is larger than the limit of ${LIMITS.fileSize / 2 ** 20} MB`);
}

function readSome(descriptor: number, into: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      // Standard input may have been left non-blocking by whoever started us.
      sleepSync(PAUSE_MS);
    }
  }
}
