// Where the words of prose may be hyphenated, by Liang's patterns for the document's language.
import hyphenopoly from 'hyphenopoly';
import type { FontLibrary } from '../fonts/font-library';
import { NO_CLUSTER } from '../model/line';
import { breakAt, type BreakPoint } from './break-points';
import PATTERNS from './hyphenation-patterns.json';
import type { PreparedText } from './prepare';

/** The offsets within a word at which it may be hyphenated. */
type Hyphenator = (word: string) => readonly number[];

const SOFT_HYPHEN = '\u00ad';
const HYPHEN = 0x2d;
/**
 * A word that has only punctuation between it and the spaces around it. That leaves out options, addresses, file
 * names and compounds. A capital suggests a name, except in German. The patterns take up to 61 letters.
 */
const word = (first: string): RegExp =>
  new RegExp(
    `(?<=(?:^| )[(\\[‘“„«"']{0,3}(?:\\p{L}{1,2}['’])?)${first}\\p{Ll}{5,60}(?=[)\\]’”“»"'.,:;!?]{0,5}(?: |$))`,
    'gu',
  );
const WORDS = { lowerCase: word('\\p{Ll}'), anyCase: word('\\p{L}') };

/** A cache by the name of the patterns. The library, too, keeps those that it has loaded for the whole process. */
const hyphenators = new Map<string, Hyphenator>();

/** The points at which a hyphen may be added, in order. There are none if the language has no patterns. */
export function hyphenationPoints(prepared: PreparedText, penalty: number): BreakPoint[] {
  const { styled, segments, shaped } = prepared;
  const { library } = styled.typeface;
  const patterns = patternsFor(library.language);
  if (!patterns) return [];
  const hyphenate = hyphenators.get(patterns) ?? load(patterns, library);
  const points: BreakPoint[] = [];
  let next = 0;
  for (const { 0: letters, index } of styled.text.matchAll(
    patterns === 'de' ? WORDS.anyCase : WORDS.lowerCase,
  )) {
    const end = index + letters.length;
    while ((segments[next]?.end ?? Infinity) <= index) next++;
    const segment = segments[next];
    // A word with a soft hyphen is in several segments, and so breaks only where its author said.
    if (!segment || segment.end < end || segment.isCode || segment.wrapping !== 'anywhere') continue;
    // Part of a word should not be all that the last line holds.
    if (!styled.text.includes(' ', end)) break;
    const hyphen = library.covering(segment.font, HYPHEN);
    for (const offset of hyphenate(letters)) {
      const splitsLigature = shaped.clusters[index + offset] === NO_CLUSTER;
      if (!splitsLigature) points.push(breakAt(index + offset, penalty, hyphen));
    }
  }
  return points;
}

function patternsFor(language: string): string | undefined {
  const names: Readonly<Record<string, string>> = PATTERNS;
  const [primary = '', region] = (language || 'en').toLowerCase().split('-');
  return [`${primary}-${region}`, primary]
    .filter((tag) => Object.hasOwn(names, tag))
    .map((tag) => names[tag])[0];
}

function load(patterns: string, { host }: FontLibrary): Hyphenator {
  const loaderSync = (file: string): Uint8Array => host.readAsset(`dist/fonts/hyphenation/${file}`);
  const options = { require: [patterns], sync: true, loaderSync, leftmin: 2, rightmin: 3 } as const;
  const addSoftHyphens = hyphenopoly.config(options).get(patterns);
  const known = new Map<string, number[]>();
  const hyphenator: Hyphenator = (letters) => {
    let offsets = known.get(letters);
    if (!offsets) {
      const syllables = addSoftHyphens?.(letters).split(SOFT_HYPHEN) ?? [];
      let offset = 0;
      known.set(letters, (offsets = syllables.slice(0, -1).map(({ length }) => (offset += length))));
    }
    return offsets;
  };
  hyphenators.set(patterns, hyphenator);
  return hyphenator;
}
