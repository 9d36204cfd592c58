import type { Diagnostic } from '../../../diagnostics/diagnostic';
import type { Section } from '../../../document/model';
import type { IndexTerm } from '../../../syntax/inline';
import type { FlowContext } from '../flow/context';
import { attachFootnotes, footnoteRule } from '../flow/footnotes';
import { type Anchor, type Galley, heightOf, type PlacedStrip, stack, type Strip } from '../flow/galley';
import { Destination } from '../model/line';
import type { Region } from '../model/page';
import { PageBreaker } from './page-breaks';

/** Strips at their places, measured from the top of the text area, and moved across by `x`. */
export interface PlacedColumn {
  readonly strips: readonly PlacedStrip[];
  readonly x: number;
}

/** A page whose strips are chosen but not yet painted. */
export type Sheet = readonly PlacedColumn[];

/** A run of pages that is set by itself, such as a chapter. It does not know where in the book it stands. */
export class Part {
  /** The pages of these count from the part's first. */
  readonly anchors = new Map<Anchor, Destination>();
  readonly terms = new Map<IndexTerm, Destination>();
  /** For each page, the first section that starts on it, or else the one that runs through it. */
  readonly sections: (Section | undefined)[] = [];
  /** The names of the files that its text comes from. */
  readonly files = new Set<string>();
  readonly diagnostics: readonly Diagnostic[];

  constructor(
    { dimensions, typesetter }: FlowContext,
    readonly sheets: readonly Sheet[],
  ) {
    this.diagnostics = typesetter.diagnostics;
    let current: Section | undefined;
    sheets.forEach((sheet, page) => {
      let first: Section | undefined;
      const before = current;
      for (const { strips } of sheet) {
        for (const { strip, y } of strips) {
          this.record(strip, page, dimensions.text.y + y);
          first ??= strip.section;
          current = strip.section ?? current;
        }
      }
      this.sections.push(first ?? before);
    });
  }

  private record({ isRepeat, anchors, lines, inner, source }: Strip, page: number, y: number): void {
    if (isRepeat) return;
    if (source) this.files.add(source.file.name);
    if (anchors) for (const anchor of anchors) this.anchors.set(anchor, new Destination(page, y));
    for (const { line } of lines)
      for (const term of line.terms)
        if (!this.terms.has(term)) this.terms.set(term, new Destination(page, y));
    if (inner) for (const each of inner) this.record(each.strip, page, y + each.y);
  }
}

export function pageBreakerFor(context: FlowContext): PageBreaker {
  return new PageBreaker(context.body.size + context.dimensions.leading, footnoteRule(context));
}

/** Cuts a galley into pages, each with its footnotes. The text of the first starts `top` below the margin. */
export function sheetsOf(
  context: FlowContext,
  { strips }: Galley,
  top = context.dimensions.chapter.topSpace,
): Sheet[] {
  const { height } = context.dimensions.text;
  const topOf = (page: number): number => (page === 0 ? top : 0);
  attachFootnotes(context, strips);
  return pageBreakerFor(context)
    .pages(strips, (page) => height - topOf(page))
    .map(({ text, notes }, page) => [
      { strips: stack(text, topOf(page)), x: 0 },
      { strips: stack(notes, height - heightOf(notes)), x: 0 },
    ]);
}

/** The part of a sheet that each paragraph on it fills. */
export function regionsOf(sheet: Sheet, margin: number): Region[] {
  const regions: Region[] = [];
  for (const { strip, y } of sheet.flatMap(({ strips }) => strips)) {
    const { source, height, isRepeat } = strip;
    if (!source || isRepeat) continue;
    const [last, top] = [regions.at(-1), margin + y];
    if (last?.source === source) last.bottom = top + height;
    else regions.push({ source, top, bottom: top + height });
  }
  return regions;
}
