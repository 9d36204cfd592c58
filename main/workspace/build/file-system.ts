// Renaming and making folders, in the way that Windows needs.
import { mkdirSync, renameSync, statSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { mayBeHeldOpen } from './system-errors';

/** A virus scanner or an indexer holds a new file for a moment. These come to about a second and a half. */
const RETRY_PAUSES_MS = [20, 50, 100, 200, 400, 800];

/** Renames a file, and tries again for a while if another program may have it open. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!mayBeHeldOpen(error)) throw error;
      await sleep(pause);
    }
  }
  await rename(from, to);
}

export function renamePatientlySync(from: string, to: string): void {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!mayBeHeldOpen(error)) throw error;
      sleepSync(pause);
    }
  }
  renameSync(from, to);
}

/**
 * Makes a folder and its parents, and returns the outermost one that it made. It looks first, because Windows
 * refuses to make the root of a drive even though it exists.
 */
export function ensureFolder(folder: string): string | undefined {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  return mkdirSync(folder, { recursive: true });
}

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
