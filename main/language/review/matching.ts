// Finds a paragraph again in a text that may have been edited, by its words and by those around it.
import type { Context, Remark } from '../../../shared/review';

/** A paragraph's own words count double, and each neighbour and its heading once. */
const PERFECT = 5;
/** So much of a neighbour is kept. */
const CONTEXT_LENGTH = 200;
/** Paragraphs that share one of a paragraph's rarest words are tried, and at most so many for each clue. */
const RARE_WORDS = 4;
const MOST_CANDIDATES = { alike: 40, same: 2000 };
/** A paragraph with fewer words could be anywhere, so what is around it must agree too. */
const DISTINCTIVE_WORDS = 5;

/** Words, single signs and spaces. A script with no spaces has a word for each character. */
const TOKEN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])+|./gsu;

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

export const isWord = (token: string): boolean => /^[\p{L}\p{M}\p{N}]/u.test(token);

export interface Line {
  readonly text: string;
  readonly isHeading: boolean;
  readonly isNote: boolean;
}

/** The context of each paragraph of a text in which the notes come last. */
export function contextsOf(lines: readonly Line[]): Context[] {
  let heading = '';
  return lines.map(({ text, isHeading, isNote }, at) => {
    const neighbour = (line: Line | undefined): string =>
      line?.isNote === isNote ? line.text.slice(0, CONTEXT_LENGTH) : '';
    const context = {
      text,
      before: neighbour(lines[at - 1]),
      after: neighbour(lines[at + 1]),
      heading: isNote ? '' : heading,
    };
    if (isHeading) heading = text.slice(0, CONTEXT_LENGTH);
    return context;
  });
}

interface Scored<Item> {
  readonly item: Item;
  readonly likeness: number;
  readonly score: number;
}

function add<Item>(index: Map<string, Item[]>, key: string, item: Item): void {
  const list = index.get(key);
  if (list) list.push(item);
  else index.set(key, [item]);
}

export class Matcher<Item extends { readonly context: Context }> {
  private readonly words = new Map<string, ReadonlySet<string>>();
  private readonly byWord = new Map<string, Item[]>();
  private readonly byText = new Map<string, Item[]>();
  private readonly byNeighbours = new Map<string, Item[]>();
  private readonly order = new Map<Item, number>();
  private readonly rankings = new Map<string, Scored<Item>[]>();

  constructor(
    items: readonly Item[],
    /** Whether two items are one paragraph, seen twice. */
    private readonly isSame: (a: Item, b: Item) => boolean = () => false,
  ) {
    for (const item of items) {
      const { text, before, after } = item.context;
      this.order.set(item, this.order.size);
      add(this.byText, text, item);
      add(this.byNeighbours, `${before}\0${after}`, item);
      for (const word of this.wordsOf(text)) add(this.byWord, word, item);
    }
  }

  /** What tells one of the items from the others, for a later `find` in another version of the text. */
  rivalsOf(item: Item): Pick<Remark, 'rival' | 'twin'> {
    const ranked = this.rank(item.context);
    const twins = ranked.filter(({ score }) => score === PERFECT).map((each) => each.item);
    const rival = ranked.find((each) => each.item !== item)?.score ?? 0;
    // One that is too far down the list of its twins to have been tried can never be found.
    return { rival, twin: twins.includes(item) ? [twins.indexOf(item), twins.length] : [0, 0] };
  }

  /**
   * The paragraph must fit clearly better than any other did in the reviewer's copy. Otherwise, once it had been
   * deleted or rewritten, a paragraph that merely resembles it would take its place.
   */
  find({ paragraph, rival, twin: [position, twins] }: Remark): Item | undefined {
    const ranked = paragraph.text ? this.rank(paragraph) : [];
    const [best] = ranked;
    if (!best) return undefined;
    const tied = ranked.filter(({ item, score }) => score === best.score && !this.isSame(item, best.item));
    if (twins !== 1)
      return best.score === PERFECT && tied.length === twins ? tied[position]?.item : undefined;
    const { likeness, score } = best;
    const around = score - 2 * likeness;
    const isDistinctive = this.wordsOf(paragraph.text).size >= DISTINCTIVE_WORDS;
    const fits = around >= 2.5 || (likeness >= 0.5 && around >= 1) || (likeness >= 0.75 && isDistinctive);
    return fits && tied.length === 1 && score > rival + Math.min(0.25, (PERFECT - rival) / 2)
      ? best.item
      : undefined;
  }

  /** The best first, and equals in reading order. */
  private rank(wanted: Context): Scored<Item>[] {
    const key = JSON.stringify(wanted);
    const known = this.rankings.get(key);
    if (known) return known;
    const sharers = [...this.wordsOf(wanted.text)]
      .flatMap((word) => (this.byWord.has(word) ? [this.byWord.get(word) ?? []] : []))
      .sort((a, b) => a.length - b.length)
      .slice(0, RARE_WORDS);
    const candidates = new Set([
      ...(this.byText.get(wanted.text) ?? []).slice(0, MOST_CANDIDATES.same),
      ...[this.byNeighbours.get(`${wanted.before}\0${wanted.after}`) ?? [], ...sharers].flatMap((items) =>
        items.slice(0, MOST_CANDIDATES.alike),
      ),
    ]);
    const ranked = [...candidates]
      .map((item) => {
        const alike = (part: keyof Context): number => this.likeness(wanted[part], item.context[part]);
        const likeness = alike('text');
        return { item, likeness, score: 2 * likeness + alike('before') + alike('after') + alike('heading') };
      })
      .sort((a, b) => b.score - a.score || (this.order.get(a.item) ?? 0) - (this.order.get(b.item) ?? 0));
    this.rankings.set(key, ranked);
    return ranked;
  }

  /** The Dice coefficient of two texts' words. Only the same text scores 1. */
  private likeness(a: string, b: string): number {
    if (a === b) return 1;
    const [these, those] = [this.wordsOf(a), this.wordsOf(b)];
    let shared = 0;
    for (const word of these) if (those.has(word)) shared++;
    return shared && (0.99 * 2 * shared) / (these.size + those.size);
  }

  private wordsOf(text: string): ReadonlySet<string> {
    const words = this.words.get(text) ?? new Set(tokensOf(text.toLowerCase()).filter(isWord));
    this.words.set(text, words);
    return words;
  }
}
