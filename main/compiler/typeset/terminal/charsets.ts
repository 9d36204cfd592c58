import type { DirectiveKey } from '../../config/table';
import type { Document } from '../../document/model';
import type { Charset } from '../../source/charsets/charset';
import { ASCII, UTF_8 } from '../../source/charsets/registry';
import type { CanShow } from '../alternatives';

/** The formats whose directives follow one pattern, as in `text-charset` and `man-quotes`. */
export type TerminalFormat = 'text' | 'man' | 'info';

/** What a format can show in a charset, which need not be what the charset can encode. */
export type ShowableIn = (charset: Charset) => CanShow;

export const encodableIn: ShowableIn = (charset) => (text) => charset.canEncode(text);

/**
 * The two differ only when the author set no charset and typed a character beyond ASCII. The file is then in
 * UTF-8, so that nothing is lost, but all else in it stays as it would be in ASCII.
 */
export interface TerminalCharsets {
  /** The charset of the file. A character that it lacks is left out. */
  readonly written: Charset;
  /** The charset that decides among alternative quotes, bullets and rules, and when a fallback is taken. */
  readonly preferred: Charset;
}

export function charsetsOf(format: TerminalFormat, { settings, typesNonAscii }: Document): TerminalCharsets {
  const chosen = settings.get(`${format}-charset`);
  return { written: chosen ?? (typesNonAscii ? UTF_8 : ASCII), preferred: chosen ?? ASCII };
}

/** What a format can show of a document, unless that is everything. */
export function characterLimitOf(
  format: TerminalFormat,
  document: Document,
  showableIn = encodableIn,
): { canShow: CanShow; charsetKey: DirectiveKey } | undefined {
  const { written } = charsetsOf(format, document);
  return written === UTF_8 ? undefined : { canShow: showableIn(written), charsetKey: `${format}-charset` };
}
