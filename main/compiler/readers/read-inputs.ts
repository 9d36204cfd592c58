// Reads files and folders into manuals.
import { contentsOf, unreadable } from './contents';
import { loadReader } from './load-reader';
import { asSection, asWhole, isHomePage, titleFrom, withoutContents } from './outline';
import { type Contents, type Entry, ImportError, type ImportHost } from './reader';
import { READERS, readerOf } from './registry';
import { type Block, loss, type Manual, type Origin } from './tree';

/** Told of each file before it is read. `done` of `total` files have been read by then. */
export type Progress = (file: string, done: number, total: number) => void;

interface Part {
  readonly entry: Entry;
  readonly manual?: Manual;
}

const leftOut = (origin: Origin, reason: string): Block => loss(origin, `this file is left out: ${reason}`);

/** All the inputs make one manual, but for man pages, which each make their own. `folder` is their folder's name. */
export async function readInputs(
  inputs: readonly string[],
  folder: string,
  host: ImportHost,
  progress?: Progress,
): Promise<Manual[]> {
  const tables: Contents[] = [];
  for (const input of inputs) tables.push(await contentsOf(input, host));
  const entries = tables.flatMap((table) => table.entries);
  const notes = tables.flatMap(({ omitted = [] }) =>
    omitted.map(({ file, reason }) => leftOut({ file }, reason)),
  );
  const manPages: Manual[] = [];
  const parts: Part[] = [];
  const seen = new Set<string>();
  let failure: ImportError | undefined;
  for (const [done, entry] of entries.entries()) {
    const { file } = entry;
    if (file === undefined) parts.push({ entry });
    if (file === undefined || seen.has(file)) continue;
    seen.add(file);
    progress?.(file, done, entries.length);
    try {
      const manual = await readFile(file, host);
      if (manual.manIdentity) manPages.push(asWhole(file, manual));
      else parts.push({ entry, manual });
    } catch (error) {
      // One bad page in a folder should not keep the others out.
      if (inputs.includes(file) || !(error instanceof ImportError)) throw error;
      failure ??= error;
      notes.push(leftOut(error.origin ?? { file }, error.message));
    }
  }
  const title = tables.find((table) => table.title)?.title;
  const [first, ...rest] = parts.some(({ manual }) => manual)
    ? [join(parts, title, folder), ...manPages]
    : manPages;
  if (!first)
    throw (
      failure ?? new ImportError({ file: inputs[0] ?? '' }, 'it lists no pages', 'Check the paths in it.')
    );
  return [{ ...first, blocks: [...notes, ...first.blocks] }, ...rest];
}

function join(parts: readonly Part[], title: string | undefined, folder: string): Manual {
  const [{ entry, manual } = { entry: { depth: 1 } }, ...rest] = parts;
  const whole = manual && asWhole(entry.file ?? '', manual);
  if (whole && rest.length === 0 && !title) return whole;
  const first = whole && entry.depth === 0 ? whole.blocks : asSection(entry, manual);
  const blocks = [...first, ...rest.flatMap((part) => asSection(part.entry, part.manual))];
  const named =
    isHomePage(entry.file ?? '') && whole?.title !== titleFrom(entry.file ?? '') ? whole?.title : undefined;
  return { ...manual, title: title ?? named ?? titleFrom(folder), blocks };
}

async function readFile(file: string, host: ImportHost): Promise<Manual> {
  let bytes: Uint8Array;
  try {
    bytes = host.read(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  if (bytes.length === 0) throw new ImportError({ file }, 'it is empty', 'Check that it was saved whole.');
  const descriptor = readerOf(file);
  if (!descriptor) {
    const titles = READERS.map(({ title }) => title).join(', ');
    throw new ImportError(
      { file },
      'Plaice cannot import this kind of file',
      `By their endings, it knows ${titles}.`,
    );
  }
  try {
    const manual = await (await loadReader(descriptor))(file, bytes, host);
    return { ...manual, blocks: withoutContents(manual.blocks) };
  } catch (error) {
    throw error instanceof ImportError && !error.origin
      ? new ImportError({ file }, error.message, error.hint)
      : error;
  }
}
