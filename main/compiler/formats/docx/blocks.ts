import { unhandled } from '../../../../shared/unhandled';
import type { CodeColours } from '../../code/colours';
import { type ColouredRun, ROLE_STYLES } from '../../code/roles';
import type { Block, Callout, Captioned, Cell, List, Section, Table } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { findAll } from '../../document/walk';
import type { Inline } from '../../syntax/inline';
import type { Alignment, CaptionType } from '../../syntax/paragraph';
import { STYLE_BITS } from '../../typeset/runs';
import { listOfCaptions, SEQUENCE_NAMES } from './generated-lists';
import { type InlineWriter, plainRun } from './inlines';
import type { Numbering } from './numbering';
import { BOLD, colour, DEEPEST_LEVEL, INDENT, ITALIC } from './styles';
import { field, paragraph, run, setting, textRun, TWIPS_PER_POINT, w } from './xml';

/** Word's paragraphs do not nest, so what holds a block comes down to a style and an indent. */
interface Surroundings {
  /** That of ordinary paragraphs here. */
  readonly style: string;
  /** Steps of indent, and how many of them are lists'. */
  readonly steps: number;
  readonly listLevel: number;
  /** Of the line, in points. */
  readonly width: number;
  readonly alignment?: Alignment | undefined;
  readonly inHeader?: boolean;
  /** Set for what must stay on one page with its caption. */
  readonly keepsWithNext?: boolean;
}

const CALLOUT_STYLES: Readonly<Record<Callout['type'], string>> = {
  note: 'Note',
  tip: 'Tip',
  warning: 'Warning',
};
const JUSTIFICATIONS: Readonly<Record<Alignment, string>> = {
  left: '',
  centre: setting('jc', 'center'),
  right: setting('jc', 'right'),
};
/** Further nesting would leave no room for text. */
const MOST_STEPS = 12;
/** A column's share of the width goes by its longest cell, counted within these bounds. */
const COLUMN_CHARACTERS = { least: 8, most: 45 };

export class BlockWriter {
  private scheme: 'chapter' | 'appendix' = 'chapter';
  private readonly lastCaptions = new Map<CaptionType, number>();

  constructor(
    private readonly inlines: InlineWriter,
    private readonly numbering: Numbering,
    private readonly colours: CodeColours,
  ) {}

  heading(section: Section): string {
    const { inlines, numbering } = this;
    if (section.type === 'chapter' || section.type === 'appendix') this.scheme = section.type;
    // The heading styles count chapters by themselves. List 0 is no list.
    const list = section.number ? numbering.listOf(this.scheme) : 0;
    const number = list === numbering.listOf('chapter') ? '' : numbering.itemOf(list, section.depth - 1);
    const title = inlines.bookmarks.around(section, inlines.write(section.title));
    return paragraph(`Heading${Math.min(section.depth, DEEPEST_LEVEL)}`, title, number);
  }

  write(blocks: readonly Block[], around?: Surroundings): string {
    const within = around ?? { style: 'BodyText', steps: 0, listLevel: 0, width: this.inlines.room.width };
    return blocks.map((block) => this.block(block, within)).join('');
  }

  private block(block: Block, around: Surroundings): string {
    switch (block.kind) {
      case 'prose':
        return this.paragraph(around.style, this.text(block.inlines, around), around);
      case 'code': {
        const lines = this.colours(block).map((runs) => runs.map(codeRun).join(''));
        return this.paragraph('SourceCode', lines.join(run(w('br'))), { ...around, alignment: undefined });
      }
      case 'rule':
        return this.paragraph('Rule', '', around);
      case 'list':
        return this.list(block, around);
      case 'quote':
        return this.write(block.blocks, { ...indented(around), style: 'Quote' });
      case 'callout': {
        const inside = { ...around, style: CALLOUT_STYLES[block.type] };
        const label = this.paragraph(inside.style, plainRun(block.label, BOLD), {
          ...inside,
          keepsWithNext: true,
        });
        return label + this.write(block.blocks, inside);
      }
      case 'table':
        return this.table(block, around);
      case 'figure':
        return this.paragraph('Figure', this.text([block.image], around), around);
      case 'captioned':
        return this.block(block.block, { ...around, keepsWithNext: true }) + this.caption(block, around);
      case 'captionList':
        return listOfCaptions(block, this.inlines);
      case 'bibliographyEntry': {
        const label = this.inlines.bookmarks.around(block, this.text(block.label, around));
        return this.paragraph(
          'Bibliography',
          label + textRun(' ') + this.text(block.inlines, around),
          around,
        );
      }
      default:
        return unhandled(block);
    }
  }

  private text(inlines: readonly Inline[], { width, inHeader }: Surroundings): string {
    return this.inlines.write(inlines, width, inHeader ? STYLE_BITS.strong : 0);
  }

  private paragraph(style: string, content: string, around: Surroundings, listItem = ''): string {
    const { steps, alignment = 'left', keepsWithNext } = around;
    // A list's level has its own indent, and pandoc takes a repeated one for a quotation.
    const indent =
      steps > (listItem ? around.listLevel + 1 : 0)
        ? w('ind', {
            left: Math.min(steps, MOST_STEPS) * INDENT,
            hanging: listItem ? INDENT * 0.75 : undefined,
          })
        : '';
    return paragraph(
      style,
      content,
      (keepsWithNext ? w('keepNext') : '') + listItem + indent + JUSTIFICATIONS[alignment],
    );
  }

