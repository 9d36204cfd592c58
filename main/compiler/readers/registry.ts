import type { Reader } from './reader';

export interface ReaderDescriptor {
  readonly title: string;
  /** The endings of its files' names, in lower case and without the first dot. */
  readonly extensions: readonly string[];
  readonly load: () => Promise<Reader>;
}

/** Every format that can be imported. A reader is a folder and a line here. */
export const READERS: readonly ReaderDescriptor[] = [];

export function readerOf(file: string): ReaderDescriptor | undefined {
  const name = file.toLowerCase();
  return READERS.find(({ extensions }) => extensions.some((extension) => name.endsWith(`.${extension}`)));
}
