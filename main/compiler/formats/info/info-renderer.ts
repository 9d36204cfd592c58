import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document, Section } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Inline, Reference } from '../../syntax/inline';
import { BlockSetter, inlineStyleOf, underlined } from '../../typeset/terminal/block-setter';
import { InlineSetter, type ReferenceLink } from '../../typeset/terminal/inline-setter';
import { type Chunk, TerminalOutput } from '../../typeset/terminal/output';
import { columnsOf } from '../../typeset/width';
import { IndexNode } from './index-node';
import { indexTitle, indexTitleSpan, type InfoNode, nameNodes } from './node-names';
import {
  FOOTNOTES_HEADING,
  guardStructure,
  LIKE_A_DIR_ENTRY,
  referenceTo,
  STRUCTURE_CHARACTERS,
} from './structure';
import { underlinesAt } from './underlines';

/** Footnotes follow the menu, where a line that started with an asterisk would be an entry. */
const FOOTNOTE_INDENT = 3;

/** An Info manual, a node at a time. */
export class InfoRenderer {
  readonly output: TerminalOutput;
  /** In reading order, which Prev and Next follow. */
  readonly nodes: readonly InfoNode[];
  /** The name that the manual calls itself by. */
  readonly fileName: string;
  private readonly positions: ReadonlyMap<InfoNode, number>;
  private readonly names: ReadonlyMap<InfoNode, string>;
  /** For headings and menus, where a reference is only its label. */
  private readonly inlines: InlineSetter;
  private readonly blocks: BlockSetter;
  private readonly index: IndexNode;
  private readonly width: number;
  private readonly suffix: string;
  private readonly underlines: string[] = [];
  /** The node that is being set. */
  private current: InfoNode | undefined;

  constructor(
    private readonly document: Document,
    private readonly report: Reporter,
  ) {
    const { settings } = document;
    this.output = new TerminalOutput(
      'info',
      document,
      report,
      (charset) => (text) => !STRUCTURE_CHARACTERS.test(text) && charset.canEncode(text),
    );
    const style = { ...inlineStyleOf(this.output, 'info'), footnoteMark: (number: number) => `(${number})` };
    const name = settings.get('info-filename');
    this.fileName = name === '-' ? 'output.info' : name.replace(/[\0-\x1f\x7f]/g, '');
    this.width = settings.get('info-width');
    this.suffix = settings.get('info-section-suffix');
    this.inlines = new InlineSetter(this.output, style);
    this.blocks = new BlockSetter(
      this.output,
      'info',
      { ...style, linkTo: (to) => this.linkTo(to) },
      this.width,
    );
    this.index = new IndexNode(this.output);
    this.names = nameNodes(this.output, this.inlines, this.index.exists);
    this.nodes = ['top', ...document.sections, ...(this.names.has('index') ? (['index'] as const) : [])];
    this.positions = new Map(this.nodes.map((node, at) => [node, at]));
  }

  nameOf(node: InfoNode): string {
    return this.names.get(node) ?? '';
  }

  /** The copyright notices and version IDs that head each file. */
  notices(): Chunk[] {
    const chunks: Chunk[] = [];
    this.blocks.set(this.document.copyrights, 0, chunks);
    for (const id of this.document.versionIds)
      chunks.push({ text: `[${this.inlines.flow(id.inlines).text}]\n`, span: id });
    return chunks.map((chunk) => guardStructure(chunk, this.report, LIKE_A_DIR_ENTRY));
  }

  /** A node as it is in the file, from its "File:" line on. */
  node(node: InfoNode): Chunk[] {
    this.current = node;
    const body = this.body(node).map((chunk) => guardStructure(chunk, this.report));
    const menu = this.menu(node);
    return [
      { text: this.headerLine(node), span: typeof node === 'string' ? undefined : node },
      ...body,
      ...menu,
      ...this.footnotes(node, menu.length > 0 ? '\n' : ''),
    ];
  }

  private footnotes(node: InfoNode, gap: string): Chunk[] {
    const notes: Chunk[] = [];
    if (node !== 'index')
      this.blocks.setFootnotes(node === 'top' ? this.document.preamble : node, FOOTNOTE_INDENT, notes);
    if (notes.length === 0) return [];
    return [
      { text: gap + FOOTNOTES_HEADING, span: undefined },
      ...notes.map((chunk) => guardStructure(chunk, this.report)),
    ];
  }

  private headerLine(node: InfoNode): string {
    const at = this.positions.get(node) ?? 0;
    const pointer = (label: string, to: InfoNode | undefined): string =>
      to ? `,  ${label}: ${this.nameOf(to)}` : '';
    const up = node === 'top' ? ',  Up: (dir)' : pointer('Up', (node !== 'index' && node.parent) || 'top');
    const [previous, next] = [pointer('Prev', this.nodes[at - 1]), pointer('Next', this.nodes[at + 1])];
    return `File: ${this.fileName}${pointer('Node', node)}${previous}${up}${next}\n\n`;
  }

  private body(node: InfoNode): Chunk[] {
    const { document, output } = this;
    if (node === 'index') {
      const span = indexTitleSpan(document);
      const heading = this.heading(output.repertoire.keep(indexTitle(document), span), [], 1, span);
      return [heading, ...this.index.entries(this.inlines, (each) => this.nameOf(each))];
    }
    const chunks =
      node === 'top'
        ? document.titles.map((title) => this.heading('', title.inlines, 0, title))
        : [this.sectionHeading(node)];
    this.blocks.set((node === 'top' ? document.preamble : node).blocks, 0, chunks);
    return chunks;
  }

  private sectionHeading(section: Section): Chunk {
    const prefix =
      section.number &&
      this.inlines.flow(section.label).text + this.output.repertoire.keep(this.suffix, section);
    return this.heading(prefix, section.title, section.depth, section);
  }

  private heading(prefix: string, title: readonly Inline[], depth: number, span: Span | undefined): Chunk {
    const underline = (this.underlines[depth] ??= this.output.choose(
      underlinesAt(depth, this.document.settings),
      span,
    ));
    const [first = '', ...rest] = this.inlines.flow(title).lines(this.width - columnsOf(prefix), this.width);
    return { text: underlined([prefix + first, ...rest], underline, () => 0), span };
  }

  private menu(node: InfoNode): Chunk[] {
    if (node === 'index') return [];
    const items: Chunk[] = (node === 'top' ? this.document.chapters : node.children).map((child) => {
      const title = guardStructure(
        { text: ` ${this.inlines.flow(child.title).text.replaceAll('\n', ' ')}`, span: child },
        this.report,
      );
      return { text: `* ${this.nameOf(child)}::${title.text}\n`, span: child };
    });
    if (items.length > 0) items.unshift({ text: '* Menu:\n\n', span: undefined });
    if (node !== 'top' || !this.names.has('index')) return items;
    return [...items, { text: `* ${this.nameOf('index')}::\n`, span: undefined }];
  }

  /** Only a section has a node of its own. An `\R`, or a caption that is elsewhere, leads to the node that holds it. */
  private linkTo({ keyword, children }: Reference): ReferenceLink | undefined {
    const target = this.document.keywords.get(keyword.text);
    if (!target) return undefined;
    const node = target.section ?? 'top';
    const replaces = target.node.kind === 'section' && !children;
    const isLink = replaces || children || (target.node.kind === 'captioned' && node !== this.current);
    return isLink ? { text: referenceTo(this.nameOf(node)), replaces } : undefined;
  }
}
