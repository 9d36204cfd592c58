import { unhandled } from '../../../../../shared/unhandled';
import type { Contexts } from '../model/contexts';
import { plainRun } from '../model/inline-text';
import type { HelpBlock, HelpParagraph, HelpPicture, HelpRow, Jump } from '../model/model';
import { encode } from '../model/windows-1252';
import type { BitmapTable } from './bitmap-files';
import { FieldWriter, NONE } from './fields';
import type { FontTable } from './font-file';
import { SPACING_BELOW, writeParagraphInfo } from './paragraph-info';
import { RECORD_TYPE, type TopicRecord } from './topic-blocks';

const COMMAND = {
  font: 0x80,
  lineBreak: 0x81,
  endOfParagraph: 0x82,
  tab: 0x83,
  picture: 0x86,
  endOfHotspot: 0x89,
  topicJump: 0xe3,
  endOfFormatting: 0xff,
};
/** A picture that has no hotspots, and that is named by two words. */
const PICTURE = { type: 3, size: 4, notEmbedded: 0 };
const VARIABLE_WIDTH_TABLE = 0;
/** What the gaps and widths of a variable-width table add up to. */
const WHOLE_WIDTH = 32767;
const GAP_WIDTH = 200;
/** In half-points. */
const MIN_TABLE_WIDTH = 800;
/** There is no rule as such: it is struck-out spaces. */
const RULE = [plainRun('\xa0'.repeat(80))];

/** What gives numbers to the things that records refer to. */
export interface Tables {
  readonly fonts: FontTable;
  readonly contexts: Contexts;
  readonly bitmaps: BitmapTable;
}

/** The record that shows a paragraph or a table's row. */
export function displayRecord(block: HelpBlock, tables: Tables): TopicRecord {
  const builder = new DisplayRecordBuilder(tables);
  switch (block.kind) {
    case 'paragraph':
      return builder.paragraph(block);
    case 'row':
      return builder.row(block);
    default:
      return unhandled(block);
  }
}

/** Makes one record. A viewer shows a string of LinkData2, obeys a command of LinkData1, and so on in turn. */
class DisplayRecordBuilder {
  private readonly formatting = new FieldWriter(64);
  /** The strings, each ended by a NUL. */
  private text = '';

  constructor(private readonly tables: Tables) {}

  paragraph(block: HelpParagraph): TopicRecord {
    writeParagraphInfo(this.formatting, block, block.spaceBelow ? SPACING_BELOW : 0);
    this.addRuns(block);
    this.command(COMMAND.endOfFormatting);
    return this.finish(RECORD_TYPE.display);
  }

  row({ cells, widths, alignments, indent }: HelpRow): TopicRecord {
    const { formatting } = this;
    const room = WHOLE_WIDTH - GAP_WIDTH * widths.length;
    formatting.u8(cells.length).u8(VARIABLE_WIDTH_TABLE).u16(MIN_TABLE_WIDTH);
    // ColWidth, then GapWidth: the description has them the other way round, but Wine reads them so.
    for (const share of widths) formatting.u16(Math.floor(share * room)).u16(GAP_WIDTH);
    for (const [column, paragraphs] of cells.entries()) {
      for (const paragraph of paragraphs) {
        const format = column === 0 ? { ...paragraph, indent: indent + paragraph.indent } : paragraph;
        formatting.u16(column).u16(0).u8(0); // column, unknown, always0
        // No spacing, which Wine would paint over the cells on either side.
        writeParagraphInfo(formatting, format, 0, alignments[column]);
        this.addRuns(paragraph);
        if (paragraph === paragraphs.at(-1)) this.endCell();
        this.command(COMMAND.endOfFormatting);
      }
    }
    formatting.u16(NONE); // column
    return this.finish(RECORD_TYPE.table);
  }

  private addRuns({ role, marker, runs: own }: HelpParagraph): void {
    const { fonts, contexts } = this.tables;
    const runs = role === 'rule' ? RULE : own;
    let font = fonts.fontNumber(role, marker === undefined ? (runs[0]?.style ?? 0) : 0);
    let hotspot: Jump | undefined;
    this.command(COMMAND.font).u16(font);
    if (marker !== undefined) {
      this.text += marker;
      this.command(COMMAND.tab);
    }
    for (const { text, style, jump, shows } of runs) {
      const wanted = fonts.fontNumber(role, style);
      if (hotspot && jump !== hotspot) this.command(COMMAND.endOfHotspot);
      if (wanted !== font) this.command(COMMAND.font).u16(wanted);
      if (jump && jump !== hotspot) this.command(COMMAND.topicJump).u32(contexts.of(jump.to).hash);
      font = wanted;
      hotspot = jump;
      if (shows === 'lineBreak') this.command(COMMAND.lineBreak);
      else if (shows) this.addPicture(shows);
      else this.text += text;
    }
    if (hotspot) this.command(COMMAND.endOfHotspot);
    this.command(COMMAND.endOfParagraph);
  }

  /** Wine ignores the indents and alignment of a cell's last paragraph, so that one is empty, and parts the rows. */
  private endCell(): void {
    this.command(COMMAND.font).u16(this.tables.fonts.fontNumber('cellEnd', 0));
    this.command(COMMAND.endOfParagraph);
  }

  private addPicture(picture: HelpPicture): void {
    this.command(COMMAND.picture)
      .u8(PICTURE.type)
      .compressedLong(PICTURE.size)
      .u16(PICTURE.notEmbedded)
      .u16(this.tables.bitmaps.pictureNumber(picture));
  }

  /** Ends the current string with a command. Its arguments go to the writer that is returned. */
  private command(code: number): FieldWriter {
    this.text += '\0';
    return this.formatting.u8(code);
  }

  private finish(recordType: number): TopicRecord {
    const linkData2 = encode(this.text);
    const linkData1 = new FieldWriter(64)
      .compressedLong(this.formatting.length) // TopicSize
      .compressedUnsignedShort(linkData2.length) // TopicLength
      .bytes(this.formatting.finish())
      .finish();
    return { recordType, linkData1, linkData2 };
  }
}
