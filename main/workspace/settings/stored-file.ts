import { readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { reasonFor } from '../build/system-errors';
import { writeAtomically } from '../files/write-atomically';

/** Raise it, with a migration, for any change that an older Plaice would misread. New members need none. */
const VERSION = 1;

const Versioned = v.looseObject({ version: v.number() });

/**
 * A versioned JSON file of the app's own. One that is damaged or from a newer Plaice is reported and left
 * alone: the defaults stand in for it, and changes last only until the app ends.
 */
export class StoredFile<T extends object> {
  value: T;
  /** As read, so that members added by a later release survive. Absent if the file must not be written. */
  private original: object | undefined;
  private writing = Promise.resolve();
  private written: T;

  constructor(
    private readonly path: string,
    /** It must have a default for every member. */
    schema: v.GenericSchema<unknown, T>,
    private readonly report: (problem: string) => void,
  ) {
    this.value = v.parse(schema, {});
    try {
      const original = this.read();
      const result = v.safeParse(schema, original);
      if (!result.success) throw new Error(`it has a bad value for "${v.getDotPath(result.issues[0])}"`);
      this.value = result.output;
      this.original = original;
    } catch (error) {
      report(
        `Plaice cannot use ${path}: ${reasonFor(error)}. It is using the defaults, and will leave the file as it is.`,
      );
    }
    this.written = this.value;
  }

  /** The promise says when it is on disk. It never fails: a failure is reported. */
  set(value: T): Promise<void> {
    this.value = value;
    return (this.writing = this.writing.then(() => this.write()));
  }

  change(members: Partial<T>): void {
    void this.set({ ...this.value, ...members });
  }

  /** Resolves when every change so far is on disk. */
  flush(): Promise<void> {
    return this.writing;
  }

  private read(): object {
    let json: unknown;
    try {
      json = JSON.parse(readFileSync(this.path, 'utf8').replace(/^\ufeff/, ''));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return {};
      throw error instanceof SyntaxError ? new Error('it is not valid JSON') : error;
    }
    if (!v.is(Versioned, json)) throw new Error('it has no version');
    if (json.version > VERSION) throw new Error('it is from a newer Plaice');
    return json;
  }

  private async write(): Promise<void> {
    if (!this.original || isDeepStrictEqual(this.value, this.written)) return;
    this.written = this.value;
    const text = JSON.stringify({ version: VERSION, ...this.original, ...this.value }, undefined, 2);
    try {
      await mkdir(dirname(this.path), { recursive: true });
      await writeAtomically(this.path, `${text}\n`);
    } catch (error) {
      this.report(`Plaice cannot write ${this.path}: ${reasonFor(error)}.`);
    }
  }
}
