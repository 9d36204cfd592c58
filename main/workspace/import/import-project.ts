import { basename, dirname } from 'node:path';
import { type ImportedProject, layOutProject } from '../../compiler/readers/project';
import { type Progress, readInputs } from '../../compiler/readers/read-inputs';
import { openInputs } from './import-host';
import { checkEmpty, type Imported, storeImported } from './store';

export interface ImportOptions {
  readonly progress?: Progress;
  /** Stops any outside program. */
  readonly signal?: AbortSignal;
}

/**
 * Makes a project in `folder`, which must be new or empty, from files and folders. All paths are absolute. Throws
 * an `ImportError`, and then leaves nothing behind.
 */
export async function importProject(
  inputs: readonly string[],
  folder: string,
  options: ImportOptions = {},
): Promise<Imported> {
  await checkEmpty(folder);
  return storeImported(await convertInputs(inputs, options), folder);
}

/** The name of the nearest folder that says what its documents are about. */
function productName(folder: string): string {
  const name = basename(folder);
  return /^(docs?|documentation|html|src|source|book|site)$/i.test(name)
    ? productName(dirname(folder))
    : name;
}

/** The slow part, which writes nothing. */
export async function convertInputs(
  inputs: readonly string[],
  options: ImportOptions,
): Promise<ImportedProject> {
  const { root, names, host } = openInputs(inputs, options.signal);
  return layOutProject(await readInputs(names, productName(root), host, options.progress));
}
