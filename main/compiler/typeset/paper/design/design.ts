import { type Override, Settings } from '../../../config/settings';
import type { DirectiveKey } from '../../../config/table';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Size } from '../../../pictures/header';
import type { Identity } from '../../../theme/identity';
import type { FontLibrary } from '../fonts/font-library';
import { type Dimensions, paperOf, readDimensions } from './dimensions';
import type { Style } from './style';
import { type TextKind, type Typeface, Typefaces } from './typefaces';

/** How a manual looks: all that follows from its directives and fonts, and none of its words. */
export interface Design {
  /** The theme's defaults, and then the author's directives. */
  readonly settings: Settings;
  readonly identity: Identity;
  readonly style: Style;
  readonly direction: 'ltr' | 'rtl';
  readonly dimensions: Dimensions;
  readonly typefaces: Typefaces;
  readonly body: Typeface;
  readonly hyphenates: boolean;
  /** Leaves room for a chapter's heading on the same page. */
  readonly tallestPicture: number;
}

/** A directive as a theme would type it. */
export type ThemeDefault = readonly [DirectiveKey, ...(string | number)[]];

/** What a theme brings to a design. */
export interface ThemeDesign {
  /** In points, on a page as large as A4. */
  readonly bodySize: number;
  /** `em` is the size of the body, so that all else keeps in proportion when the author changes it. */
  defaults(paper: Size, em: number): readonly ThemeDefault[];
  style(identity: Identity): Style;
}

/** A page narrower than this, in points, takes smaller type. */
const SMALL_PAGE = 480;
const SMALL_PAGE_SCALE = 0.9;

/** The values that a theme gives to the directives that the author leaves alone. */
export function themeDefaults(theme: ThemeDesign, own: Settings): Settings {
  const paper = paperOf(own);
  const chosen = own.lastUse('paper-base-font-size') ? own.get('paper-base-font-size') : 0;
  const usual = theme.bodySize * (paper.width < SMALL_PAGE ? SMALL_PAGE_SCALE : 1);
  const em = chosen >= 1 && chosen < paper.width / 4 ? chosen : usual;
  const typed = (value: string | number): string =>
    typeof value === 'string' ? value : String(Math.round(value * 4) / 4);
  const defaults = new Settings([]).with(theme.defaults(paper, em).map((each): Override => each.map(typed)));
  const standards = own.get('pdf-standard') ?? defaults.get('pdf-standard') ?? [];
  // Both standards need every font to be embedded.
  return standards.length > 0 ? defaults.with([['paper-embed-all-fonts', 'true']]) : defaults;
}

export interface DesignSources extends Pick<Design, 'settings' | 'identity' | 'style' | 'direction'> {
  /** The theme's part of `settings`. */
  readonly defaults: Settings;
  readonly library: FontLibrary;
}

export function readDesign({ defaults, library, ...given }: DesignSources, report: Reporter): Design {
  const { settings, style } = given;
  const dimensions = readDimensions(settings, defaults, report);
  const { text, chapter, sizes, leading } = dimensions;

  function leadingFor(kind: TextKind, size: number): number {
    // The leading suits the body. Larger type would look cramped with so little.
    if (size > sizes.base) return kind === 'code' ? leading : Math.max(leading, size / 6);
    return style.scalesLeading ? (leading * size) / sizes.base : leading;
  }

  const typefaces = new Typefaces(library, settings, report, {
    leadingFor,
    codeScale: style.inlineCodeScale,
  });
  return {
    ...given,
    dimensions,
    typefaces,
    body: typefaces.get('base', sizes.base),
    hyphenates: settings.get('paper-hyphenate'),
    tallestPicture: Math.max(text.height - chapter.topSpace - 5 * sizes.chapter, text.height / 2),
  };
}
