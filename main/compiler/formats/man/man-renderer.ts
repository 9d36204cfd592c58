import { unhandled } from '../../../../shared/unhandled';
import type { Reporter } from '../../diagnostics/diagnostic';
import { footnoteMark, footnotesOf } from '../../document/footnotes';
import type { Block, Document, ListItem, Section } from '../../document/model';
import type { Span } from '../../source/source-file';
import { plainBlocks } from '../../typeset/plain-forms';
import { type Chunk, TerminalOutput } from '../../typeset/terminal/output';
import { CellSetter } from './cells';
import { showableInRoff } from './glyph-names';
import { asArgument, asLines, onOneLine, RoffText } from './roff-text';
import { setTbl } from './tbl';

/** Defines \*(Aq, an apostrophe that stays straight, for groff and for older formatters. */
const APOSTROPHE = ".ie \\n(.g .ds Aq \\(aq\n.el       .ds Aq '\n";
/** Asks man to run tbl. It counts only as the first line. */
const USES_TBL = '\'\\" t\n';
const LINE_TO_MARGIN = "\\l'\\n(.lu-\\n(.iu";

/** A man page, a division at a time. The file is the header, the preamble, and each section. */
export class ManRenderer {
  readonly output: TerminalOutput;
  private readonly roff: RoffText;
  private readonly cells: CellSetter;
  private readonly minDepth: number;
  private readonly headNumbers: boolean;
  private readonly bullet: string;
  private readonly rule: string;

  constructor(
    private readonly document: Document,
    report: Reporter,
  ) {
    const { settings } = document;
    this.output = new TerminalOutput('man', document, report, showableInRoff);
    this.roff = new RoffText(this.output);
    this.minDepth = settings.get('man-mindepth');
    this.headNumbers = settings.get('man-headnumbers');
    const ornament = (key: 'man-bullet' | 'man-rule'): string =>
      onOneLine(
        this.roff.plain(this.output.choose(settings.get(key), settings.lastUse(key)?.directive), undefined),
      );
    this.bullet = `\\fB${ornament('man-bullet')}\\fP`;
    this.cells = new CellSetter(this.output, this.bullet);
    // An apostrophe would end the \l escape.
    this.rule = ornament('man-rule').replaceAll("'", '\\(aq');
  }

  /** The comments, definitions and `.TH` line. */
  header(): Chunk[] {
    const { settings, versionIds, sequence } = this.document;
    const span = settings.lastUse('man-identity')?.directive;
    const identity = [...settings.get('man-identity'), ''];
    const fields = identity
      .slice(0, identity.indexOf(''))
      .map((field) => asArgument(this.roff.plain(field, span)));
    const hasTables = sequence.some(
      (paragraph) =>
        paragraph.kind === 'row' || (paragraph.kind === 'blockStart' && paragraph.type === 'cell'),
    );
    return [
      ...(hasTables ? [{ text: USES_TBL, span: undefined }] : []),
      ...versionIds.map((id) => ({ text: `.\\" ${onOneLine(this.roff.inlines(id.inlines))}\n`, span: id })),
      { text: `${APOSTROPHE}${['.TH', ...fields].join(' ')}\n`, span },
    ];
  }

  /** A section without its subsections, or else the preamble. */
  division(section: Section | undefined): Chunk[] {
    const chunks = section && this.showsHeading(section) ? [this.heading(section)] : [];
    const division = section ?? this.document.preamble;
    this.setBlocks(division.blocks, chunks);
    for (const { footnote, number } of footnotesOf(this.document, division)) {
      const note = asLines(this.roff.inlines(footnote.children));
      chunks.push({ text: `.IP ${asArgument(footnoteMark(number))}\n${note}`, span: footnote });
    }
    return chunks;
  }

  showsHeading(section: Section): boolean {
    return section.depth > this.minDepth;
  }

  private heading(section: Section): Chunk {
    const request = section.depth === this.minDepth + 1 ? '.SH' : '.SS';
    const label = this.headNumbers && section.number ? `${this.roff.inlines(section.label)} ` : '';
    return { text: `${request} ${asArgument(label + this.roff.inlines(section.title))}\n`, span: section };
  }

  /** `opening` starts the first block, if that is a paragraph. */
  private setBlocks(blocks: readonly Block[], chunks: Chunk[], opening = '.PP\n'): void {
    blocks.forEach((block, at) => this.setBlock(block, chunks, at === 0 ? opening : '.PP\n'));
  }

  private setBlock(block: Block, chunks: Chunk[], opening: string): void {
    const { roff } = this;
    const add = (text: string): void => void chunks.push({ text, span: block });
    switch (block.kind) {
      case 'prose':
        return add(opening + asLines(roff.inlines(block.inlines)));
      case 'figure':
        return add(opening + asLines(roff.inlines([block.image])));
      case 'bibliographyEntry':
        return add(`.IP ${asArgument(roff.label(block.label))}\n${asLines(roff.inlines(block.inlines))}`);
      case 'code':
        return add(`${opening}.nf\n${block.lines.map((line) => asLines(roff.codeLine(line))).join('')}.fi\n`);
      case 'rule':
        return add(`${opening}.ie t \\u${LINE_TO_MARGIN}'\\d\n.el ${LINE_TO_MARGIN}\\&${this.rule}'\n`);
      case 'list':
        return this.setItems(block.items, chunks);
      case 'quote':
        return this.setIndented(block.blocks, block, chunks);
      case 'callout':
        add(`${opening}\\fB${onOneLine(roff.plain(block.label, block))}:\\fP\n`);
        if (block.blocks.length > 0) this.setIndented(block.blocks, block, chunks, '');
        return;
      case 'table':
        add(opening);
        for (const row of setTbl(block, this.cells)) chunks.push(row);
        return;
      case 'captioned':
      case 'captionList':
        return this.setBlocks(plainBlocks(block, this.document), chunks, opening);
      default:
        return unhandled(block);
    }
  }

  private setItems(items: readonly ListItem[], chunks: Chunk[]): void {
    items.forEach((item, at) => {
      chunks.push({ text: this.itemText(item, items[at - 1], items[at + 1]), span: item });
      if (item.continuation) this.setIndented(item.continuation, item, chunks);
    });
  }

  private itemText(item: ListItem, previous: ListItem | undefined, next: ListItem | undefined): string {
    const text = this.roff.inlines(item.inlines);
    switch (item.type) {
      case 'bullet':
        return `.IP ${asArgument(this.bullet)}\n${asLines(text)}`;
      case 'number':
        return `.IP "${item.number}"\n${asLines(text)}`;
      case 'term':
        return `.IP ${asArgument(text)}\n${defines(item, next) ? '' : '\n'}`;
      case 'definition':
        return (defines(previous, item) ? '' : '.IP ""\n') + asLines(text);
      default:
        return unhandled(item.type);
    }
  }

  private setIndented(blocks: readonly Block[], span: Span, chunks: Chunk[], opening?: string): void {
    chunks.push({ text: '.RS\n', span });
    this.setBlocks(blocks, chunks, opening);
    chunks.push({ text: '.RE\n', span: undefined });
  }
}

/** Whether the definition is the body of the term's `.IP`. */
function defines(term: ListItem | undefined, definition: ListItem | undefined): boolean {
  return term?.type === 'term' && !term.continuation && definition?.type === 'definition';
}
