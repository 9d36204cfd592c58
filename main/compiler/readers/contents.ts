// Decides which files an input stands for, and their order.
import { posix } from 'node:path';
import { isHomePage, titleFrom } from './outline';
import { type Contents, type Entry, ImportError, type ImportHost } from './reader';
import { HTML, isTableOfContents, MARKDOWN, type ReaderDescriptor, readerOf } from './registry';

const depthOf = (file: string): number => file.split('/').length;

export async function contentsOf(input: string, host: ImportHost): Promise<Contents> {
  const files = host.list(input)?.sort(inNaturalOrder());
  const tables = (files ?? [input]).filter(isTableOfContents);
  const [table] = tables.sort((a, b) => depthOf(a) - depthOf(b));
  // Deeper down, such a file belongs to some other book that the folder happens to hold.
  if (table && depthOf(posix.relative(input, table)) <= 2) return bookContents(table, host);
  if (!files) return { entries: [{ file: input, depth: 1 }] };
  const reader = commonestReader(files);
  if (!reader)
    throw new ImportError(
      { file: input },
      'this folder holds nothing that Plaice can import',
      'Name another.',
    );
  // A manual may mix the formats that people type. Web pages and man pages beside those were most likely made from them.
  const isMade = (kind?: ReaderDescriptor): boolean => kind?.reader === 'html' || kind?.reader === 'man';
  const isChosen = (file: string): boolean =>
    isMade(reader) ? readerOf(file) === reader : !isMade(readerOf(file));
  const known = files.filter(readerOf);
  const [chosen, others] = [known.filter(isChosen), known.filter((file) => !isChosen(file))];
  const omitted = others.map((file) => ({ file, reason: `the folder was read as ${reader.title}` }));
  if (reader !== HTML) return { entries: byFolder(input, chosen), omitted };
  const home = chosen.find((file) => isHomePage(file) && posix.dirname(file) === input);
  const pages = (await import('./html/page-order')).orderPages(chosen, home, host);
  return { ...pages, omitted: [...(pages.omitted ?? []), ...omitted] };
}

/** Markdown wins a tie, since HTML beside it was most likely made from it. */
function commonestReader(files: readonly string[]): ReaderDescriptor | undefined {
  const counts = new Map<ReaderDescriptor, number>();
  for (const reader of files.flatMap((file) => readerOf(file) ?? []))
    counts.set(reader, (counts.get(reader) ?? 0) + (reader === MARKDOWN ? 1.2 : 1));
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

async function bookContents(table: string, host: ImportHost): Promise<Contents> {
  const { readMkdocs, readSummary } = await import('./markdown/book-order');
  let book: Contents & { folder: string };
  try {
    book = !table.endsWith('.md')
      ? await readMkdocs(table, host)
      : { ...readSummary(table, host), folder: posix.dirname(table) };
  } catch (error) {
    throw error instanceof ImportError ? error : unreadable(table, error);
  }
  const listed = new Set([table, ...book.entries.map(({ file }) => file)]);
  const rest = (host.list(book.folder) ?? []).filter(
    (file) => readerOf(file) === MARKDOWN && !listed.has(file),
  );
  if (book.entries.length === 0)
    return { ...book, entries: byFolder(book.folder, rest.sort(inNaturalOrder())) };
  return { ...book, omitted: rest.map((file) => ({ file, reason: `${table} does not list it` })) };
}

export const unreadable = (file: string, error: unknown): ImportError =>
  new ImportError({ file }, `it cannot be read: ${(error as Error).message}`, 'Check its name and place.');

/** A folder's home page comes first, then its other files with 2 before 10, and then its folders. */
function inNaturalOrder(): (a: string, b: string) => number {
  const collator = new Intl.Collator('en', { numeric: true });
  const rank = (parts: readonly string[], at: number): number =>
    at < parts.length - 1 ? 2 : isHomePage(parts[at] ?? '') ? 0 : 1;
  return (a, b) => {
    const [first, second] = [a.split('/'), b.split('/')];
    const at = first.findIndex((part, index) => part !== second[index]);
    return rank(first, at) - rank(second, at) || collator.compare(first[at] ?? '', second[at] ?? '');
  };
}

/** Each folder within `root` is a section, headed by its home page or else by its name. */
function byFolder(root: string, files: readonly string[]): Entry[] {
  const begun = new Set<string>();
  return files.flatMap((file): Entry[] => {
    const folders = posix.relative(root, file).split('/').slice(0, -1);
    const headings = folders.flatMap((name, at) => {
      const path = folders.slice(0, at + 1).join('/');
      return begun.has(path) || !begun.add(path) ? [] : [{ title: titleFrom(name), depth: at + 1 }];
    });
    if (headings.length > 0 && isHomePage(file))
      return [...headings.slice(0, -1), { file, depth: folders.length }];
    return [...headings, { file, depth: folders.length + 1 }];
  });
}
