import type { DirectiveUse } from '../../../config/settings';
import { isAllAscii, PRINTABLE_ASCII } from '../../../source/characters';
import type { Charset } from '../../../source/charsets/charset';
import { ASCII } from '../../../source/charsets/registry';

/** Markup that is still to be encoded, or the author's own HTML, which is not to be touched. */
export type Chunk = string | RawHtml;

interface RawHtml {
  readonly text: string;
  /** As stored in the source file. */
  readonly bytes: Uint8Array;
}

const MARKUP = '<a href="/">&;</a>\n';
/** The same in every charset. */
const INVARIANT = /^[\w !"%&(-/:-?]*$/;
const BEYOND_ASCII = /[\ud800-\udbff][\udc00-\udfff]|[\x80-\uffff]/g;
const TAG_REFERENCE_OR_SIGN = /<[ -=?-~]*>|&#\d+;|[^\w \n]/gu;
const TAG_OR_REFERENCE = /(<[ -=?-~]*>|&#\d+;)/;

/** Whether markup has the same bytes as in ASCII, as it does not in UTF-16. */
function keepsMarkup(charset: Charset): boolean {
  return charset === ASCII || Buffer.from(MARKUP).equals(charset.encode(MARKUP));
}

export function rawHtml({ values, directive }: DirectiveUse): Chunk {
  const value = directive?.values[0];
  const text = value?.typed ?? values[0] ?? '';
  if (INVARIANT.test(text)) return text;
  const stored = value?.file.charsets.filter((run) => run.start <= value.start).at(-1)?.charset;
  return {
    text,
    bytes: stored?.canEncode(text) && keepsMarkup(stored) ? stored.encode(text) : Buffer.from(text),
  };
}

/** Encodes pages, with a numeric reference for each character that the charset lacks. */
export class PageEncoder {
  private readonly spellings = new Map<string, string>();
  private readonly keepsMarkup: boolean;
  /** Shift-JIS, for one, has other signs in the place of some. */
  private readonly hasAllAscii: boolean;

  constructor(private readonly charset: Charset) {
    this.keepsMarkup = keepsMarkup(charset);
    this.hasAllAscii = charset === ASCII || charset.canEncode(PRINTABLE_ASCII);
  }

  encode(chunks: readonly Chunk[]): Uint8Array {
    const encoded: Uint8Array[] = [];
    let text = '';
    for (const chunk of chunks) {
      if (typeof chunk === 'string') text += chunk;
      else if (!this.keepsMarkup) text += chunk.text;
      else {
        if (text) encoded.push(this.encodeText(text));
        encoded.push(chunk.bytes);
        text = '';
      }
    }
    return encoded.length > 0 ? Buffer.concat([...encoded, this.encodeText(text)]) : this.encodeText(text);
  }

  /** Puts references for what the charset lacks beyond ASCII. */
  private withReferences(text: string): string {
    return isAllAscii(text) ? text : text.replace(BEYOND_ASCII, this.spellCharacter);
  }

  private encodeText(text: string): Uint8Array {
    if (this.charset === ASCII) return Buffer.from(this.withReferences(text), 'latin1');
    if (this.hasAllAscii) return this.charset.encode(this.withReferences(text));
    const pieces = text
      .replace(TAG_REFERENCE_OR_SIGN, (match) => (match.length > 2 ? match : this.spellCharacter(match)))
      .split(TAG_OR_REFERENCE);
    return Buffer.concat(
      pieces.map((piece, at) => (at % 2 ? Buffer.from(piece) : this.charset.encode(piece))),
    );
  }

  /** The character itself if the charset has it, or else its numeric reference. */
  private readonly spellCharacter = (character: string): string => {
    let spelling = this.spellings.get(character);
    if (spelling === undefined) {
      const doubtful = this.charset === ASCII || /[\p{Surrogate}\ufffe\uffff]/u.test(character);
      spelling =
        !doubtful && this.charset.canEncode(character) ? character : `&#${character.codePointAt(0)};`;
      this.spellings.set(character, spelling);
    }
    return spelling;
  };
}
