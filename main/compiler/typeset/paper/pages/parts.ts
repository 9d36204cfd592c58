// Sets each part of a book: the title pages, the contents, a chapter and the index.
import type { Section } from '../../../document/model';
import type { IndexTerm } from '../../../syntax/inline';
import { IndexColumn } from '../flow/back-index';
import { BlockSetter } from '../flow/blocks';
import { type FlowContext, scaled, setWords } from '../flow/context';
import { element, Galley, heightOf, stack, type Strip } from '../flow/galley';
import { addSectionHeading } from '../flow/headings';
import type { Destination } from '../model/line';
import type { PageTheme } from '../themes/theme';
import { addCredit, addLogo, addVersions, hasCoverVersion, titleLines } from '../themes/titling';
import { pageBreakerFor, Part, type PlacedColumn, type Sheet, sheetsOf } from './part';

/** The size of version stamps, as a share of the body's. */
const SMALL_PRINT = 0.75;

export interface TitlePages {
  readonly part: Part;
  /** Whether the first is a cover, with no running foot. */
  readonly hasCover: boolean;
}

/** A book has a cover, and then whatever comes before its first heading. Otherwise the two share a page. */
export function setTitlePages(context: FlowContext, theme: PageTheme): TitlePages {
  const { chapters, titles } = context.document;
  const cover = chapters.length > 0 && titles.length > 0 ? theme.cover(context) : undefined;
  const sheets = cover ? [[{ strips: cover, x: 0 }], ...imprintSheets(context)] : titleSheets(context, theme);
  return { part: new Part(context, sheets), hasCover: cover !== undefined };
}

/** A few lines, such as a copyright notice, stand at the foot of their page. */
function imprintSheets(context: FlowContext): Sheet[] {
  const { document, dimensions, frame } = context;
  const galley = new Galley();
  new BlockSetter(context).addAll(galley, document.preamble.blocks, frame);
  if (!hasCoverVersion(context)) addVersions(context, galley, SMALL_PRINT, 'left');
  const sheets = sheetsOf(context, galley, 0);
  const spare = dimensions.text.height - heightOf(galley.strips);
  const isShort = sheets.length === 1 && spare > dimensions.text.height / 2;
  return isShort && !galley.strips.some(({ notes }) => notes)
    ? [[{ strips: stack(galley.strips, spare), x: 0 }]]
    : sheets;
}

function titleSheets(context: FlowContext, theme: PageTheme): Sheet[] {
  const { document, dimensions, typefaces, frame, body, style } = context;
  const { text, chapter, paragraphSpace } = dimensions;
  const galley = new Galley();
  const [source] = document.titles;
  addLogo(context, galley, 'left', { width: frame.width / 3, height: text.height / 10 });
  galley.skip(body.size * 1.5);
  if (source) {
    const tag = element('Title', frame.parent);
    theme.addOpening(context, galley, {
      chapter: undefined,
      tag,
      source,
      setTitle: (shape) => titleLines(context, shape),
    });
  }
  for (const [key, scale] of [
    ['subtitle', 1.35],
    ['author', 1.1],
  ] as const) {
    const typeface = typefaces.get('base', scaled(body.size, scale));
    addCredit(context, galley, key, typeface, { align: 'left', ink: style.inks.heading });
    galley.skip(paragraphSpace * 1.5);
  }
  new BlockSetter(context).addAll(galley, document.preamble.blocks, frame);
  galley.skip(paragraphSpace * 2);
  addVersions(context, galley, SMALL_PRINT, 'left');

  // A title page with room to spare looks best with its title a little above the middle.
  const lowered = Math.min((text.height - heightOf(galley.strips)) * 0.4, chapter.topSpace * 2.5);
  const isBook = document.chapters.length > 0;
  return sheetsOf(context, galley, source ? Math.max(chapter.topSpace, isBook ? lowered : 0) : 0);
}

/** A galley that starts with the heading of the contents or the index. */
function namedOpening(context: FlowContext, theme: PageTheme, key: 'contents' | 'index'): Galley {
  const { document, typefaces, dimensions, frame } = context;
  const typeface = typefaces.get('chapter', dimensions.sizes.chapter);
  const directive = document.settings.lastUse(key)?.directive;
  const galley = new Galley();
  theme.addOpening(context, galley, {
    chapter: undefined,
    tag: element('H1', frame.parent),
    source: undefined,
    setTitle: (shape) => setWords(context, document.settings.get(key), typeface, shape, directive),
  });
  return galley;
}

export function setContents(
  context: FlowContext,
  theme: PageTheme,
  rows: readonly (readonly Strip[])[],
): Part {
  const galley = namedOpening(context, theme, 'contents');
  for (const strips of rows) galley.append(strips);
  return new Part(context, sheetsOf(context, galley));
}

export function setChapter(context: FlowContext, theme: PageTheme, chapter: Section): Part {
  const { typesetter, typefaces, dimensions, frame } = context;
  const blocks = new BlockSetter(context);
  const galley = new Galley();

  function addSection(section: Section): void {
    const start = galley.strips.length;
    galley.anchor(section.heading);
    if (section.keyword !== undefined) galley.anchor(section.keyword);
    if (section === chapter) {
      const typeface = typefaces.get('chapter', dimensions.sizes.chapter);
      theme.addOpening(context, galley, {
        chapter: chapter.number ? chapter : undefined,
        tag: element('H1', frame.parent),
        source: chapter,
        setTitle: (shape) => typesetter.paragraph(chapter.title, typeface, shape, chapter),
      });
    } else {
      addSectionHeading(context, galley, section);
      const first = galley.strips[start];
      if (first) first.section = section;
    }
    blocks.addAll(galley, section.blocks, frame);
    section.children.forEach(addSection);
  }

  addSection(chapter);
  return new Part(context, sheetsOf(context, galley));
}

export function setIndex(
  context: FlowContext,
  theme: PageTheme,
  terms: ReadonlyMap<IndexTerm, Destination>,
  labelOf: (page: number) => string,
): Part {
  const { text, index, paragraphSpace, leading } = context.dimensions;
  const sheets = sheetsOf(context, namedOpening(context, theme, 'index')).map((sheet): PlacedColumn[] => [
    ...sheet,
  ]);
  const rule = sheets.at(-1)?.[0]?.strips.at(-1);
  const below = (rule ? rule.y + rule.strip.height : 0) + paragraphSpace * 2;
  const sharesPage = text.height - below >= 3 * (context.body.size + leading);
  const topOf = (column: number): number => (sharesPage && column < index.columns ? below : 0);

  const width = (text.width - index.gutter * (index.columns - 1)) / index.columns;
  const { strips } = new IndexColumn(context, width, terms, labelOf).galley;
  const breaker = pageBreakerFor(context);
  const columns = breaker.columns(strips, (column) => text.height - topOf(column));
  const lastPage = columns.length - 1 - ((columns.length - 1) % index.columns);
  columns.push(...breaker.balance(columns.splice(lastPage), index.columns, text.height - topOf(lastPage)));
  columns.forEach((column, at) => {
    const across = at % index.columns;
    if (across === 0 && topOf(at) === 0) sheets.push([]);
    sheets.at(-1)?.push({ strips: stack(column, topOf(at)), x: across * (width + index.gutter) });
  });
  return new Part(context, sheets);
}
