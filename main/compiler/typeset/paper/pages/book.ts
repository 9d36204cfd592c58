import type { Section } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import { IndexColumn } from '../flow/back-index';
import { BlockSetter } from '../flow/blocks';
import { Contents, type ContentsEntry } from '../flow/contents';
import { Destinations, type FlowContext } from '../flow/context';
import { Galley } from '../flow/galley';
import { addChapterHeading, addNamedOpening, addSectionHeading } from '../flow/headings';
import { setTitlePage } from '../flow/title-page';
import { Destination } from '../model/line';
import type { Bookmark, Pages } from '../model/page';
import { addPageNumber, addRunningHeader, fullTitle, type Furniture } from './furniture';
import { balanceColumns, breakColumns, heightOf } from './page-breaks';
import { PageMaker, type Sheet } from './page-maker';

interface BoundSheet {
  readonly sheet: Sheet;
  /** What the running header calls this part of the book. Absent on the page that opens it. */
  readonly part: string | undefined;
}

/** Puts the parts of a manual in order: title page, contents, chapters, index. */
export class Book {
  readonly pages: Pages;
  readonly bookmarks: Bookmark[] = [];
  readonly title: string | undefined;
  private readonly sheets: BoundSheet[] = [];
  private readonly sections = new Destinations<Section>();
  private readonly maker: PageMaker;
  private readonly blocks: BlockSetter;
  private readonly lineHeight: number;

  constructor(private readonly context: FlowContext) {
    const { document, body, dimensions } = context;
    const title = document.titles.at(-1);
    this.title = title && plainText(title.inlines, document);
    this.maker = new PageMaker(context);
    this.blocks = new BlockSetter(context);
    this.lineHeight = body.size + dimensions.leading;

    const index = document.index.entries.length > 0 ? new Destination() : undefined;
    this.addTitlePage();
    const contents = this.addContents(index);
    for (const chapter of document.chapters) this.addChapter(chapter);
    if (index) this.addIndex(index);
    contents?.addPageNumbers();
    if (this.sheets.length === 0) this.bind([[]], '');
    this.pages = this.makePages();
  }

  private addTitlePage(): void {
    const { text, chapter } = this.context.dimensions;
    const galley = setTitlePage(this.context, this.blocks);
    // A title page with room to spare looks best with its title a little above the middle.
    const lowered = Math.min((text.height - heightOf(galley.strips)) * 0.4, chapter.topSpace * 2.5);
    const isBook = this.context.document.chapters.length > 0;
    const top = this.title === undefined ? 0 : Math.max(chapter.topSpace, isBook ? lowered : 0);
    this.bind(this.sheetsOf(galley, top), this.title ?? '');
    if (this.title) this.bookmarks.push({ title: this.title, destination: new Destination(), children: [] });
  }

  private addContents(index: Destination | undefined): Contents | undefined {
    const { sections, settings } = this.context.document;
    const depth = settings.get('paper-contents-depth') ?? Infinity;
    const entries: ContentsEntry[] = sections
      .filter((section) => section.depth <= depth)
      .map((section) => ({ section, destination: this.sections.of(section) }));
    if (entries.length === 0) return undefined;
    if (index) entries.push({ section: undefined, destination: index });
    const contents = new Contents(this.context, entries);
    const destination = new Destination();
    this.bookmarks.push({ title: settings.get('contents'), destination, children: [] });
    destination.page = this.sheets.length;
    this.bind(this.sheetsOf(contents.galley), settings.get('contents'));
    return contents;
  }

  private addChapter(chapter: Section): void {
    const galley = new Galley();
    const bookmark = this.addSection(galley, chapter);
    this.bookmarks.push(bookmark);
    this.bind(this.sheetsOf(galley), bookmark.title);
  }

  private addSection(galley: Galley, section: Section): Bookmark {
    const { context } = this;
    const destination = this.sections.of(section);
    const start = galley.strips.length;
    galley.anchor(destination);
    if (section.keyword !== undefined) galley.anchor(context.keywords.of(section.keyword));
    (section.depth === 1 ? addChapterHeading : addSectionHeading)(context, galley, section);
    const first = galley.strips[start];
    if (first && section.depth > 1) first.section = section;
    this.blocks.addAll(galley, section.blocks, context.frame);
    const children = section.children.map((child) => this.addSection(galley, child));
    return { title: fullTitle(context, section), destination, children };
  }

  private addIndex(destination: Destination): void {
    const { context, lineHeight } = this;
    const { text, index, chapter, paragraphSpace } = context.dimensions;
    const heading = new Galley();
    heading.anchor(destination);
    addNamedOpening(context, heading, 'index');
    const sheets = this.sheetsOf(heading).map((sheet) => [...sheet]);
    const below =
      (sheets.length > 1 ? 0 : chapter.topSpace) +
      heightOf(sheets.at(-1)?.[0]?.strips ?? []) +
      paragraphSpace * 2;
    const sharesPage = text.height - below >= 3 * lineHeight;
    const topOf = (column: number): number => (sharesPage && column < index.columns ? below : 0);

    const width = (text.width - index.gutter * (index.columns - 1)) / index.columns;
    const { strips } = new IndexColumn(context, width, this.maker.terms).galley;
    const columns = breakColumns(strips, (column) => text.height - topOf(column), lineHeight);
    const lastPage = columns.length - 1 - ((columns.length - 1) % index.columns);
    columns.push(
      ...balanceColumns(columns.splice(lastPage), index.columns, text.height - topOf(lastPage), lineHeight),
    );
    columns.forEach((column, at) => {
      const across = at % index.columns;
      if (across === 0 && topOf(at) === 0) sheets.push([]);
      sheets.at(-1)?.push({ strips: column, x: across * (width + index.gutter), y: topOf(at) });
    });

    const title = context.document.settings.get('index');
    this.bookmarks.push({ title, destination, children: [] });
    this.bind(sheets, title);
  }

  private sheetsOf({ strips }: Galley, top = this.context.dimensions.chapter.topSpace): Sheet[] {
    const topOf = (page: number): number => (page === 0 ? top : 0);
    const roomOn = (page: number): number => this.context.dimensions.text.height - topOf(page);
    return breakColumns(strips, roomOn, this.lineHeight).map((column, at) => [
      { strips: column, x: 0, y: topOf(at) },
    ]);
  }

  private bind(sheets: readonly Sheet[], part: string): void {
    sheets.forEach((sheet, at) => {
      this.maker.locate(sheet, this.sheets.length);
      this.sheets.push({ sheet, part: at > 0 ? part : undefined });
    });
  }

  private makePages(): Pages {
    const { maker, sheets } = this;
    const furniture = this.setFurniture();
    return {
      length: sheets.length,
      *[Symbol.iterator]() {
        for (const [at, { sheet }] of sheets.entries()) yield maker.make(sheet, furniture[at]);
      },
    };
  }

  /** Each page's number and running header. */
  private setFurniture(): Furniture[] {
    const { context } = this;
    const hasHeaders = context.document.settings.get('paper-running-headers');
    let current: Section | undefined;
    return this.sheets.map(({ sheet, part }, at) => {
      const page: Furniture = { boxes: [], marks: [] };
      if (at > 0 || this.title === undefined) addPageNumber(context, page, at + 1);
      if (!hasHeaders) return page;
      const starting = sheet.flatMap(({ strips }) => strips.flatMap(({ section }) => section ?? []));
      const named = starting[0] ?? current;
      if (part !== undefined) addRunningHeader(context, page, part, named ? fullTitle(context, named) : '');
      current = starting.at(-1) ?? (part === undefined ? undefined : current);
      return page;
    });
  }
}
