// The first phase of setting a paragraph: its text is gathered into one string, and each character gets a font.
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import { locate, type Span } from '../../../source/source-file';
import type { IndexTerm } from '../../../syntax/inline';
import { EVERYDAY_TEXT, type Font } from '../fonts/face';
import type { LinkTarget, SizedPicture } from '../model/line';
import type { Typeface } from '../design/typefaces';
import { INVISIBLE, isWide, NEEDS_SHAPING } from '../fonts/scripts';

/** Where a line may break within a segment. Code keeps its spaces and has no ligatures. */
export type Wrapping = 'anywhere' | 'none' | 'code';

/** A range of a paragraph's text in one font. */
export interface Segment {
  readonly start: number;
  end: number;
  readonly font: Font;
  readonly wrapping: Wrapping;
  readonly wide: boolean;
  /** Whether the author allowed a break before it, with a zero-width space. */
  readonly mayStartLine: boolean;
  readonly link: LinkTarget | undefined;
  readonly picture: SizedPicture | undefined;
}

const NO_BREAK_FORMS: Readonly<Record<string, string>> = { '\u00a0': ' ', '\u202f': ' ', '\u2011': '-' };
const PICTURE = '\ufffc';
const SPACE = 0x20;
const LIGATURE = /f[il]/;

/** A paragraph as one string, with a font that can show each of its characters. */
export class StyledText {
  text = '';
  readonly segments: Segment[] = [];
  readonly terms: { readonly term: IndexTerm; readonly offset: number }[] = [];

  readonly diagnostics: Diagnostic[] = [];
  /** What the text that is added next points to. */
  link: LinkTarget | undefined = undefined;
  hasWide = false;
  needsShaping = false;
  private afterSpace = true;
  private mayBreak = false;
  private missing: Set<number> | undefined;
  private last: Segment | undefined;

  constructor(readonly typeface: Typeface) {}

  /** `style` is a set of `STYLE_BITS`. */
  add(given: string, style = 0, wrapping: Wrapping = 'anywhere', source?: Span): this {
    const collapses = wrapping === 'anywhere';
    const text =
      collapses && this.afterSpace && given !== '' && given.charCodeAt(0) === SPACE ? given.slice(1) : given;
    if (text === '') return this;
    const font = this.typeface.font(style);
    if (font.face.hasEverydayText && EVERYDAY_TEXT.test(text)) this.append(text, font, wrapping, false);
    else this.addEach(text.normalize(), font, wrapping, source);
    this.afterSpace = collapses && text.charCodeAt(text.length - 1) === SPACE;
    return this;
  }

  addPicture(picture: SizedPicture): void {
    this.append(PICTURE, this.typeface.font(), 'none', false, picture);
    this.afterSpace = false;
  }

  addTerm(term: IndexTerm): void {
    this.terms.push({ term, offset: this.text.length });
  }

  private addEach(text: string, font: Font, wrapping: Wrapping, source: Span | undefined): void {
    let pending = '';
    let pendingFont = font;
    let pendingWide = false;
    const flush = (): void => {
      if (pending) this.append(pending, pendingFont, wrapping, pendingWide);
      pending = '';
    };

    for (const character of withoutLineEnds(text, source)) {
      const plain = NO_BREAK_FORMS[character];
      const code = (plain ?? character).codePointAt(0) ?? 0;
      const wide = isWide(code);
      if (plain || (!wide && (code < 0x20 || code > 0x7e) && INVISIBLE.test(character))) {
        flush();
        if (plain) this.append(plain, this.fontFor(plain, font, source), 'none', false);
        if (code === 0x200b) this.mayBreak = true;
        continue;
      }
      const chosen =
        code === SPACE && holdsSpace(pending, pendingFont, font)
          ? pendingFont
          : this.fontFor(character, font, source);
      if (chosen !== pendingFont || wide !== pendingWide) flush();
      pending += character;
      pendingFont = chosen;
      pendingWide = wide;
    }
    flush();

    const [unshaped] = NEEDS_SHAPING.exec(text) ?? [];
    if (!unshaped) return;
    this.needsShaping = true;
    this.warn('unsupported-script', unshaped, source, {
      message: 'right-to-left and Indic text may be printed with its letters unjoined or out of order',
      hint: 'Check the page, and include the text as a picture if it is wrong.',
    });
  }

  private fontFor(character: string, font: Font, source: Span | undefined): Font {
    const code = character.codePointAt(0) ?? 0;
    const found = this.typeface.library.covering(font, code);
    if (found) return found;
    if (this.missing?.has(code)) return this.typeface.library.placeholderFor(font);
    (this.missing ??= new Set()).add(code);
    const hex = code.toString(16).toUpperCase().padStart(4, '0');
    const shown = /\p{C}/u.test(character) ? '' : `'${character}' `;
    this.warn('missing-glyph', character, source, {
      message: `no font has ${shown}(U+${hex}), so a replacement mark is printed`,
      hint: 'Install a font that has it, or add one to the inputs.',
    });
    return this.typeface.library.placeholderFor(font);
  }

  private warn(
    code: string,
    text: string,
    source: Span | undefined,
    problem: { message: string; hint: string },
  ): void {
    this.diagnostics.push({ severity: 'warning', code, span: source && locate(text, source), ...problem });
  }

  private append(given: string, font: Font, wrapping: Wrapping, wide: boolean, picture?: SizedPicture): void {
    const { last, link, mayBreak } = this;
    const start = this.text.length;
    const isLigated = wrapping !== 'code' && font.face.hasLigatures && LIGATURE.test(given);
    this.text += isLigated ? given.replaceAll('fi', '\ufb01').replaceAll('fl', '\ufb02') : given;
    this.hasWide ||= wide;
    this.mayBreak = false;
    const end = this.text.length;
    const isAlike =
      last?.font === font && last.wrapping === wrapping && last.link === link && last.wide === wide;
    if (isAlike && !mayBreak && !picture && !last.picture) last.end = end;
    else
      this.segments.push(
        (this.last = { start, end, font, wrapping, wide, mayStartLine: mayBreak, link, picture }),
      );
  }
}

/** A space need not interrupt a fallback font if it is as wide there, and must not part a right-to-left phrase. */
function holdsSpace(before: string, fallback: Font, font: Font): boolean {
  const last = before.slice(-1);
  if (!fallback.face.has(SPACE) || isWide(last.charCodeAt(0))) return false;
  return fallback.face.advance(SPACE) === font.face.advance(SPACE) || NEEDS_SHAPING.test(last);
}

/** In Chinese and Japanese, the end of a source line is not a space. Korean does put spaces between words. */
function withoutLineEnds(text: string, source: Span | undefined): string {
  if (!source) return text;
  const typed = source.file.text.slice(Math.max(source.start - 1, 0), source.end + 1);
  const joins = new Set(Array.from(typed.matchAll(TYPED_JOIN), ([, before, after]) => `${before}${after}`));
  if (joins.size === 0) return text;
  return text.replace(/(?<=(.)) (?=(.))/g, (space, before: string, after: string) =>
    joins.has(before + after) ? '' : space,
  );
}

const IDEOGRAPHIC = '[\\u2e80-\\u9fff\\uf900-\\ufaff\\uff00-\\uffef]';
const TYPED_JOIN = new RegExp(`(${IDEOGRAPHIC})[ \\t]*\\n[ \\t]*(?=(${IDEOGRAPHIC}))`, 'g');
