// Finds HEAD from the files that gitrepository-layout(5) describes. No configuration is read, and no program is run.
import { readFile, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { realLocation } from '../build/paths';

/** A file as of a commit. */
export interface CommittedFile {
  /** The folder that holds `objects`. */
  readonly gitdir: string;
  readonly commit: string;
  /** From the top of the working tree, with forward slashes. */
  readonly filepath: string;
}

/** Git's own limit on references that name references. */
const MOST_HOPS = 5;
const MOST_BYTES = 64 * 2 ** 20;

async function textOf(path: string): Promise<string | undefined> {
  const entry = await stat(path).catch(() => undefined);
  // A pipe or a device might never end.
  if (!entry?.isFile() || entry.size > MOST_BYTES) return undefined;
  return (await readFile(path, 'utf8').catch(() => undefined))?.trim();
}

async function packedReference(gitdir: string, name: string): Promise<string | undefined> {
  const lines = (await textOf(join(gitdir, 'packed-refs')))?.split('\n');
  return lines?.find((line) => line.endsWith(` ${name}`))?.split(' ')[0];
}

async function commitOf(head: string, gitdir: string): Promise<string | undefined> {
  let value: string | undefined = head;
  for (let hop = 0; value !== undefined && hop <= MOST_HOPS; hop++) {
    if (/^[0-9a-f]{40}$/.test(value)) return value;
    const name: string | undefined = /^ref: (refs\/.+)$/.exec(value)?.[1];
    if (!name || name.includes('..')) break;
    value = (await textOf(join(gitdir, name))) ?? (await packedReference(gitdir, name));
  }
  return undefined;
}

/** Nothing if the file is in no repository, or in one with no commit that can be found. */
export async function findHead(path: string): Promise<CommittedFile | undefined> {
  const file = realLocation(path);
  for (let top = dirname(file); ; top = dirname(top)) {
    // In a linked worktree or a submodule, `.git` is a file that names the folder.
    const link = /^gitdir: (.+)/.exec((await textOf(join(top, '.git'))) ?? '')?.[1];
    const own = resolve(top, link ?? '.git');
    const head = await textOf(join(own, 'HEAD'));
    if (head !== undefined) {
      const gitdir = resolve(own, (await textOf(join(own, 'commondir'))) ?? '.');
      const commit = await commitOf(head, gitdir);
      return commit ? { gitdir, commit, filepath: relative(top, file).replaceAll(sep, '/') } : undefined;
    }
    if (top === dirname(top)) return undefined;
  }
}
