import type * as Fontkit from 'fontkit';
import type { Sfnt } from './sfnt';

/** The font as fontkit reads it, for its CFF outlines. Absent if fontkit cannot read it. */
export function openInFontkit(sfnt: Sfnt): Fontkit.Font | undefined {
  // Few manuals need fontkit, and that shows only in the middle of a layout, which cannot wait for `import()`.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { create } = require('fontkit') as typeof Fontkit;
  return unlessDamaged(() => {
    const opened = create(sfnt.file.bytes);
    return 'fonts' in opened ? opened.fonts[sfnt.index] : opened;
  });
}

/** Fontkit decodes tables as they are first used, and throws whatever it trips over. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
