import { unhandled } from '../../../../../shared/unhandled';
import type { CodeColours } from '../../../code/colours';
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import type { Document } from '../../../document/model';
import { referenceText } from '../../../document/references';
import { sizePicture } from '../../../pictures/size';
import type { Span } from '../../../source/source-file';
import type { Footnote, Image, Inline, Reference } from '../../../syntax/inline';
import type { Code } from '../../../syntax/paragraph';
import { chooseQuotes, type Pair } from '../../alternatives';
import { CODE_BITS, STYLE_BITS, type Styling, toRuns } from '../../runs';
import { keepOptionsWhole } from '../../whole-options';
import type { Design } from '../design/design';
import type { Decoration, Direction, Line } from '../model/line';
import type { Typeface } from '../design/typefaces';
import { filledTo, type SetCode, setCode } from './code-lines';
import { type ParagraphShape, setLines } from './lines';
import { INVISIBLE } from '../fonts/scripts';
import { StyledText } from './collect';

interface SetParagraph {
  readonly typeface: Typeface;
  readonly shape: ParagraphShape;
  readonly references: readonly Reference[];
  readonly footnotes: readonly Footnote[];
  /** What those references and the marks of those footnotes showed. */
  readonly labels: readonly unknown[];
  readonly lines: readonly Line[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What was set with one design, by syntax node. The nodes of a file last until it is edited. */
export class LineCache {
  readonly paragraphs = new WeakMap<readonly Inline[], SetParagraph>();
  readonly code = new WeakMap<Code, SetCode & { readonly width: number }>();
}

/** Warnings that are about a character, not a place, and so are given only where it first appears. */
const REPORTED_ONCE = ['missing-glyph'];

/** What a piece of markup holds that can change while its own source stays the same. */
interface Dependencies {
  readonly references: Reference[];
  readonly footnotes: Footnote[];
  hasImages: boolean;
}

/** Turns a document's inline markup into lines. */
export class Typesetter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly reported = new Set<string>();
  private readonly quotes: Pair;
  private readonly keepsOptionsWhole: boolean;

  constructor(
    private readonly document: Document,
    private readonly design: Design,
    private readonly cache: LineCache | undefined,
    private readonly direction: Direction = 'ltr',
    private readonly colours: CodeColours = () => [],
  ) {
    this.quotes = chooseQuotes(document.settings, 'paper-quotes', this.canShow);
    this.keepsOptionsWhole = document.settings.get('keep-options-whole');
  }

  readonly canShow = (text: string): boolean => {
    const { body } = this.design;
    const shows = (character: string): boolean =>
      INVISIBLE.test(character) ||
      body.library.covering(body.font(), character.codePointAt(0) ?? 0) !== undefined;
    return Array.from(text).every(shows);
  };

  paragraph(
    inlines: readonly Inline[],
    typeface: Typeface,
    shape: ParagraphShape,
    source?: Span,
  ): readonly Line[] {
    const paragraphs = this.cache?.paragraphs;
    const known = paragraphs?.get(inlines);
    if (known && this.isCurrent(known, typeface, shape)) {
      this.report(known.diagnostics);
      return known.lines;
    }
    const styled = new StyledText(typeface);
    const { references, footnotes, hasImages } = this.add(styled, inlines, shape.width);
    const lines = this.lines(styled, shape, source);
    if (paragraphs && !hasImages) {
      const labels = this.labelsOf({ references, footnotes });
      paragraphs.set(inlines, {
        typeface,
        shape,
        references,
        footnotes,
        labels,
        lines,
        diagnostics: styled.diagnostics,
      });
    }
    return lines;
  }

  code(code: Code, width: number): SetCode {
    const { typefaces, dimensions } = this.design;
    let set = this.cache?.code.get(code);
    if (set?.width !== width)
      set = { ...setCode(code, this.colours(code), width, typefaces, dimensions), width };
    this.cache?.code.set(code, set);
    this.report(set.diagnostics);
    return this.direction === 'rtl' ? filledTo(width, set) : set;
  }

  lines(styled: StyledText, shape: ParagraphShape, source?: Span): Line[] {
    const lines = setLines(styled, shape, styled.typeface.leading, source, this.direction);
    this.report(styled.diagnostics);
    return lines;
  }

  /** Adds markup to `styled`, with its pictures no wider than `width`. */
  add(styled: StyledText, inlines: readonly Inline[], width: number): Dependencies {
    const found: Dependencies = { references: [], footnotes: [], hasImages: false };
    const outerLinks: StyledText['link'][] = [];
    // "Section 4.2" stays on one line.
    let inLabel = false;
    const runs = toRuns(inlines, this.document, this.canShow);
    for (const run of this.keepsOptionsWhole ? keepOptionsWhole(runs) : runs) {
      styled.decoration = 'nesting' in run ? decorationOf(run) : undefined;
      switch (run.kind) {
        case 'text': {
          const wraps = run.breakable && !inLabel && styled.decoration !== 'key';
          styled.add(run.text, styleOf(run), wraps ? 'anywhere' : 'none', run.source);
          break;
        }
        case 'openQuote':
        case 'closeQuote':
          styled.add(this.quotes[run.kind === 'openQuote' ? 0 : 1], styleOf(run) & ~CODE_BITS);
          break;
        case 'linkStart':
          outerLinks.push(styled.link);
          inLabel = run.node.kind === 'reference' && this.isSectionLabel(run.node);
          if (run.node.kind === 'reference') found.references.push(run.node);
          if (run.node.kind === 'link' || this.document.keywords.has(run.node.keyword.text))
            styled.link = run.node;
          break;
        case 'linkEnd':
          styled.link = outerLinks.pop();
          inLabel = false;
          break;
        case 'footnote':
          found.footnotes.push(run.node);
          styled.addRaised(String(run.number), 0, run.node);
          break;
        case 'lineBreak':
          styled.addLineBreak();
          break;
        case 'index':
          styled.addTerm(run.node);
          break;
        case 'image':
          found.hasImages = true;
          this.addImage(styled, run.node, run.style, width);
          break;
        default:
          return unhandled(run);
      }
    }
    styled.decoration = undefined;
    return found;
  }

  private isSectionLabel({ children, keyword }: Reference): boolean {
    return !children && this.document.keywords.get(keyword.text)?.node.kind === 'section';
  }

  private addImage(styled: StyledText, image: Image, style: number, width: number): void {
    const picture = this.document.pictures.get(image);
    if (!picture) return void styled.add(image.description, style | STYLE_BITS.emphasis, 'anywhere', image);
    const size = sizePicture(picture, image.width, { width, height: this.design.tallestPicture });
    // Centred on the capitals beside it, but hanging no lower than their descenders.
    const em = styled.typeface.size;
    const depth = Math.max(0, Math.min((size.height - em * 0.66) / 2, em * 0.25));
    styled.addPicture({ picture, image, depth, ...size });
  }

  private isCurrent(known: SetParagraph, typeface: Typeface, shape: ParagraphShape): boolean {
    const { width, align, indent, hyphenate } = known.shape;
    if (known.typeface !== typeface || width !== shape.width || align !== shape.align) return false;
    const labels = this.labelsOf(known);
    const isSame =
      labels.length === known.labels.length && labels.every((each, at) => each === known.labels[at]);
    return isSame && indent === shape.indent && hyphenate === shape.hyphenate;
  }

  /** Generated labels are made afresh by each compile, so they go by their text; the rest by identity. */
  private labelsOf({ references, footnotes }: Pick<SetParagraph, 'references' | 'footnotes'>): unknown[] {
    const labels: unknown[] = footnotes.map((footnote) => this.document.footnotes.get(footnote)?.number);
    for (const reference of references) {
      labels.push(this.document.keywords.has(reference.keyword.text));
      for (const node of referenceText(this.document, reference))
        labels.push('text' in node ? node.text : node);
    }
    return labels;
  }

  private report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      if (this.reported.has(diagnostic.message)) continue;
      if (REPORTED_ONCE.includes(diagnostic.code)) this.reported.add(diagnostic.message);
      this.diagnostics.push(diagnostic);
    }
  }
}

function decorationOf({ nesting }: Styling): Decoration | undefined {
  if (nesting.length === 0) return undefined;
  return nesting.includes('key') ? 'key' : nesting.includes('underline') ? 'underline' : undefined;
}

/** Keys and underlining are drawn, so they do not need the styles that stand in for them elsewhere. */
function styleOf(styling: Styling): number {
  if (!decorationOf(styling)) return styling.style;
  const others = styling.nesting.filter((style) => style !== 'key' && style !== 'underline');
  return others.reduce((bits, style) => bits | STYLE_BITS[style], 0);
}
