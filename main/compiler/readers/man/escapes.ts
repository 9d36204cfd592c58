// The escapes of roff's text: fonts, special characters and spacing.
import { type Inline, text } from '../tree';
import { specialCharacter } from './characters';

export interface Font {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fixed?: boolean;
}

export interface Span {
  readonly text: string;
  readonly font: Font;
}

/** `\-`, until it is known whether it stands in code. */
export const MINUS = '\u2011';

const NAME = String.raw`(?:\[[^\]]{0,80}\]|\(..|.)`;
const SIZE = String.raw`s[-+]?(?:\([-+]?\d\d|\[[^\]]{0,80}\]|'[^']{0,80}'|(?<=s)[1-3]\d|\d)`;
/** What stands between delimiters may hold a width, with delimiters of its own. It can match in only one way. */
const DELIMITED = String.raw`[AbBCDhHlLNoRSvwxXZ](.)(?:\\w(.)(?:(?!\2).){0,200}\2|(?!\\w|\1).){0,400}\1`;
const ESCAPE = new RegExp(String.raw`\\(?:[fFgkmMOVY]${NAME}|${SIZE}|${DELIMITED}|${NAME}|$)`, 'gs');

const SIMPLE = new Map(
  Object.entries({ '-': MINUS, e: '\\', E: '\\', ' ': '\xa0', '~': '\xa0', '0': '\xa0', t: '\t', "'": "'" }),
);
const SILENT = /^(?:[&|^%:,/)acdpruz{}!]|$)$|^[FgkmMOVYsABDHlLRSvwxX]./s;

const nameIn = (typed: string): string => typed.replace(/^\[(.*)\]$|^\((..)$/s, '$1$2');

/** Reads text, and keeps the font from one line to the next. */
export class Escapes {
  private font: Font = {};
  private previous: Font = {};
  private isFixedFamily = false;
  private readonly translations = new Map<string, string>();

  constructor(private readonly reportUnknown: (escape: string) => void) {}

  /** Takes a name such as B, CW or 2. With P or none, goes back to the font before. */
  setFont(name: string): void {
    const font = { bold: /B|^[34]$/.test(name), italic: /I|^[24]$/.test(name), fixed: /^[CV]/.test(name) };
    [this.font, this.previous] = [name === 'P' || name === '' ? this.previous : font, this.font];
  }

  setFamily(name: string): void {
    this.isFixedFamily = name === 'C';
  }

  /** `.tr`: each odd character is shown as the one after it. */
  translate(pairs: string): void {
    const translations = [...this.translations];
    this.translations.clear();
    const characters = [...this.plain(pairs)];
    for (const [from, to] of translations) this.translations.set(from, to);
    for (let at = 0; at < characters.length; at += 2)
      this.translations.set(characters[at] ?? '', characters[at + 1] ?? ' ');
  }

  plain(typed: string): string {
    const { font, previous } = this;
    const words = this.read(typed)
      .map((span) => span.text)
      .join('');
    Object.assign(this, { font, previous });
    return words.replaceAll(MINUS, '-');
  }

  read(typed: string): Span[] {
    const spans: Span[] = [];
    const add = (given: string): void => {
      const words =
        this.translations.size > 0
          ? given.replace(/./gu, (found) => this.translations.get(found) ?? found)
          : given;
      if (words)
        spans.push({ text: words, font: this.isFixedFamily ? { ...this.font, fixed: true } : this.font });
    };
    let at = 0;
    for (const { 0: escape, index } of typed.matchAll(ESCAPE)) {
      add(typed.slice(at, index));
      add(this.meaningOf(escape.slice(1)));
      at = index + escape.length;
    }
    add(typed.slice(at));
    return spans;
  }

  private meaningOf(escape: string): string {
    const [kind, inner] = [escape.charAt(0), escape.slice(2, -1)];
    if (escape.length <= 1 || SILENT.test(escape))
      return SIMPLE.get(escape) ?? (SILENT.test(escape) ? '' : escape);
    if (kind === 'f') this.setFont(nameIn(escape.slice(1)));
    if (kind === 'f') return '';
    if (kind === 'h') return /^\+?0*\.?[1-9]/.test(inner) ? ' ' : '';
    if (kind === 'o' || kind === 'b' || kind === 'Z') return this.plain(inner);
    const character = specialCharacter(kind === 'N' ? `char${inner}` : kind === 'C' ? inner : nameIn(escape));
    if (character === undefined) this.reportUnknown(`\\${escape}`);
    return character ?? '';
  }
}

const sameFont = (a: Font, b: Font): boolean =>
  !a.bold === !b.bold && !a.italic === !b.italic && !a.fixed === !b.fixed;

/** Man pages have only bold for code. It is code if it looks like an option, a path, a name or a call. */
const looksLikeCode = (words: string, next = ''): boolean =>
  /(^|[\s[])[-+\u2011]\S|[_/=$*]|\w[.\u2011]\w/.test(words) || (/\S$/.test(words) && next.startsWith('('));

/** `command` is the page's own name, which is code too. */
export function asInlines(given: readonly Span[], command: string): Inline[] {
  const spans: Span[] = [];
  for (const span of given) {
    const last = spans.at(-1);
    if (last && sameFont(last.font, span.font))
      spans[spans.length - 1] = { ...last, text: last.text + span.text };
    else spans.push(span);
  }
  return spans.map(({ text: words, font }, at) => {
    const isCode =
      font.fixed ||
      (font.bold &&
        !font.italic &&
        (words.trim().split(' ')[0] === command || looksLikeCode(words, spans[at + 1]?.text)));
    // In prose, a minus sign matters only where it starts a word.
    let node: Inline = text(words.replace(isCode ? /\u2011/g : /(?<=[\p{L}\p{N}])\u2011/gu, '-'));
    if (isCode || font.bold)
      node = { kind: 'styled', style: isCode ? 'weakCode' : 'strong', children: [node] };
    return font.italic ? { kind: 'styled', style: 'emphasis', children: [node] } : node;
  });
}
