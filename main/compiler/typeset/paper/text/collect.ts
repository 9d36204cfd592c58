// The first phase of setting a paragraph: its text is gathered into one string, and each character gets a font.
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import { locate, type Span } from '../../../source/source-file';
import type { Footnote, IndexTerm } from '../../../syntax/inline';
import { EVERYDAY_TEXT, type Font } from '../fonts/face';
import type { Decoration, Ink, LinkTarget, SizedPicture } from '../model/line';
import type { Typeface } from '../design/typefaces';
import { CONTROLS_LAYOUT, INVISIBLE, isWide, NEEDS_SHAPING } from '../fonts/scripts';
import { CODE_BITS } from '../../runs';

/** Where a line may break within a segment. Code keeps its spaces and has no ligatures. */
export type Wrapping = 'anywhere' | 'none' | 'code';

/** A range of a paragraph's text in one font. */
export interface Segment {
  readonly start: number;
  end: number;
  readonly font: Font;
  readonly wrapping: Wrapping;
  readonly wide: boolean;
  readonly isCode: boolean;
  /** The break that the author allowed before it, with a zero-width space or a soft hyphen. */
  readonly breakBefore: 'plain' | 'hyphen' | undefined;
  readonly ink: Ink | undefined;
  readonly decoration: Decoration | undefined;
  readonly link: LinkTarget | undefined;
  readonly picture: SizedPicture | undefined;
}

const NO_BREAK_FORMS: Readonly<Record<string, string>> = { '\u00a0': ' ', '\u202f': ' ', '\u2011': '-' };
/** Stands for a picture in the text. */
export const PICTURE = '\ufffc';
const SPACE = 0x20;
const SOFT_HYPHEN = 0xad;
const ZERO_WIDTH_SPACE = 0x200b;
const CLINGS = /^[\p{M}\p{Join_Control}]/u;
/** The size of decorated text, as a share of that around it. */
const SCALES: Readonly<Record<Decoration, number>> = { underline: 1, key: 0.82, raised: 0.68 };

/** A paragraph as one string, with a font that can show each of its characters. */
export class StyledText {
  text = '';
  readonly segments: Segment[] = [];
  readonly terms: { readonly term: IndexTerm; readonly offset: number }[] = [];
  /** The offsets of the spaces at which a line must end. */
  readonly lineBreaks: number[] = [];

  readonly diagnostics: Diagnostic[] = [];
  /** What the text that is added next points to. */
  link: LinkTarget | undefined = undefined;
  /** The colour and the decoration of the text that is added next. */
  ink: Ink | undefined = undefined;
  decoration: Decoration | undefined = undefined;
  /** Whether it has only the characters of `EVERYDAY_TEXT`, which need no look at Unicode's tables. */
  isEveryday = true;
  hasWide = false;
  needsShaping = false;
  private afterSpace = true;
  private isCode = false;
  private breakBefore: Segment['breakBefore'];
  private missing: Set<number> | undefined;
  private last: Segment | undefined;

  constructor(readonly typeface: Typeface) {}

  /** `style` is a set of `STYLE_BITS`. */
  add(given: string, style = 0, wrapping: Wrapping = 'anywhere', source?: Span): this {
    const collapses = wrapping === 'anywhere';
    const text =
      collapses && this.afterSpace && given !== '' && given.charCodeAt(0) === SPACE ? given.slice(1) : given;
    if (text === '') return this;
    const font = this.fontOf(style);
    this.isCode = (style & CODE_BITS) !== 0;
    if (font.face.hasEverydayText && EVERYDAY_TEXT.test(text)) this.append(text, font, wrapping, false);
    else this.addEach(text.normalize(), font, wrapping, source);
    this.afterSpace = collapses && text.charCodeAt(text.length - 1) === SPACE;
    return this;
  }

  /** Adds small text above the baseline, such as the number of a footnote. A mark links to its `footnote`. */
  addRaised(text: string, style = 0, footnote?: Footnote): this {
    const { link, decoration } = this;
    this.link = footnote ?? link;
    this.decoration = 'raised';
    this.add(text, style, 'none');
    this.link = link;
    this.decoration = decoration;
    return this;
  }

  /** Where the text is set on one line, as in a running head, the break is a space. */
  addLineBreak(): void {
    const hasSpace = this.afterSpace && this.text !== '' && this.lineBreaks.at(-1) !== this.text.length - 1;
    if (!hasSpace) this.append(' ', this.typeface.font(), 'anywhere', false);
    this.lineBreaks.push(this.text.length - 1);
    this.afterSpace = true;
  }

