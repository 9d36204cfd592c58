import * as v from 'valibot';
import type { Location } from '../text';
import { channel } from './channel';

/** A paragraph of the web site: the address of its section, and its first words. */
const Place = v.object({ href: v.string(), words: v.string() });
export type SitePlace = v.InferOutput<typeof Place>;

/** The web site, written in memory. */
export interface WrittenSite {
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The first error in writing it. */
  readonly error: string | undefined;
}

/** The build of the web site that the Site tab can now load. */
export interface SiteBuild extends Pick<WrittenSite, 'error'> {
  readonly origin: string;
  /** Goes up when any file changes. */
  readonly version: number;
}

const Caret = v.object({ path: v.string(), offset: v.pipe(v.number(), v.integer(), v.minValue(0)) });

export const SITE_PREVIEW_CHANNELS = {
  'site:write': channel('background', v.undefined()).answers<WrittenSite>(),
  /** The answers are `null` where there is no such place. */
  'site:place': channel('background', Caret).answers<SitePlace | null>(),
  'site:source': channel('background', Place).answers<Location | null>(),
  /** The answer is absent if the document changed meanwhile. */
  'site-preview:build': channel('main', v.undefined()).answers<SiteBuild | undefined>(),
  /** Takes an address within the site. */
  'site-preview:open-in-browser': channel('main', v.string()).answers(),
};
