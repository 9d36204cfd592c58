/** One section, as the web site's search knows it. */
export interface SearchRecord {
  readonly href: string;
  readonly number: string;
  readonly title: string;
  /** The title of the chapter above it, if any. */
  readonly chapter: string;
  /** Its index entries. */
  readonly terms: string;
  readonly text: string;
}

/** A page opened from a folder may not fetch data, so the records are a script that sets `window.searchRecords`. */
export const SEARCH_DATA_FILE = 'assets/search-data.js';
