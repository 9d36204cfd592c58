import { PAPER_SIZES } from '../../../config/directives/paper';
import type { DirectiveUse, Settings } from '../../../config/settings';
import type { DirectiveKey, ValueOf } from '../../../config/table';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Size } from '../../../pictures/header';

type Measurement = {
  [K in DirectiveKey]: K extends `paper-${string}` ? (ValueOf<K> extends number ? K : never) : never;
}[DirectiveKey];

/** The largest page that PDF allows. */
const LARGEST_PAGE = 14400;
const SMALLEST_TEXT_AREA = 72;
/** Without these there is no page to speak of. The others only adjust it. */
const ESSENTIAL = /page-(width|height)|(left|right|top|bottom)-margin|font-size/;

/** The numbers that the `paper-` directives give, in points. */
export interface Dimensions {
  readonly page: { readonly width: number; readonly height: number };
  /** The area within the margins. */
  readonly text: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  readonly footerDistance: number;
  readonly leading: number;
  readonly paragraphSpace: number;
  readonly listIndent: number;
  readonly itemIndent: number;
  readonly quoteIndent: number;
  readonly ruleThickness: number;
  readonly chapter: { readonly topSpace: number; readonly ruleThickness: number; readonly ruleDepth: number };
  readonly sectionNumberSpace: number;
  readonly contents: { readonly indent: number; readonly margin: number };
  readonly leaderSeparation: number;
  readonly index: { readonly columns: number; readonly gutter: number; readonly leastGap: number };
  readonly sizes: Readonly<Record<'base' | 'code' | 'title' | 'chapter' | 'pageNumber', number>>;
  readonly codeMinScale: number;
  sectionSize(level: number): number;
}

/** The named size along an axis, unless a later directive gives a length. */
function namedSize(settings: Settings, axis: 0 | 1): number | undefined {
  const named = settings.get('paper-size');
  const last = settings.all.filter(({ key }) => key === AXES[axis][0] || key === 'paper-size').at(-1);
  return named && last?.key === 'paper-size' ? PAPER_SIZES[named][axis] : undefined;
}

/** The size of the page, or the usual size if the directives give one that cannot be. */
export function paperOf(settings: Settings): Size {
  const along = (axis: 0 | 1): number => {
    const size = namedSize(settings, axis) ?? settings.get(AXES[axis][0]);
    return size >= SMALLEST_TEXT_AREA && size <= LARGEST_PAGE ? size : PAPER_SIZES.A4[axis];
  };
  return { width: along(0), height: along(1) };
}

/** Reads and checks the measurements. One that cannot work is reported, and gives way to one that can. */
export function readDimensions(settings: Settings, defaults: Settings, report: Reporter): Dimensions {
  const ifOwn = (use: DirectiveUse | undefined): DirectiveUse | undefined =>
    use && !defaults.all.includes(use) ? use : undefined;

  function within(key: Measurement, least: number, most: number, level?: number): number {
    const value = level === undefined ? settings.get(key) : settings.at(key, level);
    if (value >= least && value <= most) return value;
    const use = ifOwn(level === undefined ? settings.lastUse(key) : settings.usesAt(key, level).at(-1));
    // A default that a small page has no room for is not the author's mistake.
    if (use) {
      const problem = {
        message: `${key} cannot be ${value} on this page`,
        hint: `Give a value from ${least} to ${Math.floor(most)}.`,
      };
      if (ESSENTIAL.test(key)) report.error('bad-page-layout', use.directive, problem);
      else report.warn('bad-directive-value', use.directive, problem);
    }
    return Math.max(least, Math.min(defaults.get(key), most));
  }

  function extent(axis: 0 | 1): { size: number; start: number; length: number } {
    const [sizeKey, startKey, endKey] = AXES[axis];
    const size = namedSize(settings, axis) ?? within(sizeKey, SMALLEST_TEXT_AREA, LARGEST_PAGE);
    const start = within(startKey, 0, LARGEST_PAGE);
    const end = within(endKey, 0, LARGEST_PAGE);
    if (size - start - end >= SMALLEST_TEXT_AREA) return { size, start, length: size - start - end };

    const sizeUse = settings.all.filter(({ key }) => key === sizeKey || key === 'paper-size').at(-1);
    const culprit =
      ifOwn(settings.lastUse(start > end ? startKey : endKey)) ?? sizeUse ?? settings.lastUse(startKey);
    report.error('bad-page-layout', culprit?.directive, {
      message: `margins of ${start} and ${end} points leave no room for text on a page ${size} points ${axis ? 'high' : 'wide'}`,
      hint: `Change ${startKey}, ${endKey} or ${sizeKey} to leave at least ${SMALLEST_TEXT_AREA} points.`,
    });
    const margin = (size - SMALLEST_TEXT_AREA) / 8;
    return { size, start: margin, length: size - 2 * margin };
  }

  const [across, down] = [extent(0), extent(1)];
  const text = { x: across.start, y: down.start, width: across.length, height: down.length };
  const horizontal = (key: Measurement): number => within(key, 0, text.width);
  const vertical = (key: Measurement): number => within(key, 0, text.height / 4);
  const fontSize = (key: Measurement, level?: number): number =>
    within(key, 1, Math.min(text.width, text.height) / 3, level);
  const base = fontSize('paper-base-font-size');
  const columns = within('paper-index-columns', 1, Math.floor(text.width / (3 * base)));

  const sectionSizes: number[] = [];

  return {
    page: { width: across.size, height: down.size },
    text,
    footerDistance: within('paper-footer-distance', 0, down.size),
    leading: within('paper-base-leading', -base / 2, text.height / 4),
    paragraphSpace: vertical('paper-base-para-spacing'),
    listIndent: horizontal('paper-list-indent'),
    itemIndent: horizontal('paper-listitem-indent'),
    quoteIndent: horizontal('paper-quote-indent'),
    ruleThickness: vertical('paper-rule-thickness'),
    chapter: {
      topSpace: within('paper-chapter-top-space', 0, text.height * 0.6),
      ruleThickness: vertical('paper-chapter-underline-thickness'),
      ruleDepth: vertical('paper-chapter-underline-depth'),
    },
    sectionNumberSpace: horizontal('paper-sect-num-left-space'),
    contents: {
      indent: horizontal('paper-contents-indent-step'),
      margin: horizontal('paper-contents-margin'),
    },
    leaderSeparation: within('paper-leader-separation', 1, text.width),
    index: {
      columns,
      gutter: within('paper-index-gutter', 0, (text.width - columns * 2 * base) / Math.max(columns - 1, 1)),
      leastGap: horizontal('paper-index-minsep'),
    },
    sizes: {
      base,
      code: fontSize('paper-code-font-size'),
      title: fontSize('paper-title-font-size'),
      chapter: fontSize('paper-chapter-font-size'),
      pageNumber: fontSize('paper-pagenum-font-size'),
    },
    codeMinScale: within('paper-code-min-scale', 10, 100) / 100,
    sectionSize: (level) => (sectionSizes[level] ??= fontSize('paper-section-font-size', level)),
  };
}

const AXES = [
  ['paper-page-width', 'paper-left-margin', 'paper-right-margin'],
  ['paper-page-height', 'paper-top-margin', 'paper-bottom-margin'],
] as const;
