/** Where a site's sections are, for a page that was asked for something that it does not hold. */
export interface SiteAddresses {
  /** By the name in an address, including the names that keywords had before they were renamed. */
  readonly names: readonly (readonly [name: string, href: string])[];
  /** By the name or number with which a program asks for help. */
  readonly topics: readonly (readonly [topic: string, href: string])[];
}

/** A page opened from a folder may not fetch data, so this is a script that sets `window.siteAddresses`. */
export const ADDRESSES_FILE = 'assets/addresses.js';

/** `index.html?section=a,b` opens the first of those sections that the site has. */
export const SECTION_PARAMETER = 'section';

/** `index.html?topic=IDH_FILL` opens a help topic. */
export const TOPIC_PARAMETER = 'topic';
