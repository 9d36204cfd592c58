import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { reasonFor } from '../build/system-errors';
import type { Unsaved } from '../files/unsaved';
import { type JournalFiles, UNFINISHED } from './journal';
import { parseEntry } from './journal-entry';

export interface RecoveredWork {
  readonly journal: JournalFiles;
  readonly unsaved: Unsaved;
}

export interface Recovered {
  /** The oldest first. */
  readonly entries: readonly RecoveredWork[];
  /** A message for each file that could not be used. Such a file is in no journal, so it is never touched. */
  readonly problems: readonly string[];
}

const NAME = /^(.*?)(?:\.(\d+))?\.json$/;
const FAULTS = {
  damaged: 'is damaged. It has been left as it is, and a text editor may show some of the text',
  newer: 'is from a newer version of Plaice. It has been left as it is, for that version to recover',
};

/** The work, or the end of a sentence that says why not. */
async function read(file: string): Promise<Unsaved | string> {
  try {
    const unsaved = parseEntry(await readFile(file, 'utf8'));
    return typeof unsaved === 'string' ? FAULTS[unsaved] : unsaved;
  } catch (error) {
    return `cannot be read, because ${reasonFor(error)}`;
  }
}

/** The newest readable record of each journal in the folder. */
export async function readJournals(folder: string): Promise<Recovered> {
  const names = await readdir(folder).catch(() => []);
  const journals = new Map<string, JournalFiles>();
  const newest = new Map<string, Unsaved>();
  const problems: string[] = [];
  for (const name of names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))) {
    const file = join(folder, name);
    if (name.endsWith(UNFINISHED)) await rm(file).catch(() => undefined);
    const [, base, generation = 0] = NAME.exec(name) ?? [];
    if (base === undefined) continue;
    const stem = join(folder, base);
    const files = [...(journals.get(stem)?.files ?? [])];
    const unsaved = await read(file);
    if (typeof unsaved === 'string') problems.push(`Unsaved work was not recovered: ${file} ${unsaved}.`);
    else {
      files.push(file);
      newest.set(stem, unsaved);
    }
    journals.set(stem, { stem, generation: Number(generation), files });
  }
  const entries = [...journals.values()].flatMap((journal) => {
    const unsaved = newest.get(journal.stem);
    return unsaved ? { journal, unsaved } : [];
  });
  return { entries, problems };
}
