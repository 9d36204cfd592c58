import type * as Fontkit from 'fontkit/core';
import type { Sfnt } from './sfnt';

let fontkit: Pick<typeof Fontkit, 'create'> | undefined;

class NotLoaded extends Error {}

/**
 * Fontkit reads CFF outlines and OpenType kerning. It takes longer to load than a manual takes to set, and few
 * manuals need it, so `work` runs without it, and runs again if it turns out to call `openInFontkit`.
 */
export async function withFontkit<T>(work: () => T): Promise<T> {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    fontkit = await import('./fontkit-core');
    return work();
  }
}

/** Absent if fontkit cannot read it. */
export function openInFontkit(sfnt: Sfnt): Fontkit.Font | undefined {
  if (!fontkit) throw new NotLoaded();
  const { create } = fontkit;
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
