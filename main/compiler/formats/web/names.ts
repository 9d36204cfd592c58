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
/** So that a name of four-byte characters still fits in a file name, with a suffix and an extension. */
const MAX_LENGTH_BEYOND_ASCII = 60;

const isAscii = (text: string): boolean => /^[\0-\x7f]*$/.test(text);

/** A file name that Windows allows: aux.html becomes aux_.html, and most names stay as they are. */
export function avoidDeviceName(name: string): string {
  return name.replace(DEVICE_NAME, '$&_');
}

/**
 * The name that some words come to, whatever else the document holds. Latin letters lose their accents, other
 * scripts are kept as they are, and a symbol beyond ASCII becomes its number.
 */
export function slugOf(words: string): string {
  const letters = isAscii(words)
    ? words.toLowerCase()
    : words
        .normalize('NFKD')
        .toLowerCase()
        .replace(/(?<![^\0-\x7f\p{M}])\p{M}+|\p{Variation_Selector}/gu, '')
        .normalize('NFC')
        .replace(/(?![\0-\x7f])\p{S}/gu, (symbol) => ` u${symbol.codePointAt(0)?.toString(16)} `);
  const slug = letters.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  const cut = isAscii(slug)
    ? slug.slice(0, MAX_LENGTH)
    : [...slug].slice(0, MAX_LENGTH_BEYOND_ASCII).join('');
  return avoidDeviceName(cut.replace(/^-|-$/g, ''));
}

/** Hands out names that are safe in a file name and in an address. */
export class Slugs {
  /** Each name in use, and the last suffix that was put on it. */
  private readonly taken = new Map<string, number>();

  /** Keeps these names from being handed out. */
  constructor(reserved: readonly string[] = []) {
    for (const name of reserved) this.taken.set(name, 1);
  }

  /** A name that nothing else has, as near to `words` as it can be. */
  unique(words: string, fallback = 'section'): string {
    const stem = slugOf(words) || fallback;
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

  constructor(
    private readonly document: Document,
    reserved: readonly string[] = [],
  ) {
    super([...Object.values(OWN_NAMES), ...reserved]);
    // Keywords go first, so that a new heading with none can never take a name from them, nor café from cafe.
    for (const [keyword, { node }] of document.keywords) if (isAscii(keyword)) this.of(node);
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
