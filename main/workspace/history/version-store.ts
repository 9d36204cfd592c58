import { createHash } from 'node:crypto';
import { cp, mkdir, readdir, readFile, rm, rmdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import * as v from 'valibot';
import { HISTORY_LIMITS, type Reason, REASONS, type Version } from '../../../shared/ipc/history';
import { LIMITS } from '../../compiler/limits';
import { writeAtomically } from '../files/write-atomically';

const FORMAT = 1;
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const PRIVATE_FOLDER = 0o700;
const PRIVATE_FILE = 0o600;
/** JSON may take six bytes for one of the file's. */
const MOST_BYTES = 6 * LIMITS.fileSize;

const Versioned = v.object({ version: v.number() });
const Entry = v.object({ version: v.literal(FORMAT), text: v.pipe(v.string(), v.excludes('\r')) });

const nameOf = ({ time, reason }: Version): string => `${time}.${reason}.json.gz`;
const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

/** The newest first. Files with other names are not ours, and are never touched. */
async function versionsIn(folder: string): Promise<Version[]> {
  const versions = (await namesIn(folder)).flatMap((name) => {
    const [, time, word] = /^([1-9]\d{0,14})\.(\w+)\.json\.gz$/.exec(name) ?? [];
    const reason = REASONS.find((each) => each === word);
    return reason ? { time: Number(time), reason } : [];
  });
  return versions.sort((a, b) => b.time - a.time);
}

async function readJson(file: string): Promise<unknown> {
  const entry = await stat(file);
  if (!entry.isFile() || entry.size > MOST_BYTES) return undefined;
  return JSON.parse(String(await promisify(gunzip)(await readFile(file), { maxOutputLength: MOST_BYTES })));
}

/** Earlier texts of files. Each version is a file that is whole by itself, so damage to one spoils no other. */
export class VersionStore {
  constructor(
    private readonly folder: string,
    private readonly limits = HISTORY_LIMITS,
  ) {}

  versions(path: string): Promise<Version[]> {
    return versionsIn(this.folderOf(path));
  }

  /** Throws an `Error` that is meant for the user. */
  async text(path: string, time: number): Promise<string> {
    const version = (await this.versions(path)).find((each) => each.time === time);
    if (!version) throw new Error('This version is no longer in the history.');
    const value = await readJson(join(this.folderOf(path), nameOf(version))).catch(() => undefined);
    if (v.is(Entry, value)) return value.text;
    const isNewer = v.is(Versioned, value) && value.version > FORMAT;
    throw new Error(isNewer ? 'This version was kept by a newer Plaice.' : 'This version is damaged.');
  }

  /** Does nothing if the history ends with that text already. Of the autosaves in one minute, only the last stays. */
  async add(path: string, text: string, reason: Reason, now: number): Promise<void> {
    const versions = await this.versions(path);
    const [newest] = versions;
    const lastOnDisk = reason === 'found' ? versions.find((each) => each.reason !== 'edit') : undefined;
    for (const known of new Set([newest, lastOnDisk]))
      if (known && text === (await this.text(path, known.time).catch(() => undefined))) return;

    const folder = this.folderOf(path);
    // The order holds even if the clock goes back.
    const time = Math.max(now, (newest?.time ?? 0) + 1);
    const content = await promisify(gzip)(JSON.stringify({ version: FORMAT, path, text }));
    await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER });
    await writeAtomically(join(folder, nameOf({ time, reason })), content, PRIVATE_FILE);
    const isSameMinute = Math.floor(time / MINUTE) === Math.floor((newest?.time ?? 0) / MINUTE);
    if (reason === 'autosave' && newest?.reason === reason && isSameMinute)
      await rm(join(folder, nameOf(newest)), { force: true });
  }

  async copy(from: string, to: string): Promise<void> {
    if (from === to || (await this.versions(from)).length === 0) return;
    await cp(this.folderOf(from), this.folderOf(to), { recursive: true, force: false });
  }

  /** Removes versions that are too old, and then the oldest until the rest fit. */
  async prune(now: number): Promise<void> {
    const kept: { readonly folder: string; readonly file: string; readonly time: number }[] = [];
    for (const folder of (await namesIn(this.folder)).map((name) => join(this.folder, name)))
      for (const version of await versionsIn(folder))
        kept.push({ folder, file: join(folder, nameOf(version)), time: version.time });

    let room = this.limits.megabytes * 2 ** 20;
    for (const { folder, file, time } of kept.sort((a, b) => b.time - a.time)) {
      // Another window may be pruning too.
      room -= (await stat(file).catch(() => undefined))?.size ?? 0;
      if (room >= 0 && now - time <= this.limits.days * DAY) continue;
      await rm(file)
        .then(() => rmdir(folder))
        .catch(() => undefined);
    }
  }

  private folderOf(path: string): string {
    return join(this.folder, createHash('sha256').update(path).digest('hex').slice(0, 32));
  }
}