  private list({ items }: List, around: Surroundings): string {
    const { numbering } = this;
    const { listLevel } = around;
    // Within a callout or a cell, items keep its style, so that its shading and size go on.
    const keepsStyle = around.style === 'TableText' || Object.values(CALLOUT_STYLES).includes(around.style);
    const styled = (style: string): string => (keepsStyle ? around.style : style);
    let list = numbering.listOf('bullet');
    const written = items.map((item) => {
      const inside = item.type === 'term' ? around : indented(around);
      const content = this.inlines.bookmarks.around(item, this.text(item.inlines, inside));
      const rest = (style: string, level: number): string =>
        this.write(item.continuation ?? [], { ...inside, style: styled(style), listLevel: level });
      // pandoc drops a Definition Term that is indented.
      const termStyle = around.steps > 0 ? 'InnerTerm' : 'DefinitionTerm';
      if (item.type === 'term') return this.paragraph(styled(termStyle), content, inside);
      if (item.type === 'definition')
        return this.paragraph(styled('Definition'), content, inside) + rest('Definition', listLevel);
      if (item.number === 1) list = numbering.newList(listLevel);
      const style = styled(item.type === 'bullet' ? 'ListBullet' : 'ListNumber');
      return (
        this.paragraph(style, content, inside, numbering.itemOf(list, listLevel)) +
        rest('ListContinue', listLevel + 1)
      );
    });
    return written.join('');
  }

  private table(table: Table, around: Surroundings): string {
    const { document } = this.inlines;
    const widths = columnWidths(table, around.width);
    const twips = widths.map((width) => Math.floor(width * TWIPS_PER_POINT));
    const firstOfBody = table.rows.findIndex((row) => !row.header);
    const rows = table.rows.map(({ cells, header }, at) => {
      const written = cells.map((cell, column) => {
        const inside = {
          style: 'TableText',
          steps: 0,
          listLevel: 0,
          width: (widths[column] ?? 0) * 0.9,
          alignment: table.alignments[column],
          inHeader: header,
          keepsWithNext: around.keepsWithNext && at === table.rows.length - 1,
        };
        const content =
          this.write(cell.blocks, inside) ||
          this.paragraph(inside.style, this.text(cell.inlines, inside), inside);
        return w('tc', {}, w('tcPr', {}, w('tcW', { w: twips[column], type: 'dxa' })) + content);
      });
      return w('tr', {}, (at < firstOfBody ? w('trPr', {}, w('tblHeader')) : '') + written.join(''));
    });
    const properties =
      setting('tblStyle', 'Table') +
      (document.settings.locale.direction === 'rtl' ? w('bidiVisual') : '') +
      w('tblW', { w: Math.floor(around.width * TWIPS_PER_POINT), type: 'dxa' }) +
      w('tblInd', { w: Math.min(around.steps, MOST_STEPS) * INDENT, type: 'dxa' }) +
      w('tblLook', { val: firstOfBody > 0 ? '0020' : '0000', firstRow: Number(firstOfBody > 0) });
    const grid = w('tblGrid', {}, twips.map((width) => w('gridCol', { w: width })).join(''));
    // Word joins two tables that no paragraph parts.
    const gap = around.keepsWithNext ? '' : paragraph('TableText', '');
    return w('tbl', {}, w('tblPr', {}, properties) + grid + rows.join('')) + gap;
  }

  private caption(node: Captioned, around: Surroundings): string {
    const { bookmarks, document } = this.inlines;
    const label = plainText(node.label, document);
    const at = label.lastIndexOf(node.number);
    const count = node.number.replace(/.*\./, '');
    const restart = this.lastCaptions.get(node.type) === Number(count) - 1 ? '' : ` \\r ${count}`;
    this.lastCaptions.set(node.type, Number(count));
    const number =
      textRun(node.number.slice(0, -count.length)) +
      field(`SEQ ${SEQUENCE_NAMES[node.type]} \\* ARABIC${restart}`, textRun(count));
    const start =
      plainRun(label.slice(0, at)) +
      bookmarks.around(node, number) +
      plainRun(`${label.slice(at + node.number.length)}: `);
    return this.paragraph('Caption', start + this.text(node.caption.inlines, around), around);
  }
}

function indented(around: Surroundings): Surroundings {
  const step = around.steps < MOST_STEPS ? INDENT / TWIPS_PER_POINT : 0;
  return { ...around, steps: around.steps + 1, width: Math.max(around.width - step, around.width / 2) };
}

function codeRun({ text, style, role }: ColouredRun): string {
  const { light, face = style } = role ? ROLE_STYLES[role] : { light: undefined };
  const faces = [face, style];
  return textRun(
    text,
    (faces.includes('bold') ? BOLD : '') +
      (faces.includes('italic') ? ITALIC : '') +
      (light ? colour(light) : ''),
  );
}

function columnWidths({ rows, alignments }: Table, width: number): number[] {
  const lengthOf = ({ inlines, blocks }: Cell): number =>
    blocks.length > 0 ? Infinity : findAll('text', inlines).reduce((sum, { text }) => sum + text.length, 0);
  const shares = alignments.map((_, column) => {
    const longest = rows.reduce(
      (most, { cells }) => Math.max(most, cells[column] ? lengthOf(cells[column]) : 0),
      0,
    );
    return Math.min(Math.max(longest, COLUMN_CHARACTERS.least), COLUMN_CHARACTERS.most);
  });
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => (width * share) / total);
}
