import type { SearchData, SearchRecord } from '../../../shared/site-search';
import { FoldedText, isOption, type Match } from './folded-text';
import { fold, lowerCase } from './letters';
import { QueryReader, type Term } from './query';
import { Vocabulary } from './vocabulary';

/** A section that a query found. */
export interface Hit {
  readonly record: SearchRecord;
  /** The titles above it, from its chapter's down. */
  trail(): string[];
  /** What was found in it, folded. */
  found(): string[];
}

const FIELDS = ['title', 'terms', 'text'] as const;
type Field = (typeof FIELDS)[number];

/** One term's matches in one section. */
type Matches = Record<Field, Match[]>;

/** One term across the manual. */
interface Spread {
  /** By the position of the section. */
  readonly sections: ReadonlyMap<number, Matches>;
  /** The quality of its best match anywhere. */
  readonly top: number;
  /** Inverse document frequency: the fewer sections have it, the more it tells. */
  readonly rarity: number;
  readonly isRequired: boolean;
}

/** What a term earns in each field, in the title of a section above, and where it heads a paragraph. */
const WEIGHT = { title: 1.2, terms: 0.6, text: 1.2, above: 0.6, heading: 0.9 };
/** What a section earns where the query makes up all of its title, or all of one of its terms. */
const FILLED = { title: 1.6, terms: 0.8 };
/** What it earns where the terms stand together. */
const TOGETHER = { title: 0.6, terms: 0.4, text: 0.6 };
/** BM25's constants: how soon repeats stop counting, and how much a long text's count is discounted. */
const BM25 = { k1: 1.5, b: 0.6 };
/** Terms that are within this many characters of each other are near. */
const NEAR = 30;
/** After the first few, a section is left out if it has less than this share of what the fullest has of the query. */
const LEAST_COVERAGE = 0.6;
const ALWAYS_SHOWN = 8;
/** A term that tells less than this share of what the rarest does, as "the" does, is not highlighted. */
const LEAST_TELLING = 0.25;
const MOST_FOUND = 12;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
const best = (matches: readonly Match[] = []): number =>
  matches.reduce((most, { quality }) => Math.max(most, quality), 0);
const bestIn = (matches: Matches | undefined): number =>
  matches ? Math.max(best(matches.title), best(matches.terms), best(matches.text)) : 0;

/** Searches a manual. It keeps no index, since reading a whole manual through is quick enough. */
export class Finder {
  private readonly records: readonly SearchRecord[];
  /** Every field of every record, with a line break after each. */
  private readonly manual: FoldedText;
  /** Where each of those fields starts. */
  private readonly starts = [0];
  private readonly averageLength: number;
  private readonly reader: QueryReader;

  constructor(data: SearchData) {
    this.records = data.records;
    const fields = data.records.flatMap((record) => FIELDS.map((field) => `${fold(record[field])}\n`));
    for (const { length } of fields) this.starts.push((this.starts.at(-1) ?? 0) + length);
    this.manual = new FoldedText(fields.join(''));
    this.averageLength = this.manual.text.length / data.records.length;
    this.reader = new QueryReader(this.manual, new Vocabulary(data));
  }

  /** The best first. */
  find(query: string): Hit[] {
    const spreads = this.reader
      .read(query)
      .filter(({ matches, isRequired }) => matches.length > 0 || isRequired)
      .map((term) => this.spreadOf(term));
    const candidates = [...new Set(spreads.flatMap(({ sections }) => [...sections.keys()]))]
      .filter((at) => spreads.every(({ sections, isRequired }) => !isRequired || sections.has(at)))
      .map((at) => ({ at, ...this.judge(at, spreads) }));
    const fullest = candidates.reduce((most, { coverage }) => Math.max(most, coverage), 0);
    const ranked = candidates
      .sort((one, other) => other.score - one.score || one.at - other.at)
      .filter(({ coverage }, place) => place < ALWAYS_SHOWN || coverage >= fullest * LEAST_COVERAGE)
      .map(({ at }) => at);
    const numbered = this.records.findIndex(
      ({ number }) => /\d\.|\.\d/.test(number) && number === query.trim(),
    );
    return [...new Set([numbered, ...ranked])].flatMap((at) => {
      const record = this.records[at];
      const trail = (): string[] => this.above(at).flatMap((each) => this.records[each]?.title ?? []);
      return record ? { record, trail, found: () => this.foundIn(at, spreads) } : [];
    });
  }

  private spreadOf({ matches, isRequired }: Term): Spread {
    const sections = new Map<number, Matches>();
    let field = 0;
    for (const match of matches) {
      while (match.start >= (this.starts[field + 1] ?? Infinity)) field++;
      const at = Math.floor(field / FIELDS.length);
      const own = sections.get(at) ?? { title: [], terms: [], text: [] };
      own[FIELDS[field % FIELDS.length] ?? 'text'].push(match);
      sections.set(at, own);
    }
    const top = best(matches);
    const count = sum([...sections.values()].map((own) => bestIn(own) / top));
    const rarity = Math.log(1 + (this.records.length - count + 0.5) / (count + 0.5));
    return { sections, top, rarity, isRequired };
  }

