import { type Contents, ImportError, type ImportHost } from './reader';
import { readerOf } from './registry';

/** What an input holds, in reading order. `files` is set if it is a folder. */
export function findContents(
  input: string,
  files: readonly string[] | undefined,
  _host: ImportHost,
): Contents {
  const entries = (files?.filter(readerOf) ?? [input]).map((file) => ({ file, depth: 1 }));
  if (entries.length > 0) return { entries };
  throw new ImportError({ file: input }, 'this folder holds nothing that Plaice can import', 'Name another.');
}
