import type { Charset } from '../source/charsets/charset';
import { type CharsetSwitch, type DecodedSource, decodeSource } from './decode';
import { SourceFile } from '../source/source-file';
import { parseAlone } from './parse-file';

const KEY = /\{input-charset\}/gi;
const BLANK_LINE = /\n[ \t]*\n|$/g;

/** `charset` is for a file that does not declare its own. */
export function readSource(name: string, bytes: Uint8Array, charset?: Charset): DecodedSource {
  return decodeSource(name, bytes, { charset, findSwitches: findCharsetSwitches });
}

/** Each `\cfg{input-charset}` that is a real directive, and not an example or a comment. */
export function findCharsetSwitches(text: string): CharsetSwitch[] {
  const last = [...text.matchAll(KEY)].at(-1);
  if (!last) return [];
  // The usual place is the top of the file, so the rest need not be parsed.
  BLANK_LINE.lastIndex = last.index;
  const head = new SourceFile('', text.slice(0, BLANK_LINE.exec(text)?.index));
  return parseAlone(head).paragraphs.flatMap((paragraph) =>
    paragraph.kind === 'directive' && paragraph.key.text.toLowerCase() === 'input-charset'
      ? { end: paragraph.end, name: paragraph.values[0]?.text ?? '' }
      : [],
  );
}