  /** `coverage` is the share of the query that the section and the titles above it have, by rarity. */
  private judge(at: number, spreads: readonly Spread[]): { score: number; coverage: number } {
    const total = sum(spreads.map(({ rarity }) => rarity));
    const above = this.above(at);
    let [score, coverage, closeness] = [0, 0, 0];
    for (const { sections, top, rarity } of spreads) {
      const own = sections.get(at);
      const inherited = Math.max(0, ...above.map((each) => best(sections.get(each)?.title)));
      const inTitle = Math.max(
        WEIGHT.title * best(own?.title),
        spreads.length > 1 ? WEIGHT.above * inherited : 0,
      );
      const inTerms = Math.max(
        WEIGHT.terms * best(own?.terms),
        WEIGHT.heading * this.heading(own?.text ?? []),
      );
      const earned = inTitle + inTerms + WEIGHT.text * this.frequency(at, own?.text ?? []);
      const quality = Math.max(bestIn(own), inherited) / top;
      score += (rarity / total) * (earned / top);
      coverage += quality > 0 ? rarity / total : 0;
      closeness += (rarity / total) * Math.sqrt(quality);
    }
    for (const field of FIELDS) {
      const lists = spreads.map(({ sections }) => sections.get(at)?.[field] ?? []);
      score += TOGETHER[field] * togetherness(lists);
      if (field !== 'text') score += FILLED[field] * this.fullestLine(lists, spreads) * coverage;
    }
    return { score: score * closeness ** 2, coverage };
  }

  /** BM25's measure of how often a section's text has a term, from 0 up to the quality of its best match. */
  private frequency(at: number, matches: readonly Match[]): number {
    if (matches.length === 0) return 0;
    const [start = 0, end = 0] = this.starts.slice(
      (at + 1) * FIELDS.length - 1,
      (at + 1) * FIELDS.length + 1,
    );
    const quality = best(matches);
    const count = sum(matches.map((match) => (match.quality / quality) ** 2));
    const lengthFactor = 1 - BM25.b + (BM25.b * (end - start)) / this.averageLength;
    return (quality * count) / (count + BM25.k1 * lengthFactor);
  }

  /** A paragraph that starts with a term is often its definition, and one that is nothing else is its heading. */
  private heading(matches: readonly Match[]): number {
    const { text } = this.manual;
    const leading = matches.filter(({ start }) => text[start - 1] === '\n');
    return Math.max(best(leading) / 2, best(leading.filter(({ end }) => text[end] === '\n')));
  }

  /** The largest share of any one line that is made of matches. A term counts once in a line. */
  private fullestLine(lists: readonly (readonly Match[])[], spreads: readonly Spread[]): number {
    const { text } = this.manual;
    const filled = new Map<number, number[]>();
    lists.forEach((matches, term) => {
      for (const { start, end, quality } of matches) {
        const line = text.lastIndexOf('\n', start) + 1;
        const byTerm = filled.get(line) ?? [];
        byTerm[term] = Math.max(byTerm[term] ?? 0, ((end - start + 1) * quality) / (spreads[term]?.top ?? 1));
        filled.set(line, byTerm);
      }
    });
    const shares = [...filled].map(([line, byTerm]) => sum(byTerm) / (text.indexOf('\n', line) + 1 - line));
    return Math.min(1, Math.max(0, ...shares));
  }

  private above(at: number): number[] {
    const parent = this.records[at]?.parent;
    return parent === undefined ? [] : [...this.above(parent), parent];
  }

  private foundIn(at: number, spreads: readonly Spread[]): string[] {
    const rarest = Math.max(...spreads.map(({ rarity }) => rarity));
    const texts = spreads.flatMap(({ sections, rarity, isRequired }) => {
      const own = sections.get(at);
      if (!own || (!isRequired && rarity < rarest * LEAST_TELLING)) return [];
      const shown = [...own.title, ...own.text];
      const least = best(shown) / 2;
      return shown
        .filter(({ quality }) => quality > least)
        .map(({ start, end }) => this.manual.text.slice(start, end));
    });
    return [...new Set(texts.map((text) => (isOption(text) ? text : lowerCase(text))))].slice(0, MOST_FOUND);
  }
}

/** From 0 to 1: how well each term follows the one before it somewhere, or at least stands near it. */
function togetherness(lists: readonly (readonly Match[])[]): number {
  const pairs = lists.slice(1).map((seconds, at) => {
    let [most, from] = [0, 0];
    for (const first of lists[at] ?? []) {
      while ((seconds[from]?.end ?? Infinity) < first.start - NEAR) from++;
      for (let next = from, second; (second = seconds[next]) && second.start <= first.end + NEAR; next++) {
        const follows = second.start >= first.start && second.start <= first.end + 1;
        most = Math.max(most, (follows ? 1 : 0.4) * Math.min(first.quality, second.quality));
      }
    }
    return most;
  });
  return pairs.length > 0 ? sum(pairs) / pairs.length : 0;
}
