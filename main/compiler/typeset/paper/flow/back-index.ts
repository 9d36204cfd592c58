import { letterGroups } from '../../../document/index-groups';
import type { IndexEntry, IndexPlace } from '../../../document/model';
import type { IndexTerm, Inline } from '../../../syntax/inline';
import type { IndexSee } from '../../../syntax/paragraph';
import { STYLE_BITS } from '../../runs';
import type { Destination, Line } from '../model/line';
import type { StructureElement } from '../model/page';
import { prepare, widestWord } from '../text/prepare';
import { StyledText } from '../text/collect';
import type { Typeface } from '../design/typefaces';
import { type FlowContext, inkWidthOf, scaled } from './context';
import { BREAK_COSTS, element, Galley, type Strip } from './galley';
import { Leaders } from './leaders';

const SCALE = 0.83;
/** A shorter index than this is easier to read without letter headings. */
const FEWEST_FOR_LETTERS = 25;

/** The entries of the index, as one long column. */
export class IndexColumn {
  readonly galley = new Galley();
  private readonly typeface: Typeface;
  /** Absent when page numbers run on from their term. */
  private readonly leaders: Leaders | undefined;
  private readonly hang: number;

  constructor(
    private readonly context: FlowContext,
    private readonly width: number,
    private readonly terms: ReadonlyMap<IndexTerm, Destination>,
    private readonly labelOf: (page: number) => string,
  ) {
    const { document, typefaces, dimensions, body, frame } = context;
    this.typeface = typefaces.get('base', scaled(body.size, SCALE));
    // An author who sets the gap before the numbers must want them set apart.
    if (context.style.hasIndexLeaders || document.settings.lastUse('paper-index-minsep'))
      this.leaders = new Leaders(this.typeface, Math.max(dimensions.leaderSeparation / 2, 1));
    this.hang = Math.min(this.typeface.size, width / 4);

    const groups = letterGroups(document);
    const hasLetters = document.index.entries.length >= FEWEST_FOR_LETTERS;
    const tag = element('Index', frame.parent);
    for (const { heading, terms: mainTerms } of groups) {
      if (hasLetters) this.addLetter(heading, tag);
      for (const { display, entry, subentries } of mainTerms) {
        this.addEntry(display, entry, 0, element('P', tag));
        subentries.forEach((sub, at) => {
          if (at === 0) this.galley.breakCost(BREAK_COSTS.never);
          this.addEntry(sub.display, sub.entry, this.hang, element('P', tag));
        });
      }
    }
  }

  private addLetter(letter: string, parent: StructureElement): void {
    const { typefaces, typesetter, body } = this.context;
    const styled = new StyledText(typefaces.get('section', body.size)).add(letter);
    this.galley.skip(body.size * 0.8);
    this.galley.addLines(
      typesetter.lines(styled, { width: this.width, align: 'left' }),
      0,
      element('H2', parent),
      { ink: this.context.style.inks.accent },
    );
    this.galley.skip(body.size * 0.15);
    this.galley.breakCost(BREAK_COSTS.never);
  }

  /** A term that is indexed only through its sub-entries has no entry. */
  private addEntry(
    display: readonly Inline[],
    entry: IndexEntry | undefined,
    x: number,
    tag: StructureElement,
  ): void {
    const { galley, hang } = this;
    const { typesetter } = this.context;
    const { places = [], see: pointers = [] } = entry ?? {};
    const source = places[0]?.term ?? pointers[0];
    const options = { cost: BREAK_COSTS.inRow };
    const width = this.width - x;
    const shape = { width, align: 'left', indent: this.leaders ? -hang : -2 * hang + x } as const;
    const styled = new StyledText(this.typeface);
    typesetter.add(styled, display, width - hang);
    // With no pages to list, a cross-reference runs on from its term.
    const runsOn = places.length === 0 ? pointers[0] : undefined;
    if (runsOn) this.addSee(styled.add(', '), runsOn);
    const pages = this.pagesOf(places);
    if (!this.leaders && pages.length > 0) this.addNumbers(styled.add(', '), pages);
    const last = galley.addLines(typesetter.lines(styled, shape, source), x, tag, options).at(-1);
    if (last && this.leaders) this.addLedNumbers(pages, last, tag);

    for (const see of pointers) {
      if (see === runsOn) continue;
      const pointer = this.addSee(new StyledText(this.typeface), see);
      galley.breakCost(BREAK_COSTS.never);
      galley.addLines(
        typesetter.lines(pointer, { ...shape, width: width - hang }, see),
        x + hang,
        tag,
        options,
      );
    }
  }

  private addSee(styled: StyledText, see: IndexSee): StyledText {
    const { typesetter, document } = this.context;
    const words = document.settings.get(see.also ? 'index-see-also' : 'index-see');
    styled.add(words, STYLE_BITS.emphasis, 'anywhere', see).add(' ');
    typesetter.add(styled, see.inlines, this.width - 2 * this.hang);
    return styled;
  }

  /** The first place on each page that has one. */
  private pagesOf(places: readonly IndexPlace[]): Destination[] {
    const found = places.flatMap(({ term }) => this.terms.get(term) ?? []);
    found.sort((a, b) => a.page - b.page || a.y - b.y);
    return found.filter(({ page }, at) => page !== found[at - 1]?.page);
  }

  private addNumbers(styled: StyledText, pages: readonly Destination[]): StyledText {
    pages.forEach((place, at) => {
      if (at > 0) styled.add(', ');
      styled.link = place;
      styled.add(this.labelOf(place.page));
      styled.link = undefined;
    });
    return styled;
  }

  /** They stand at the right, and start on the entry's last line if the gap allows. */
  private addLedNumbers(pages: readonly Destination[], strip: Strip, tag: StructureElement): void {
    const { typesetter, dimensions } = this.context;
    const [text] = strip.lines;
    if (pages.length === 0 || !text) return;
    const styled = this.addNumbers(new StyledText(this.typeface), pages);
    const width = this.width - this.hang;
    const indent = Math.max(text.x + text.line.width + dimensions.index.leastGap - this.hang, 0);
    const sharesLine = indent + widestWord(prepare(styled)) <= width;
    const lines = typesetter.lines(styled, { width, align: 'right', indent: sharesLine ? indent : 0 });
    const first = sharesLine ? lines.shift() : undefined;
    if (first) {
      this.lead(strip, text.x + text.line.width, first, text.baseline);
      strip.place(first, this.hang, text.baseline, tag);
    }
    if (lines.length > 0) this.galley.breakCost(BREAK_COSTS.never);
    const [below] = this.galley.addLines(lines, this.hang, tag, { cost: BREAK_COSTS.inRow });
    if (below && lines[0] && !first) this.lead(below, this.hang, lines[0], lines[0].ascent);
  }

  private lead(strip: Strip, from: number, numbers: Line, baseline: number): void {
    const dots = this.leaders?.between(from, this.width - inkWidthOf(numbers));
    if (dots) strip.place(dots.line, dots.x, baseline, undefined, this.context.style.inks.quiet);
  }
}
