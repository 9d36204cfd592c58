import type { IndexEntry } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import type { IndexTerm } from '../../../syntax/inline';
import type { IndexSee } from '../../../syntax/paragraph';
import { STYLE_BITS } from '../../runs';
import type { Destination, Line } from '../model/line';
import { type StructureElement, INKS } from '../model/page';
import { prepare, widestWord } from '../text/prepare';
import { StyledText } from '../text/collect';
import type { Typeface } from '../design/typefaces';
import { type FlowContext, scaled } from './context';
import { BREAK_COSTS, element, Galley, type Strip } from './galley';
import { Leaders } from './leaders';

const SCALE = 0.83;
/** A shorter index than this is easier to read without letter headings. */
const FEWEST_FOR_LETTERS = 25;

/** The entries of the index, as one long column. */
export class IndexColumn {
  readonly galley = new Galley();
  private readonly typeface: Typeface;
  private readonly leaders: Leaders;
  private readonly hang: number;

  constructor(
    private readonly context: FlowContext,
    private readonly width: number,
    private readonly terms: ReadonlyMap<IndexTerm, Destination>,
  ) {
    const { document, typefaces, dimensions, body, frame } = context;
    this.typeface = typefaces.get('base', scaled(body.size, SCALE));
    this.leaders = new Leaders(this.typeface, Math.max(dimensions.leaderSeparation / 2, 1));
    this.hang = Math.min(this.typeface.size, width / 4);

    const { entries } = document.index;
    const texts = entries.map(({ display }) => plainText(display, document));
    // The index sorts by ASCII letters alone, so those are the only headings that would be true.
    const latin = texts.filter((text) => /^[ -~‘“]*?[a-z]/i.test(text)).length;
    const hasLetters = latin >= Math.max(FEWEST_FOR_LETTERS, entries.length * 0.9);
    const tag = element('Index', frame.parent);
    let letter: string | undefined;
    entries.forEach((entry, at) => {
      const initial = /[a-z]/i.exec(texts[at] ?? '')?.[0].toUpperCase();
      if (hasLetters && initial && (!letter || initial > letter)) this.addLetter((letter = initial), tag);
      this.addEntry(entry, element('P', tag));
    });
  }

  private addLetter(letter: string, parent: StructureElement): void {
    const { typefaces, typesetter, body } = this.context;
    const styled = new StyledText(typefaces.get('section', body.size)).add(letter);
    this.galley.skip(body.size * 0.8);
    this.galley.addLines(
      typesetter.lines(styled, { width: this.width, align: 'left' }),
      0,
      element('H2', parent),
    );
    this.galley.skip(body.size * 0.15);
    this.galley.breakCost(BREAK_COSTS.never);
  }

  private addEntry(entry: IndexEntry, tag: StructureElement): void {
    const { galley, width, hang } = this;
    const { typesetter } = this.context;
    const source = entry.places[0]?.term ?? entry.see[0];
    const options = { cost: BREAK_COSTS.inRow };
    const shape = { width, align: 'left', indent: -hang } as const;
    const styled = new StyledText(this.typeface);
    typesetter.add(styled, entry.display, width - hang);
    // With no pages to list, a cross-reference runs on from its term.
    const runsOn = entry.places.length === 0 ? entry.see[0] : undefined;
    if (runsOn) this.addSee(styled.add(', '), runsOn);
    const last = galley.addLines(typesetter.lines(styled, shape, source), 0, tag, options).at(-1);
    if (last) this.addPageNumbers(entry, last, tag);

    for (const see of entry.see) {
      if (see === runsOn) continue;
      const lines = typesetter.lines(
        this.addSee(new StyledText(this.typeface), see),
        { ...shape, width: width - hang },
        see,
      );
      galley.breakCost(BREAK_COSTS.never);
      galley.addLines(lines, hang, tag, options);
    }
  }

  private addSee(styled: StyledText, see: IndexSee): StyledText {
    const { typesetter, document } = this.context;
    const words = document.settings.get(see.also ? 'index-see-also' : 'index-see');
    styled.add(words, STYLE_BITS.emphasis, 'anywhere', see).add(' ');
    typesetter.add(styled, see.inlines, this.width - 2 * this.hang);
    return styled;
  }

  /** They stand at the right, and start on the entry's last line if the gap allows. */
  private addPageNumbers(entry: IndexEntry, strip: Strip, tag: StructureElement): void {
    const { typesetter, dimensions } = this.context;
    const places = entry.places.flatMap(({ term }) => this.terms.get(term) ?? []);
    places.sort((a, b) => a.page - b.page || a.y - b.y);
    const [text] = strip.lines;
    if (places.length === 0 || !text) return;

    const styled = new StyledText(this.typeface);
    places.forEach((place, at) => {
      if (place.page === places[at - 1]?.page) return;
      if (at > 0) styled.add(', ');
      styled.link = place;
      styled.add(String(place.page + 1));
      styled.link = undefined;
    });

    const width = this.width - this.hang;
    const indent = Math.max(text.line.width + dimensions.index.leastGap - this.hang, 0);
    const sharesLine = indent + widestWord(prepare(styled)) <= width;
    const lines = typesetter.lines(styled, { width, align: 'right', indent: sharesLine ? indent : 0 });
    const first = sharesLine ? lines.shift() : undefined;
    if (first) {
      this.lead(strip, text.line.width, first, text.baseline);
      strip.place(first, this.hang, text.baseline, tag);
    }
    if (lines.length > 0) this.galley.breakCost(BREAK_COSTS.never);
    const [below] = this.galley.addLines(lines, this.hang, tag, { cost: BREAK_COSTS.inRow });
    if (below && lines[0] && !first) this.lead(below, this.hang, lines[0], lines[0].ascent);
  }

  private lead(strip: Strip, from: number, numbers: Line, baseline: number): void {
    const dots = this.leaders.between(from, this.hang + (numbers.items[0]?.x ?? 0));
    if (dots) strip.place(dots, 0, baseline, undefined, INKS.quiet);
  }
}
