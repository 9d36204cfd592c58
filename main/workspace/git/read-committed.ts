import { promises as fs } from 'node:fs';
import { Errors, readBlob } from 'isomorphic-git';
import { LIMITS } from '../../compiler/limits';
import type { CommittedFile } from './find-head';

/** A file's bytes, or that the commit lacks it, or that the repository does not give it up. */
export type Committed = Uint8Array | 'absent' | 'unreadable';

/** The library reads a pack whole. */
const LARGEST_PACK = 2 ** 30;

async function readFile(path: string, encoding?: BufferEncoding): Promise<Buffer | string> {
  const entry = await fs.stat(path);
  if (!entry.isFile() || entry.size > LARGEST_PACK) throw new Error(`${path} cannot be read.`);
  return fs.readFile(path, encoding);
}

const refuse = (): Promise<never> => Promise.reject(new Error('Plaice never writes to a repository.'));
const writers = { writeFile: refuse, unlink: refuse, mkdir: refuse, rmdir: refuse, symlink: refuse };
const READ_ONLY = { promises: { ...fs, ...writers, readFile } };

/** Reads objects only, so no hook, filter or other program that the repository names can run. */
export async function readCommitted(files: readonly CommittedFile[]): Promise<Committed[]> {
  const cache = {};
  const found: Committed[] = [];
  for (const { gitdir, commit, filepath } of files) {
    try {
      const { blob } = await readBlob({ fs: READ_ONLY, gitdir, oid: commit, filepath, cache });
      // A copy, since a view would carry all of its pack across to the other thread.
      found.push(blob.length > LIMITS.fileSize ? 'unreadable' : new Uint8Array(blob));
    } catch (error) {
      // A missing object gives the same error as a missing path, but names only itself.
      const isAbsent = error instanceof Errors.NotFoundError && error.data.what.includes(`:${filepath}`);
      found.push(isAbsent ? 'absent' : 'unreadable');
    }
  }
  return found;
}
