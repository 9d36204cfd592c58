import type {
  BibliographyEntry,
  Captioned,
  Document,
  IndexEntry,
  ListItem,
  Section,
} from '../../document/model';
import { plainText } from '../../document/plain-text';

export type Named = Section | ListItem | BibliographyEntry | Captioned | IndexEntry;

/** Names that the outputs use for themselves. */
export const OWN_NAMES = {
  home: 'index',
  start: 'start-of-text',
  contents: 'table-of-contents',
  index: 'index-of-terms',
} as const;
/** Windows takes a file of such a name for a device, whatever its extension. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
const MAX_LENGTH = 80;

/** A file name that Windows allows: aux.html becomes aux_.html, and most names stay as they are. */
export function avoidDeviceName(name: string): string {
  return name.replace(DEVICE_NAME, '$&_');
}

/** Text as it is compared: lower case, without accents. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Hands out names that are safe in a file name and in an address. */
export class Slugs {
  /** Each name in use, and the last suffix that was put on it. */
  private readonly taken = new Map<string, number>();

  /** A name that nothing else has, as near to `words` as it can be. */
  unique(words: string, fallback = 'section'): string {
    const slug = fold(words)
      .replace(/[^a-z0-9_]+/g, '-')
      .slice(0, MAX_LENGTH)
      .replace(/^-|-$/g, '');
    const stem = avoidDeviceName(slug) || fallback;
    let name = stem;
    let suffix = this.taken.get(stem) ?? 1;
    while (this.taken.has(name)) name = `${stem}-${++suffix}`;
    this.taken.set(name, 1).set(stem, suffix);
    return name;
  }
}

/**
 * A name for each thing that is linked to. Names come from keywords
 * and words, not numbers, so that links into a manual outlive its editing.
 */
export class Names extends Slugs {
  private readonly names = new Map<Named, string>();

  constructor(private readonly document: Document) {
    super();
    for (const name of Object.values(OWN_NAMES)) this.unique(name);
    // Keywords go first, so that a new heading with none can never take a name from them.
    for (const { node } of document.keywords.values()) this.of(node);
    for (const section of document.sections) this.of(section);
  }

  of(node: Named): string {
    let name = this.names.get(node);
    if (name === undefined) this.names.set(node, (name = this.unique(this.wordsFor(node))));
    return name;
  }

  private wordsFor(node: Named): string {
    if (!('kind' in node)) return `entry ${plainText(node.display, this.document)}`;
    return node.keyword ?? (node.kind === 'section' ? plainText(node.title, this.document) : 'item');
  }
}
