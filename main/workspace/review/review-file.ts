// The remarks that are kept beside a project. docs/stored-formats.md describes the file.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename } from 'node:path';
import * as v from 'valibot';
import { MOST_REMARKS, Remark } from '../../../shared/review';
import { readWithinLimit } from '../build/read-file';
import { writeAtomically } from '../files/write-atomically';

const VERSION = 1;

const Versioned = v.looseObject({ version: v.number() });
const Stored = v.looseObject({ version: v.number(), remarks: v.array(Remark) });
type Stored = v.InferOutput<typeof Stored>;

/** `path` is that of a project file or, where there is none, of the first source. */
export const reviewFileFor = (path: string): string => `${path.replace(/\.(plaice|but)$/i, '')}.review.json`;

function read(path: string): Stored {
  if (!existsSync(path)) return { version: VERSION, remarks: [] };
  try {
    const json: unknown = JSON.parse(new TextDecoder().decode(readWithinLimit(path)));
    if (!v.is(Versioned, json)) throw new Error('it has no version');
    if (json.version > VERSION) throw new Error('it is from a newer Plaice');
    const result = v.safeParse(Stored, json);
    if (!result.success) throw new Error(`it has a bad value for "${v.getDotPath(result.issues[0])}"`);
    return result.output;
  } catch (error) {
    const reason = error instanceof SyntaxError ? 'it is not valid JSON' : (error as Error).message;
    throw new Error(`Plaice cannot use ${basename(path)}: ${reason}. It will leave the file as it is.`, {
      cause: error,
    });
  }
}

/** Throws an `Error` with a sentence for the writer if the file is damaged or from a newer Plaice. */
export const readRemarks = (path: string): Remark[] => read(path).remarks;

/** Reads the file afresh, since a colleague's commit may have changed it. With no remarks left, it is removed. */
export async function changeRemarks(
  path: string,
  change: (remarks: Remark[]) => Remark[],
): Promise<Remark[]> {
  const stored = read(path);
  const remarks = change(stored.remarks);
  if (remarks.length > MOST_REMARKS && remarks.length > stored.remarks.length)
    throw new Error(`A project can keep ${MOST_REMARKS} comments and changes. Clear the closed ones first.`);
  try {
    if (remarks.length === 0) await rm(path, { force: true });
    else await writeAtomically(path, `${JSON.stringify({ ...stored, remarks }, undefined, 2)}\n`);
  } catch (error) {
    throw new Error(`Plaice cannot write ${basename(path)}: ${(error as Error).message}.`, { cause: error });
  }
  return remarks;
}
