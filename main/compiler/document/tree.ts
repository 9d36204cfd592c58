import { unhandled } from '../../../shared/unhandled';
import type { Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import type { Span } from '../source/source-file';
import type { Image, Inline } from '../syntax/inline';
import type {
  BibliographyItem,
  BlockStart,
  Caption,
  Directive,
  Heading,
  Item,
  Paragraph,
  Prose,
  Row,
} from '../syntax/paragraph';
import type { Bibliography } from './bibliography';
import type { KeywordTable } from './keywords';
import type { Block, Captioned, List, ListItem, Section } from './model';
import { Numbering } from './numbering';
import { TableBuilder } from './tables';

type Growing<T> = { -readonly [K in keyof T]: T[K] extends readonly (infer E)[] ? E[] : T[K] };

/** A section's body, or a block within it, that is still being filled. */
interface Container {
  readonly blocks: Block[];
  readonly opening: BlockStart | undefined;
  /** Set within a table. */
  readonly table: TableBuilder | undefined;
  /** The list that the next item joins. */
  list: Growing<List> | undefined;
  lastItem: { -readonly [K in keyof ListItem]: ListItem[K] } | undefined;
  /** The number of the last item, while nothing at all has come after it but its continuation. */
  count: number;
}

function containerOf(blocks: Block[], opening?: BlockStart): Container {
  const table = opening?.type === 'table' ? new TableBuilder() : undefined;
  return { blocks, opening, table, list: undefined, lastItem: undefined, count: 0 };
}

const LIST_TYPES = {
  bullet: 'bullet',
  number: 'number',
  term: 'description',
  definition: 'description',
} as const;

/** Nests the flat paragraphs of every file into sections, lists and blocks. */
export class TreeBuilder {
  readonly titles: Prose[] = [];
  readonly copyrights: Prose[] = [];
  readonly versionIds: Prose[] = [];
  readonly preamble = { blocks: [] as Block[], directives: [] as Directive[] };
  readonly chapters: Section[] = [];
  readonly sections: Section[] = [];
  readonly captions: Captioned[] = [];
  private readonly numbering: Numbering;
  /** The current section and those that hold it, outermost first. */
  private readonly path: Growing<Section>[] = [];
  private outer: Container[] = [];
  private container: Container = containerOf(this.preamble.blocks);

  constructor(
    private readonly settings: Settings,
    private readonly keywords: KeywordTable,
    private readonly bibliography: Bibliography,
    private readonly report: Reporter,
  ) {
    this.numbering = new Numbering(settings, report);
  }

  add(paragraph: Paragraph): void {
    const { container } = this;
    if (paragraph.kind === 'prose') return this.addProse(paragraph);
    if (paragraph.kind === 'macroDefinition' || paragraph.kind === 'include') return;
    if (paragraph.kind === 'item') return this.addItem(paragraph);
    if (paragraph.kind === 'blockStart') return this.open(paragraph);
    if (paragraph.kind === 'blockEnd') return this.close(paragraph);
    container.count = 0;
    switch (paragraph.kind) {
      case 'code':
      case 'rule':
        return this.addBlock(paragraph);
      case 'heading':
        return this.addSection(paragraph);
      case 'row':
        return this.addRow(paragraph);
      case 'columns':
        return container.table?.align(paragraph);
      case 'caption':
        return this.addCaption(paragraph);
      case 'listOf':
        return this.addBlock({ ...paragraph, kind: 'captionList' });
      case 'bibliographyItem':
        return this.addBibliographyItem(paragraph);
      case 'directive':
        return void (this.path.at(-1) ?? this.preamble).directives.push(paragraph);
      case 'citationLabel':
      case 'noCite':
      case 'indexMerge':
      case 'indexSee':
        return;
      default:
        return unhandled(paragraph);
    }
  }

  private addBlock(block: Block): void {
    this.container.blocks.push(block);
    this.container.list = this.container.lastItem = undefined;
  }

  private addProse(prose: Prose): void {
    this.container.count = 0;
    if (prose.role === 'title') return void this.titles.push(prose);
    if (prose.role === 'versionId') return void this.versionIds.push(prose);
    if (prose.role === 'copyright') this.copyrights.push(prose);
    const image = prose.role === 'body' ? soleImage(prose.inlines) : undefined;
    this.addBlock(
      image ? { kind: 'figure', file: prose.file, start: prose.start, end: prose.end, image } : prose,
    );
  }

  private addSection(heading: Heading): void {
    // Only a document with errors has a block open here.
    while (this.outer.length > 0) this.close(heading);
    const { depth, designation, number, label } = this.numbering.next(heading);
    while ((this.path.at(-1)?.depth ?? 0) >= depth) this.path.pop();
    const parent = this.path.at(-1);
    const { file, start, end, type, keyword } = heading;
    const section: Growing<Section> = {
      kind: 'section',
      file,
      start,
      end,
      heading,
      type,
      depth,
      keyword: keyword?.text,
      title: heading.inlines as Inline[],
      designation,
      number,
      label: label as Inline[],
      parent,
      children: [],
      blocks: [],
      directives: [],
    };
    (parent?.children ?? this.chapters).push(section);
    this.sections.push(section);
    this.path.push(section);
    this.container = containerOf(section.blocks);
    if (keyword) this.keywords.define({ definition: keyword, node: section, section, label }, heading);
  }

  private addItem({ file, start, end, type, keyword, inlines }: Item): void {
    const { container } = this;
    if (container.list?.type !== LIST_TYPES[type]) {
      container.list = { kind: 'list', file, start, end, type: LIST_TYPES[type], items: [] };
      container.blocks.push(container.list);
    }
    const number = (container.count = type === 'number' ? container.count + 1 : 0);
    const item: ListItem = {
      kind: 'listItem',
      file,
      start,
      end,
      type,
      number,
      keyword: keyword?.text,
      inlines,
      continuation: undefined,
    };
    container.list.items.push(item);
    container.lastItem = item;
    extend(container.list, item);
    if (!keyword) return;
    const label: Inline[] = [{ kind: 'literal', file, start, end, text: String(number) }];
    this.keywords.define({ definition: keyword, node: item, section: this.path.at(-1), label }, item);
  }

  private addRow(row: Row): void {
    if (this.container.table) return this.container.table.addRow(row);
    // Only a document with errors has a row outside a table.
    const alone = new TableBuilder();
    alone.addRow(row);
    this.addTable(alone, row);
  }

  private addTable(builder: TableBuilder, span: Span): void {
    const table = builder.finish(span, this.report);
    if (table) this.addBlock(table);
  }

  private addCaption(caption: Caption): void {
    const { blocks } = this.container;
    const block = blocks.at(-1);
    const { file, start, end, keyword, inlines } = caption;
    if (block?.kind !== 'figure' && block?.kind !== 'table' && block?.kind !== 'code') {
      this.report.error('misplaced-caption', caption, {
        message: 'this caption follows no picture, table or code paragraph',
        hint: 'Put it straight after one. A picture must be a paragraph by itself.',
      });
      return this.addBlock({ kind: 'prose', file, start, end, role: 'body', inlines });
    }
    const type = block.kind === 'code' ? 'listing' : block.kind;
    const { number, label } = this.numbering.nextCaption(type, keyword);
    const span = { file: block.file, start: block.start, end: block.file === file ? end : block.end };
    const node: Captioned = {
      kind: 'captioned',
      ...span,
      type,
      block,
      keyword: keyword.text,
      number,
      label,
      caption,
    };
    blocks[blocks.length - 1] = node;
    this.captions.push(node);
    this.keywords.define({ definition: keyword, node, section: this.path.at(-1), label }, caption);
  }

  private addBibliographyItem(item: BibliographyItem): void {
    const node = this.bibliography.entry(item);
    if (this.bibliography.isCited(item)) this.addBlock(node);
    this.keywords.define(
      { definition: item.keyword, node, section: this.path.at(-1), label: node.label },
      item,
    );
  }

  private open(opening: BlockStart): void {
    if (opening.type !== 'lcont') this.container.count = 0;
    this.outer.push(this.container);
    this.container = containerOf([], opening);
  }

  private close(closing: Span): void {
    const { opening, blocks, table } = this.container;
    const container = this.outer.pop();
    if (!opening || !container) return;
    this.container = container;
    const span = { file: opening.file, start: opening.start, end: closing.end };
    const { type } = opening;
    switch (type) {
      case 'quote':
        return this.addBlock({ kind: 'quote', ...span, blocks });
      case 'note':
      case 'tip':
      case 'warning':
        return this.addBlock({ kind: 'callout', ...span, type, label: this.settings.get(type), blocks });
      case 'lcont':
        if (!container.list || !container.lastItem) return blocks.forEach((block) => this.addBlock(block));
        container.lastItem.continuation = container.lastItem.continuation?.concat(blocks) ?? blocks;
        return extend(container.list, span);
      case 'table':
        if (table) this.addTable(table, span);
        // Only a document with errors has anything but rows here.
        return blocks.forEach((block) => this.addBlock(block));
      case 'cell':
        if (container.table) return container.table.addCell(span, blocks, this.report);
        return blocks.forEach((block) => this.addBlock(block));
      default:
        return unhandled(type);
    }
  }
}

/** A list may run on into the next file, but its span stays within the first. */
function extend(list: Growing<List>, to: Span): void {
  if (to.file === list.file) list.end = to.end;
}

function soleImage(inlines: readonly Inline[]): Image | undefined {
  const first = inlines.length > 2 ? undefined : inlines[0];
  if (first?.kind !== 'image') return undefined;
  const second = inlines[1];
  // The line end before a block's closing brace leaves a space.
  const alone = !second || (second.kind === 'text' && second.text === ' ');
  return alone ? first : undefined;
}
