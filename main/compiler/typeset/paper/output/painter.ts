import { unhandled } from '../../../../../shared/unhandled';
import type { Font } from '../fonts/face';
import { type GlyphRun, KEY_PADDING, NO_CLUSTER } from '../model/line';
import { type StructureElement, type Ink, INKS, type Mark, type Page, type Rectangle } from '../model/page';
import { drawDecoration, riseOf } from './decorations';
import { Encodings, type Subfont } from './encodings';
import { ProgramText } from './program-text';
import type { Graphic, PageRasters } from './rasters';

/** How far an imitation italic leans, and how thick an imitation bold's outline is, in ems. */
export const SLANT = 0.2;
const EMBOLDENING = 0.028;
/** A string starts a new line after this many bytes, since PostScript lines must be short. */
const LONGEST_LINE = 160;

/** A press prints grey with black ink alone, and any colour with several. */
function inkOperators(ink: Ink): string {
  const [red, green, blue] = ink.split(' ');
  return red === green && green === blue ? `${red} g ${red} G\n` : `${ink} rg ${ink} RG\n`;
}

/** Whether a run starts where the one before it left the pen. */
function continues(previous: GlyphRun, run: GlyphRun): boolean {
  return (
    !previous.decoration &&
    !run.decoration &&
    previous.shaped === run.shaped &&
    previous.font.slant === run.font.slant
  );
}

/**
 * Paints pages with PDF's operators, with y running down the page. The PostScript prolog defines the same ones,
 * so the two outputs differ only in the abstract methods.
 */
export abstract class Painter {
  readonly encodings = new Encodings();
  protected readonly out = new ProgramText();
  private readonly inks = new Map<Ink, string>();
  private ink: Ink = INKS.text;
  private font: Font | undefined;
  private subfont: Subfont | undefined;
  private wordSpace = 0;
  private letterSpace = 0;

  /** What is painted next belongs to this element, or else is page furniture. */
  protected abstract beginContent(element: StructureElement | undefined): void;
  protected abstract moveTo(x: number, y: number, font: Font): void;
  protected abstract selectFont(subfont: Subfont, font: Font): void;
  protected abstract drawPicture(graphic: Graphic, area: Rectangle): void;

  protected paint(page: Page, rasters: PageRasters): void {
    this.ink = INKS.text;
    this.font = this.subfont = undefined;
    this.wordSpace = this.letterSpace = 0;

    if (page.boxes.length > 0) this.beginContent(undefined);
    for (const { x, y, width, height, ink } of page.boxes) {
      if (height <= 0) continue;
      this.useInk(ink);
      this.out.number(x).number(y).number(width).number(height).write('re f\n');
    }
    for (const mark of page.marks) this.decorate(mark);
    for (const mark of page.marks) this.paintMark(mark, rasters);
  }

  /** Keycaps and underlines lie beneath the text, and are no part of its content. */
  private decorate({ items, x, baseline, ink }: Mark): void {
    for (const item of items) {
      if (item.kind !== 'glyphs' || !item.decoration) continue;
      drawDecoration(item, x, baseline, item.ink ?? ink, (shapeInk) => {
        this.beginContent(undefined);
        this.useInk(shapeInk);
        return this.out;
      });
    }
  }

  private paintMark({ items, x, baseline, ink, element }: Mark, rasters: PageRasters): void {
    this.beginContent(element);
    let previous: GlyphRun | undefined;
    for (const item of items) {
      switch (item.kind) {
        case 'glyphs':
          // A keycap is pale, whatever the colour of the page behind it.
          this.useInk(item.ink ?? (item.decoration === 'key' ? INKS.text : ink));
          this.useSpacing(item);
          if (!previous || !continues(previous, item)) {
            const padding = item.decoration === 'key' ? item.font.size * KEY_PADDING : 0;
            this.moveTo(x + item.x + padding, baseline - riseOf(item), item.font);
          }
          this.showGlyphs(item);
          previous = item;
          break;
        case 'picture': {
          const { width, height, depth } = item;
          const raster = rasters.get(item.picture);
          if (raster)
            this.drawPicture(raster, { x: x + item.x, y: baseline + depth - height, width, height });
          previous = undefined;
          break;
        }
        default:
          return unhandled(item);
      }
    }
  }

  private showGlyphs({ font, shaped: { clusters, kerns }, start, end, rightToLeft }: GlyphRun): void {
    const { out } = this;
    const encoding = this.encodings.of(font.face);
    // Where the open array of strings must end. None is open before the first cluster.
    let lineEnd = 0;
    for (let step = 0; step < end - start; step++) {
      const at = rightToLeft ? end - 1 - step : start + step;
      const cluster = clusters[at] ?? NO_CLUSTER;
      if (cluster === NO_CLUSTER) continue;
      const { subfont, byte } = encoding.slot(cluster);
      // The first cluster's kern is against one that is on the line before.
      const kern = lineEnd === 0 ? 0 : (kerns[at] ?? 0);
      if (kern !== 0) out.write(')').digits(-kern).write('(');
      if (subfont !== this.subfont || out.length > lineEnd) {
        if (lineEnd > 0) out.write(')]TJ\n');
        this.useFont(subfont, font);
        lineEnd = out.write('[(').length + LONGEST_LINE;
      }
      out.stringByte(byte);
    }
    if (lineEnd > 0) out.write(')]TJ\n');
  }

  private useSpacing({ wordSpace, letterSpace }: GlyphRun): void {
    if (wordSpace !== this.wordSpace) this.out.number(wordSpace).write('Tw ');
    if (letterSpace !== this.letterSpace) this.out.number(letterSpace).write('Tc ');
    this.wordSpace = wordSpace;
    this.letterSpace = letterSpace;
  }

  private useFont(subfont: Subfont, font: Font): void {
    if (subfont === this.subfont && font === this.font) return;
    if (font !== this.font && font.embolden) this.out.number(font.size * EMBOLDENING).write('w 2 Tr ');
    else if (!font.embolden && this.font?.embolden) this.out.write('0 Tr ');
    this.selectFont((this.subfont = subfont), (this.font = font));
  }

  private useInk(ink: Ink): void {
    if (ink === this.ink) return;
    this.ink = ink;
    const operators = this.inks.get(ink) ?? inkOperators(ink);
    this.inks.set(ink, operators);
    this.out.write(operators);
  }
}
