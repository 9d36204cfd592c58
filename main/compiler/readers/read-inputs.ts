// Reads files and folders into manuals.
import { asSection, asWhole } from './outline';
import { type Contents, type Entry, ImportError, type ImportHost } from './reader';
import { READERS, readerOf } from './registry';
import { type Block, loss, type Manual } from './tree';

/** Told of each file before it is read. `done` of `total` files have been read by then. */
export type Progress = (file: string, done: number, total: number) => void;

/** All the inputs make one manual, but for man pages, which each make their own. */
export async function readInputs(
  inputs: readonly string[],
  name: string,
  host: ImportHost,
  progress?: Progress,
): Promise<Manual[]> {
  const tables: Contents[] = [];
  for (const input of inputs) tables.push(await contentsOf(input, host));
  const entries = tables.flatMap((table) => table.entries);
  const manPages: Manual[] = [];
  const parts: { entry: Entry; manual?: Manual }[] = [];
  const seen = new Set<string>();
  for (const [done, entry] of entries.entries()) {
    const { file } = entry;
    if (file === undefined) parts.push({ entry });
    if (file === undefined || seen.has(file)) continue;
    seen.add(file);
    progress?.(file, done, entries.length);
    const manual = await readFile(file, host).catch((error: unknown) => {
      if (inputs.includes(file) || !(error instanceof ImportError)) throw error;
      // One bad page in a folder should not keep the others out.
      return {
        blocks: [loss(error.origin ?? { file }, `this file is left out: ${error.message}`)],
      } as Manual;
    });
    if (manual.manIdentity) manPages.push(asWhole(file, manual));
    else parts.push({ entry, manual });
  }
  const [first] = parts;
  if (!first) return manPages;
  const title = tables.find((table) => table.title)?.title;
  if (parts.length === 1 && first.manual && !title)
    return [asWhole(first.entry.file ?? '', first.manual), ...manPages];
  const blocks: Block[] = parts.flatMap(({ entry, manual }) => asSection(entry, manual));
  return [{ ...first.manual, title: title ?? name, blocks }, ...manPages];
}

async function contentsOf(input: string, host: ImportHost): Promise<Contents> {
  const files = host.list(input);
  const { findContents } = await import('./contents');
  return findContents(input, files, host);
}

async function readFile(file: string, host: ImportHost): Promise<Manual> {
  const descriptor = readerOf(file);
  if (!descriptor) {
    const titles = READERS.map(({ title }) => title).join(', ');
    throw new ImportError(
      { file },
      'Plaice cannot import this kind of file',
      `By their endings, it knows ${titles}.`,
    );
  }
  let bytes: Uint8Array;
  try {
    bytes = host.read(file);
  } catch (error) {
    throw new ImportError(
      { file },
      `it cannot be read: ${(error as Error).message}`,
      'Check its name and place.',
    );
  }
  return (await descriptor.load())(file, bytes, host);
}
