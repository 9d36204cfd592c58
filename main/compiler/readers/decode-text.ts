import { gunzipSync } from 'node:zlib';
import { asBuffer } from '../source/charsets/charset';
import { iconv } from '../source/charsets/iconv';
import { IMPORT_LIMITS, ImportError, megabytes, tooLarge } from './reader';

/** Where a declaration of the charset is looked for. */
const HEAD_LENGTH = 4096;

/** As browsers do, these names are taken for the supersets that pages which bear them really use. */
const SUPERSETS: readonly (readonly [RegExp, string])[] = [
  [/^(iso[-_]?8859-1|latin-?1|(us-)?ascii)$/i, 'windows-1252'],
  [/^utf-?16/i, 'utf-8'],
];

function unpack(file: string, bytes: Uint8Array): Buffer {
  const most = `${megabytes(IMPORT_LIMITS.text)} of text`;
  if (bytes.length > IMPORT_LIMITS.text) throw tooLarge(file, most);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return asBuffer(bytes);
  try {
    return gunzipSync(bytes, { maxOutputLength: IMPORT_LIMITS.text });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(file, most);
    throw new ImportError({ file }, 'its compressed data is damaged', 'Use another copy of it.');
  }
}

function charsetOf(file: string, bytes: Buffer, declaration: RegExp | undefined): string {
  const mark = bytes.subarray(0, 3).toString('hex');
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  const declared = declaration?.exec(bytes.toString('latin1', 0, HEAD_LENGTH))?.[1];
  if (mark === 'efbbbf' || declared === undefined || /^utf-?8$/i.test(declared)) return 'utf-8';
  const name = SUPERSETS.find(([pattern]) => pattern.test(declared))?.[1] ?? declared;
  if (iconv().encodingExists(name)) return name;
  throw new ImportError(
    { file },
    `Plaice does not know the charset "${declared}"`,
    'Convert the file to UTF-8.',
  );
}

/**
 * The text of a file, which may be gzipped, with line feeds for line ends. The first group of `declaration` finds
 * the charset's name. What is then not UTF-8 as it should be, and has no UTF-8 in it, is Windows-1252.
 */
export function decodeText(file: string, packed: Uint8Array, declaration?: RegExp): string {
  const bytes = unpack(file, packed);
  const charset = charsetOf(file, bytes, declaration);
  let text = charset === 'utf-8' ? bytes.toString() : iconv().decode(bytes, charset);
  if (
    charset === 'utf-8' &&
    text.includes('\ufffd') &&
    !/[^\0-\x7f\ufffd]/.test(text) &&
    !bytes.includes('\ufffd')
  )
    text = iconv().decode(bytes, 'windows-1252');
  if (text.slice(0, HEAD_LENGTH).split('\0').length > 4)
    throw new ImportError({ file }, 'it is not a text file', 'Check that its name has the right ending.');
  text = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const { lines } = IMPORT_LIMITS;
  if (text.length > lines && text.split('\n', lines + 1).length > lines)
    throw tooLarge(file, `${lines} lines`);
  return text;
}
