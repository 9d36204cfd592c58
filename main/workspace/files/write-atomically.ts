import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { renamePatiently } from '../build/file-system';
import { realLocation } from '../build/paths';
import { reasonFor } from '../build/system-errors';
import { Queue } from './queue';

const TEMPORARY = /^\.plaice-(\d+)-[0-9a-f]+\.saving$/;
const PERMISSIONS = 0o7777;
const ANYONE_WRITES = 0o222;

/** One for the whole process, like the files that it guards: two windows may write the same settings. */
const queues = new Map<string, Queue>();
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
const ignore = (): undefined => undefined;

/**
 * Gives a file its new content, on the disk itself by the time that this resolves, or else leaves it whole and
 * throws an `Error` whose message can follow a colon. Permissions, owner and links stay as they were; `mode` is
 * for a new file. Writes to one path land in the order of the calls.
 */
export function writeAtomically(path: string, content: Uint8Array | string, mode = 0o666): Promise<void> {
  const queue = queues.get(path) ?? new Queue();
  queues.set(path, queue);
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return queue.run(() =>
    write(realLocation(path), bytes, mode).catch((error: unknown) => {
      const reason = codeOf(error) === 'ENOENT' ? 'its folder no longer exists' : reasonFor(error);
      throw new Error(reason, { cause: error });
    }),
  );
}

async function write(location: string, bytes: Uint8Array, mode: number): Promise<void> {
  const existing = await replaceable(location);
  const folder = dirname(location);
  const temporary = join(folder, `.plaice-${process.pid}-${randomBytes(6).toString('hex')}.saving`);
  try {
    await withFile(open(temporary, 'wx', existing ? 0o600 : mode), async (file) => {
      await file.writeFile(bytes);
      if (existing) await imitate(file, existing);
      await file.sync();
    });
    if (existing && existing.nlink > 1)
      await withFile(open(location, 'r+'), (file) => overwrite(file, bytes));
    else await renamePatiently(temporary, location);
  } finally {
    await rm(temporary, { force: true }).catch(ignore);
  }
  await syncToDisk(folder);
  await removeLeftovers(folder).catch(ignore);
}

/** As far as it can: Windows syncs only what is open for writing, and no folder. */
export function syncToDisk(path: string): Promise<void> {
  const opening = open(path, 'r+').catch(() => open(path, 'r'));
  return withFile(opening, (handle) => handle.sync()).catch(ignore);
}

/** The file that is there, if any. A rename would replace even one that must not be written. */
async function replaceable(location: string): Promise<Stats | undefined> {
  const existing = await stat(location).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
  if (!existing) return undefined;
  if (!existing.isFile())
    throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  if (!(existing.mode & ANYONE_WRITES)) throw new Error('it is read-only');
  await access(location, constants.W_OK);
  return existing;
}

async function withFile(
  opening: Promise<FileHandle>,
  use: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const file = await opening;
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

/** Only root may give a file away, and some disks have neither owners nor modes. */
async function imitate(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(ignore);
  await file.chmod(mode & PERMISSIONS).catch(ignore);
}

/** For a file with hard links, which a rename would part from them. A whole copy lies beside it meanwhile. */
async function overwrite(file: FileHandle, bytes: Uint8Array): Promise<void> {
  const fill = async (content: Uint8Array): Promise<void> => {
    for (let at = 0; at < content.length;)
      at += (await file.write(content, at, content.length - at, at)).bytesWritten;
    await file.truncate(content.length);
    await file.sync();
  };
  const old = await file.readFile();
  try {
    await fill(bytes);
  } catch (error) {
    await fill(old);
    throw error;
  }
}

/** Removes the temporary files of processes that were killed as they wrote. */
async function removeLeftovers(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const writer = TEMPORARY.exec(name)?.[1];
    if (writer && !isRunning(Number(writer))) await rm(join(folder, name));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}
