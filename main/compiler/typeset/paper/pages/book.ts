import type { Diagnostic } from '../../../diagnostics/diagnostic';
import type { Document, Section } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import type { IndexTerm } from '../../../syntax/inline';
import type { Heading } from '../../../syntax/paragraph';
import { contentsRows, indexRow } from '../flow/contents';
import type { FlowContext } from '../flow/context';
import { type Anchor, Galley, INDEX_START } from '../flow/galley';
import { Destination, type Line } from '../model/line';
import type { Bookmark, Page, Region } from '../model/page';
import { pageLabel } from '../model/page-labels';
import { addDraftMark, setFooter } from '../themes/furniture';
import type { PageTheme } from '../themes/theme';
import type { ChapterCache } from './chapter-cache';
import { type Atlas, PageMaker } from './page-maker';
import { type Part, regionsOf } from './part';
import { setChapter, setContents, setIndex, setTitlePages } from './parts';

/** A part at its place in the book. */
interface BoundPart {
  readonly part: Part;
  readonly firstPage: number;
  /** A chapter, or else what the running head calls the part. */
  readonly subject: Section | string;
}

/**
 * Puts the parts of a manual in order: title pages, contents, chapters, index. Chapters that have not changed come
 * from the cache, and the index and the pages themselves are made only when they are asked for.
 */
export class Book implements Atlas {
  readonly title: string | undefined;
  readonly romanPages: number;
  /** How many pages come before the index. With no index, that is all of them. */
  readonly indexStart: number;
  readonly hasIndex: boolean;
  private readonly context: FlowContext;
  private readonly parts: BoundPart[] = [];
  /** The part of each page. Absent for a blank one. */
  private readonly owners: (BoundPart | undefined)[] = [];
  private readonly byChapter = new Map<Section, BoundPart>();
  private readonly hasCover: boolean;
  private readonly contents: BoundPart | undefined;
  private readonly footer: readonly Line[];
  private index: BoundPart | undefined;
  private byHeading: ReadonlyMap<Heading, Section> | undefined;

  /** Each context has a typesetter of its own, which gathers the warnings of one part. */
  constructor(
    private readonly newContext: () => FlowContext,
    private readonly theme: PageTheme,
    cache: ChapterCache,
  ) {
    const { document } = (this.context = newContext());
    const title = document.titles.at(-1);
    this.title = title && plainText(title.inlines, document);
    this.footer = setFooter(this.context);
    const front = setTitlePages(newContext(), theme);
    const chapters = cache.update(document, (chapter) => {
      const context = newContext();
      return { part: setChapter(context, theme, chapter), rows: contentsRows(context, chapter) };
    });
    // Asking the document would have it sort the whole index.
    this.hasIndex =
      [front, ...chapters].some(({ part }) => part.terms.size > 0) ||
      document.sequence.some(({ kind }) => kind === 'indexSee');

    this.hasCover = front.hasCover;
    this.bind(front.part, this.title ?? '');
    const rows = chapters.map((chapter) => chapter.rows);
    if (rows.some(({ length }) => length > 0)) {
      const context = newContext();
      if (this.hasIndex) rows.push(indexRow(context));
      this.contents = this.bind(setContents(context, theme, rows), document.settings.get('contents'));
    }
    const bound = chapters.map(({ part }, at) => this.bind(part, document.chapters[at] ?? ''));
    // A preface, or any other unnumbered chapter before the first numbered one, is front matter too.
    const first = bound[document.chapters.findIndex(({ number }) => number)] ?? bound[0];
    this.romanPages = theme.isTwoSided ? (first?.firstPage ?? 0) : 0;
    if (this.hasIndex) this.turnToRecto();
    else if (this.owners.length === 0) this.owners.push(undefined);
    this.indexStart = this.owners.length;
  }

  /** Reading this sets the index. */
  get pageCount(): number {
    this.bindIndex();
    return this.owners.length;
  }

  /** Those of the parts that have been set so far. */
  get diagnostics(): Diagnostic[] {
    return [...this.context.typesetter.diagnostics, ...this.parts.flatMap(({ part }) => part.diagnostics)];
  }

  get bookmarks(): Bookmark[] {
    const { document } = this.context;
    const leaf = (title: string, destination: Destination): Bookmark => ({
      title,
      destination,
      children: [],
    });
    const branch = (section: Section): Bookmark => ({
      title: fullTitle(document, section),
      destination: this.locate(section.heading),
      children: section.children.map(branch),
    });
    return [
      ...(this.title ? [leaf(this.title, new Destination())] : []),
      ...(this.contents
        ? [leaf(document.settings.get('contents'), new Destination(this.contents.firstPage))]
        : []),
      ...document.chapters.map(branch),
      ...(this.hasIndex ? [leaf(document.settings.get('index'), this.locate(INDEX_START))] : []),
    ];
  }

