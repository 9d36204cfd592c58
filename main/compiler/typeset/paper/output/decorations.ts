// What is drawn with decorated text. Lengths are in ems of that text.
import { unhandled } from '../../../../../shared/unhandled';
import type { GlyphRun, Ink } from '../model/line';
import type { Rectangle } from '../model/page';
import type { ProgramText } from './program-text';

const RISES = { underline: 0, key: 0.06, raised: 0.52 };
const UNDERLINE = { depth: 0.12, thickness: 0.05 };
const KEYCAP = { margin: 0.12, top: 1, height: 1.36, radius: 0.24, border: 0.055, lip: 0.12 };
const KEYCAP_INKS = { border: '0.66 0.66 0.66', face: '0.965 0.965 0.965' } as const;
/** How far along a quarter circle's tangents its Bézier control points lie, measured from the corner. */
const CORNER_CONTROL = 0.448;

/** How far a run's baseline lies above that of its line. */
export function riseOf({ decoration, font }: GlyphRun): number {
  return decoration ? RISES[decoration] * font.size : 0;
}

/** `inked` chooses the ink of the next shape, and gives the text to write it to. */
export function drawDecoration(
  run: GlyphRun,
  lineLeft: number,
  baseline: number,
  textInk: Ink,
  inked: (ink: Ink) => ProgramText,
): void {
  const em = run.font.size;
  const left = lineLeft + run.x;
  switch (run.decoration) {
    case 'underline': {
      const out = inked(textInk);
      for (const value of [left, baseline + UNDERLINE.depth * em, run.width, UNDERLINE.thickness * em])
        out.number(value);
      return void out.write('re f\n');
    }
    case 'key': {
      const { margin, top, height, radius, border, lip } = KEYCAP;
      const within = (side: number, bottom: number): Rectangle => ({
        x: left + (margin + side) * em,
        y: baseline - (top - side) * em,
        width: run.width - 2 * (margin + side) * em,
        height: (height - side - bottom) * em,
      });
      fillRounded(inked(KEYCAP_INKS.border), within(0, 0), radius * em);
      return fillRounded(inked(KEYCAP_INKS.face), within(border, lip), (radius - border) * em);
    }
    case 'raised':
    case undefined:
      return;
    default:
      return unhandled(run.decoration);
  }
}

function fillRounded(out: ProgramText, { x, y, width, height }: Rectangle, radius: number): void {
  const [right, bottom, control] = [x + width, y + height, radius * CORNER_CONTROL];
  const step = (operator: string, ...values: number[]): void => {
    for (const value of values) out.number(value);
    out.write(`${operator}\n`);
  };
  step('m', right - radius, y);
  step('c', right - control, y, right, y + control, right, y + radius);
  step('l', right, bottom - radius);
  step('c', right, bottom - control, right - control, bottom, right - radius, bottom);
  step('l', x + radius, bottom);
  step('c', x + control, bottom, x, bottom - control, x, bottom - radius);
  step('l', x, y + radius);
  step('c', x, y + control, x + control, y, x + radius, y);
  step('f');
}
