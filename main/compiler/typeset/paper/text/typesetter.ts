import { unhandled } from '../../../../../shared/unhandled';
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import { footnoteMark } from '../../../document/footnotes';
import type { Document } from '../../../document/model';
import { referenceText } from '../../../document/references';
import type { Span } from '../../../source/source-file';
import type { Image, Inline, Reference } from '../../../syntax/inline';
import type { Code } from '../../../syntax/paragraph';
import { chooseQuotes, type Pair } from '../../alternatives';
import { CODE_BITS, STYLE_BITS, toRuns } from '../../runs';
import { keepOptionsWhole } from '../../whole-options';
import type { Design } from '../design/design';
import type { Line } from '../model/line';
import type { Typeface } from '../design/typefaces';
import { type SetCode, setCode } from './code-lines';
import { type ParagraphShape, setLines } from './lines';
import { INVISIBLE } from '../fonts/scripts';
import { StyledText } from './collect';

interface SetParagraph {
  readonly typeface: Typeface;
  readonly shape: ParagraphShape;
  readonly references: readonly Reference[];
  /** What those references showed. */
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
const REPORTED_ONCE = ['missing-glyph', 'unsupported-script'];

const POINTS_PER_PIXEL = 72 / 96;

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
    const { references, hasImages } = this.add(styled, inlines, shape.width);
    const lines = this.lines(styled, shape, source);
    if (paragraphs && !hasImages) {
      const labels = this.labelsOf(references);
      paragraphs.set(inlines, {
        typeface,
        shape,
        references,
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
    if (set?.width !== width) set = { ...setCode(code, width, typefaces, dimensions), width };
    this.cache?.code.set(code, set);
    this.report(set.diagnostics);
    return set;
  }

  lines(styled: StyledText, shape: ParagraphShape, source?: Span): Line[] {
    const { size } = styled.typeface;
    const { leading, sizes } = this.design.dimensions;
    // The leading suits the body. Larger type would look cramped with so little.
    const lines = setLines(styled, shape, size > sizes.base ? Math.max(leading, size / 6) : leading, source);
    this.report(styled.diagnostics);
    return lines;
  }

  /** Adds markup to `styled`, with its pictures no wider than `width`. */
  add(
    styled: StyledText,
    inlines: readonly Inline[],
    width: number,
  ): { references: Reference[]; hasImages: boolean } {
    const references: Reference[] = [];
    const outerLinks: StyledText['link'][] = [];
    let hasImages = false;
    // "Section 4.2" stays on one line.
    let inLabel = false;
    const runs = toRuns(inlines, this.document, this.canShow);
    for (const run of this.keepsOptionsWhole ? keepOptionsWhole(runs) : runs) {
      switch (run.kind) {
        case 'text':
          styled.add(run.text, run.style, run.breakable && !inLabel ? 'anywhere' : 'none', run.source);
          break;
        case 'openQuote':
        case 'closeQuote':
          styled.add(this.quotes[run.kind === 'openQuote' ? 0 : 1], run.style & ~CODE_BITS);
          break;
        case 'linkStart':
          outerLinks.push(styled.link);
          inLabel = run.node.kind === 'reference' && this.isSectionLabel(run.node);
          if (run.node.kind === 'reference') references.push(run.node);
          if (run.node.kind === 'link' || this.document.keywords.has(run.node.keyword.text))
            styled.link = run.node;
          break;
        case 'linkEnd':
          styled.link = outerLinks.pop();
          inLabel = false;
          break;
        case 'footnote':
          styled.add(footnoteMark(run.number), run.style);
          break;
        case 'lineBreak':
          styled.add(' ', 0);
          break;
        case 'index':
          styled.addTerm(run.node);
          break;
        case 'image':
          hasImages = true;
          this.addImage(styled, run.node, run.style, width);
          break;
        default:
          return unhandled(run);
      }
    }
    return { references, hasImages };
  }

  private isSectionLabel({ children, keyword }: Reference): boolean {
    return !children && this.document.keywords.get(keyword.text)?.node.kind === 'section';
  }

  private addImage(styled: StyledText, image: Image, style: number, width: number): void {
    const picture = this.document.pictures.get(image);
    if (!picture) return void styled.add(image.description, style | STYLE_BITS.emphasis, 'anywhere', image);
    // As large as on a screen, or smaller if there is no room for that.
    const scale = Math.min(
      POINTS_PER_PIXEL,
      width / picture.width,
      this.design.tallestPicture / picture.height,
    );
    const size = { width: picture.width * scale, height: picture.height * scale };
    // Centred on the capitals beside it, but hanging no lower than their descenders.
    const em = styled.typeface.size;
    const depth = Math.max(0, Math.min((size.height - em * 0.66) / 2, em * 0.25));
    styled.addPicture({ picture, image, depth, ...size });
  }

  private isCurrent(known: SetParagraph, typeface: Typeface, shape: ParagraphShape): boolean {
    const { width, align, indent } = known.shape;
    if (known.typeface !== typeface || width !== shape.width || align !== shape.align) return false;
    const labels = this.labelsOf(known.references);
    const isSame =
      labels.length === known.labels.length && labels.every((each, at) => each === known.labels[at]);
    return isSame && indent === shape.indent;
  }

  /** Generated labels are made afresh by each compile, so they go by their text; the rest by identity. */
  private labelsOf(references: readonly Reference[]): unknown[] {
    const labels: unknown[] = [];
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