  /** Those that name something printed. */
  get keywords(): Map<string, Destination> {
    const anchors = this.parts.flatMap(({ part }) => [...part.anchors.keys()]);
    return new Map(
      anchors.flatMap((anchor) => (typeof anchor === 'string' ? [[anchor, this.locate(anchor)]] : [])),
    );
  }

  /** Something that is not printed, which only a document with errors refers to, is at the start of its chapter. */
  locate(anchor: Anchor): Destination {
    const { text, chapter } = this.context.dimensions;
    if (anchor === INDEX_START) return new Destination(this.indexStart, text.y + chapter.topSpace);
    let section = this.sectionOf(anchor);
    while (section?.parent) section = section.parent;
    const owner = section ? this.byChapter.get(section) : this.parts[0];
    const { page = 0, y = 0 } = owner?.part.anchors.get(anchor) ?? {};
    return new Destination((owner?.firstPage ?? 0) + page, y);
  }

  labelOf(page: number): string {
    return pageLabel(page, this.romanPages);
  }

  page(number: number): Page {
    if (number >= this.indexStart) this.bindIndex();
    const { context, theme } = this;
    const { text, page } = context.dimensions;
    const owner = this.owners[number];
    const at = number - (owner?.firstPage ?? 0);
    const isVerso = theme.isTwoSided && number % 2 === 1;
    const isCover = number === 0 && this.hasCover;
    const furniture = new Galley().add(0);
    if (!isCover && (owner || number === 0)) {
      const hasHeads = owner && at > (owner === this.parts[0] && this.hasCover ? 1 : 0);
      theme.furnish(context, furniture, {
        folio: number === 0 && this.title !== undefined ? undefined : this.labelOf(number),
        heads:
          hasHeads && context.settings.get('paper-running-headers') ? this.headsOf(owner, at) : undefined,
        isVerso,
        title: this.title,
        footer: this.footer,
      });
    }
    if (context.identity.isDraft) addDraftMark(context, furniture);

    const otherMargin = page.width - text.width - text.x;
    const margin = isVerso ? otherMargin : isCover && theme.isTwoSided ? (text.x + otherMargin) / 2 : text.x;
    const sheet = [...(owner?.part.sheets[at] ?? []), { strips: [{ strip: furniture, y: 0 }], x: 0 }];
    return new PageMaker(context, this, margin).make(sheet);
  }

  /** The part of a page that each paragraph on it fills. The contents and the index have none. */
  regions(page: number): Region[] {
    const owner = this.owners[page];
    return regionsOf(owner?.part.sheets[page - owner.firstPage] ?? [], this.context.dimensions.text.y);
  }

  /** The pages of the parts that have text from a file. */
  pagesWith(fileName: string): number[] {
    return this.parts.flatMap(({ part, firstPage }) =>
      part.files.has(fileName) ? part.sheets.map((_, at) => firstPage + at) : [],
    );
  }

  private headsOf({ part, subject }: BoundPart, at: number): { part: string; section: string } {
    const { document, settings } = this.context;
    // A head names a section that the contents lists.
    const deepest = Math.max(settings.get('paper-contents-depth') ?? Infinity, 2);
    let section = part.sections[at];
    while (section && section.depth > deepest) section = section.parent;
    return {
      part: typeof subject === 'string' ? subject : fullTitle(document, subject),
      section: section ? fullTitle(document, section) : '',
    };
  }

  private turnToRecto(): void {
    if (this.theme.isTwoSided && this.owners.length % 2 === 1) this.owners.push(undefined);
  }

  private bind(part: Part, subject: Section | string): BoundPart {
    this.turnToRecto();
    const bound = { part, subject, firstPage: this.owners.length };
    this.parts.push(bound);
    if (typeof subject !== 'string') this.byChapter.set(subject, bound);
    part.sheets.forEach(() => this.owners.push(bound));
    return bound;
  }

  private bindIndex(): void {
    if (!this.hasIndex || this.index) return;
    const context = this.newContext();
    const terms = new Map<IndexTerm, Destination>();
    for (const { part, firstPage } of this.parts)
      part.terms.forEach(({ page, y }, term) => terms.set(term, new Destination(firstPage + page, y)));
    const part = setIndex(context, this.theme, terms, (page) => this.labelOf(page));
    this.index = this.bind(part, context.document.settings.get('index'));
  }

  /** The section that holds an anchor. Absent for the title pages. */
  private sectionOf(anchor: Exclude<Anchor, typeof INDEX_START>): Section | undefined {
    const { keywords, footnotes, sections } = this.context.document;
    if (typeof anchor === 'string') return keywords.get(anchor)?.section;
    if (anchor.kind === 'footnote') return footnotes.get(anchor)?.section;
    return (this.byHeading ??= new Map(sections.map((section) => [section.heading, section]))).get(anchor);
  }
}

/** "Chapter 4: Filling" or "4.2 Limescale". */
function fullTitle(document: Document, section: Section): string {
  const title = plainText(section.title, document);
  if (!section.number) return title;
  return section.depth === 1
    ? `${plainText(section.label, document)}: ${title}`
    : `${section.number} ${title}`;
}
