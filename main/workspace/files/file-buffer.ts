import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { Conversion } from '../../../shared/ipc/buffers';
import { isUntitled } from '../../../shared/text';
import { declaredCharset } from '../../compiler/translation/read-po';
import { readWithinLimit } from '../build/read-file';
import type { Unstorable } from './assemble';
import { encodeEdited } from './encode-edited';
import { Original, type Reading } from './original';
import type { Unsaved } from './unsaved';
import { writeAtomically } from './write-atomically';

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** How much of a file is looked at to tell text from other data. */
const SAMPLE_LENGTH = 8192;
/** Random bytes have about one control character in ten. A damaged source with a stray one must still open. */
const MOST_CONTROLS = { count: 2, share: 0.02 };

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  // Tab, line feed, form feed, the shifts and escape of ISO 2022, and DOS's end of file all belong in text.
  const controls = sample.match(/[\0-\x08\x10-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > MOST_CONTROLS.count && controls > sample.length * MOST_CONTROLS.share;
}

/** Nothing if there is no such file. Throws an `Error` whose message can follow a colon. */
function readIfThere(path: string): Uint8Array | undefined {
  if (isUntitled(path)) return undefined;
  try {
    // A pipe or a device might never end.
    const entry = statSync(path);
    if (!entry.isFile() && !entry.isDirectory()) throw new Error('it is not an ordinary file');
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    if (!('code' in (error as Error))) throw error;
  }
  return readWithinLimit(path);
}

/** A file in the editor: its text, the bytes that it came from, and how those stand to the disk. */
export class FileBuffer {
  conversion: Conversion = {};
  missing = false;
  /** A version on disk that the text has yet to become, or to be preferred to. */
  theirs: Original | undefined;
  /** The text on disk, as far as is known. */
  savedText: string | undefined;
  private current: string;
  /** The digests of versions on disk that are no news: our own, and those that the user has overruled. */
  private known: readonly string[];

  constructor(
    readonly path: string,
    public original: Original,
  ) {
    this.current = this.savedText = original.text;
    this.known = [digestOf(original.bytes)];
  }

  /** A file that is not there gives an empty buffer. */
  static open(path: string, reading: Reading): FileBuffer {
    const bytes = readIfThere(path);
    const original = new Original(bytes ?? new Uint8Array(), readingOf(path, bytes, reading));
    if (looksBinary(original.text)) throw new Error('it is not a text file');
    const buffer = new FileBuffer(path, original);
    buffer.missing = !bytes && !isUntitled(path);
    return buffer;
  }

  /** False for a file that cannot be read at all, which is reported when it is opened. */
  static isBinary(path: string): boolean {
    try {
      return looksBinary(new Original(readIfThere(path) ?? new Uint8Array()).text);
    } catch {
      return false;
    }
  }

  /** Call `checkDisk` next. */
  static recover({ path, text, original, reading, conversion, known }: Unsaved): FileBuffer {
    const buffer = new FileBuffer(path, new Original(original, reading));
    if (!known.includes(digestOf(original))) buffer.savedText = undefined;
    return Object.assign(buffer, { current: text, conversion, known });
  }

  get text(): string {
    return this.current;
  }

  set text(text: string) {
    this.current = text;
    if (this.theirs?.text === text) this.adopt(this.theirs);
  }

  /** Whether the user has changed anything since it was read or saved. */
  get edited(): boolean {
    return this.current !== this.savedText || Object.values(this.conversion).some(Boolean);
  }

  /** Whether closing it would lose anything. */
  get dirty(): boolean {
    return this.edited || (this.missing && this.current !== '');
  }

  get unsaved(): Unsaved {
    const { path, current: text, original, conversion, known } = this;
    return { path, text, original: original.bytes, reading: original.reading, conversion, known };
  }

  /** Looks at the file, and sets `missing` and `theirs`. Throws if it cannot be read. */
  checkDisk(): void {
    const bytes = readIfThere(this.path);
    this.missing = !bytes && !isUntitled(this.path);
    this.theirs = undefined;
    if (!bytes) return;
    const digest = digestOf(bytes);
    if (this.known.length === 1 && this.known[0] === digest && this.savedText !== undefined) return;
    const found = new Original(bytes, this.original.reading);
    if (this.known.includes(digest)) {
      this.overrule(found);
      if (found.text === this.current && digest !== digestOf(this.original.bytes)) this.adopt(found);
    } else if (found.text === this.savedText || found.text === this.current)
      this.adopt(found, this.conversion);
    else this.theirs = found;
  }

  /** Reads the file again in another way. It becomes `theirs`, unless the text is the same. */
  reopen({ charset, forced }: Reading): void {
    const bytes = readIfThere(this.path) ?? this.original.bytes;
    const unforced = new Original(bytes, { charset });
    const found = new Original(bytes, { charset, forced });
    // If the file says as much itself, its directives can stay in charge.
    const agrees =
      unforced.text === found.text && unforced.stored.runs.at(-1)?.charset === found.stored.encoding.charset;
    this.theirs = agrees && !unforced.stored.guessed ? unforced : found;
    this.text = this.current;
  }

  keepMine(): void {
    if (this.theirs) this.overrule(this.theirs);
  }

  /**
   * Writes the text to `path`, unless it has characters that cannot be stored: then it gives those. `beforeWriting`
   * may record `unsaved`, which by then knows the new bytes as ours.
   */
  async save(path: string, beforeWriting: () => Promise<void>): Promise<Original | readonly Unstorable[]> {
    const { current: text, conversion, known } = this;
    const encoded = encodeEdited(this.original, text, conversion);
    if (!(encoded instanceof Original)) return encoded;
    if (path !== this.path) return writeAtomically(path, encoded.bytes).then(() => encoded);
    this.known = [...known, digestOf(encoded.bytes)];
    try {
      await beforeWriting();
      await writeAtomically(path, encoded.bytes);
    } finally {
      this.known = known;
    }
    this.adopt(encoded, this.conversion === conversion ? {} : this.conversion);
    this.savedText = text;
    this.missing = false;
    return encoded;
  }

  private adopt(version: Original, conversion: Conversion = {}): void {
    this.original = version;
    this.conversion = conversion;
    this.overrule(version);
  }

  private overrule(version: Original): void {
    this.savedText = version.text;
    this.known = [digestOf(version.bytes)];
    this.theirs = undefined;
  }
}

/** A gettext catalogue is in the charset that its own header names, whatever the project's is. */
function readingOf(path: string, bytes: Uint8Array | undefined, reading: Reading): Reading {
  if (!/\.pot?$/i.test(path)) return reading;
  return {
    ...reading,
    forced: reading.forced ?? (bytes && declaredCharset(bytes)) ?? (bytes ? undefined : 'UTF-8'),
  };
}
