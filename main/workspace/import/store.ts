import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ImportedProject, ReportLine } from '../../compiler/readers/project';
import { ImportError } from '../../compiler/readers/reader';
import { reasonFor } from '../build/system-errors';
import { formatProject } from '../project/project-file';

export interface Imported {
  /** The path of the project file. */
  readonly project: string;
  readonly report: readonly ReportLine[];
}

export async function checkEmpty(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw cannotWrite(folder, error);
  });
  if (names.length > 0)
    throw new ImportError(
      undefined,
      `the folder ${folder} is not empty`,
      'Import into a new or empty folder.',
    );
}

/** Replaces no file. If it fails, it removes what it wrote. */
export async function storeImported(imported: ImportedProject, folder: string): Promise<Imported> {
  const projectFile = `${imported.name}.plaice`;
  const made: string[] = [];
  try {
    // The project file comes last, so that a folder which has one is whole.
    for (const [name, content] of [
      ...imported.files,
      [projectFile, formatProject(imported.project)] as const,
    ]) {
      const path = join(folder, name);
      const newFolder = await mkdir(dirname(path), { recursive: true });
      if (newFolder) made.push(newFolder);
      await writeFile(path, content, { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'EEXIST') made.push(path);
        throw error;
      });
      made.push(path);
    }
  } catch (error) {
    for (const path of made) await rm(path, { recursive: true, force: true });
    throw cannotWrite(folder, error);
  }
  return { project: join(folder, projectFile), report: imported.report };
}

const cannotWrite = (folder: string, error: unknown): ImportError =>
  new ImportError(undefined, `cannot write to ${folder}: ${reasonFor(error)}`, 'Import into another folder.');
