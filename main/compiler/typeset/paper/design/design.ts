import type { Settings } from '../../../config/settings';
import type { Reporter } from '../../../diagnostics/diagnostic';
import { type Dimensions, readDimensions } from './dimensions';
import type { FontLibrary } from '../fonts/font-library';
import { type Typeface, Typefaces } from './typefaces';

/** How a manual looks: all that follows from its directives and fonts, and none of its words. */
export interface Design {
  readonly dimensions: Dimensions;
  readonly typefaces: Typefaces;
  readonly body: Typeface;
  /** Leaves room for a chapter's heading on the same page. */
  readonly tallestPicture: number;
}

export function readDesign(settings: Settings, library: FontLibrary, report: Reporter): Design {
  const dimensions = readDimensions(settings, report);
  const { text, chapter, sizes, leading } = dimensions;
  // The leading suits the body. Larger type would look cramped with so little.
  const typefaces = new Typefaces(library, settings, report, (kind, size) =>
    kind !== 'code' && size > sizes.base ? Math.max(leading, size / 6) : leading,
  );
  return {
    dimensions,
    typefaces,
    body: typefaces.get('base', sizes.base),
    tallestPicture: Math.max(text.height - chapter.topSpace - 5 * sizes.chapter, text.height / 2),
  };
}