  addPicture(picture: SizedPicture): void {
    this.append(PICTURE, this.typeface.font(), 'none', false, picture);
    this.afterSpace = false;
  }

  addTerm(term: IndexTerm): void {
    this.terms.push({ term, offset: this.text.length });
  }

  private fontOf(style: number): Font {
    const font = this.typeface.font(style);
    if (!this.decoration) return font;
    return this.typeface.library.font(
      font.face,
      font.size * SCALES[this.decoration],
      font.embolden,
      font.slant,
    );
  }

  private addEach(text: string, font: Font, wrapping: Wrapping, source: Span | undefined): void {
    this.isEveryday = false;
    this.needsShaping ||= NEEDS_SHAPING.test(text);
    let pending = '';
    // A mark or joiner that was typed as an escape belongs to the letter before it, and so to that letter's font.
    let pendingFont = this.last?.font.size === font.size && CLINGS.test(text) ? this.last.font : font;
    let pendingWide = false;
    const flush = (): void => {
      if (pending) this.append(pending, pendingFont, wrapping, pendingWide);
      pending = '';
    };

    for (const character of withoutLineEnds(text, source)) {
      const plain = NO_BREAK_FORMS[character];
      const code = (plain ?? character).codePointAt(0) ?? 0;
      const wide = isWide(code);
      if (code > 0x7e && CONTROLS_LAYOUT.test(character)) {
        pending += character;
        continue;
      }
      if (plain || (!wide && (code < 0x20 || code > 0x7e) && INVISIBLE.test(character))) {
        flush();
        if (plain) this.append(plain, this.fontFor(plain, font, source), 'none', false);
        if (code === ZERO_WIDTH_SPACE) this.breakBefore = 'plain';
        if (code === SOFT_HYPHEN && wrapping !== 'code') this.breakBefore = 'hyphen';
        continue;
      }
      const stays =
        code === SPACE
          ? holdsSpace(pending, pendingFont, font)
          : this.needsShaping && CLINGS.test(character) && pendingFont.face.has(code);
      const chosen = stays ? pendingFont : this.fontFor(character, font, source);
      if (chosen !== pendingFont || wide !== pendingWide) flush();
      pending += character;
      pendingFont = chosen;
      pendingWide = wide;
    }
    flush();
  }

  private fontFor(character: string, font: Font, source: Span | undefined): Font {
    const code = character.codePointAt(0) ?? 0;
    const found = this.typeface.library.covering(font, code);
    if (found) return found;
    if (this.missing?.has(code)) return this.typeface.library.placeholderFor(font);
    (this.missing ??= new Set()).add(code);
    const hex = code.toString(16).toUpperCase().padStart(4, '0');
    const shown = /\p{C}/u.test(character) ? '' : `'${character}' `;
    this.diagnostics.push({
      severity: 'warning',
      code: 'missing-glyph',
      span: source && locate(character, source),
      message: `no font has ${shown}(U+${hex}), so a replacement mark is printed`,
      hint: 'Install a font that has it, or add one to the inputs.',
    });
    return this.typeface.library.placeholderFor(font);
  }

  private append(text: string, font: Font, wrapping: Wrapping, wide: boolean, picture?: SizedPicture): void {
    const { last, link, ink, decoration, isCode, breakBefore } = this;
    const start = this.text.length;
    const end = start + text.length;
    this.text += text;
    this.hasWide ||= wide;
    this.breakBefore = undefined;
    const looksAlike = last?.font === font && last.ink === ink && last.decoration === decoration;
    const isAlike =
      looksAlike &&
      last.wrapping === wrapping &&
      last.link === link &&
      last.wide === wide &&
      last.isCode === isCode;
    if (isAlike && !breakBefore && !picture && !last.picture) last.end = end;
    else {
      this.last = { start, end, font, wrapping, wide, isCode, breakBefore, ink, decoration, link, picture };
      this.segments.push(this.last);
    }
  }
}

/** A space need not interrupt a fallback font if it is as wide there, or if that font was made for its script. */
function holdsSpace(before: string, fallback: Font, font: Font): boolean {
  const last = before.slice(-1);
  const space = fallback.face.character(SPACE);
  if (!space || isWide(last.charCodeAt(0))) return false;
  return space.advance === font.face.character(SPACE)?.advance || NEEDS_SHAPING.test(last);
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
