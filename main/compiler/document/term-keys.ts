import { asciiLowerCase } from '../syntax/ascii';
import type { ParsedFile } from '../syntax/parsed-file';

const keysOfFile = new WeakMap<ParsedFile, readonly string[]>();

/** The tag of each of a file's index terms, in lower case. Kept, since they are checked at every keystroke. */
export function termKeysOf(file: ParsedFile): readonly string[] {
  const keys = keysOfFile.get(file) ?? file.indexTerms.map((term) => asciiLowerCase(term.tag.text));
  keysOfFile.set(file, keys);
  return keys;
}
