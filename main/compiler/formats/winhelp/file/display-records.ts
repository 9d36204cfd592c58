import type { Contexts } from '../contexts';
import { plainRun } from '../inline-text';
import type { HelpBlock, HelpParagraph, HelpRow, HelpRun, Jump } from '../model';
import { byte, compressedLong, compressedUnsignedShort, long, NONE, short } from './fields';
import type { FontTable } from './font-file';
import { type Look, paragraphInfo, SPACING_BELOW } from './paragraph-info';
import { RECORD_TYPE, type TopicRecord } from './topic-blocks';

const COMMAND = {
  font: byte(0x80),
  endOfParagraph: byte(0x82),
  tab: byte(0x83),
  endOfHotspot: byte(0x89),
  topicJump: byte(0xe3),
  endOfFormatting: byte(0xff),
};
const END_OF_TEXT = COMMAND.endOfParagraph + COMMAND.endOfFormatting;
const VARIABLE_WIDTH_TABLE = 0;
/** What the gaps and widths of a variable-width table add up to. */
const WHOLE_WIDTH = 32767;
const GAP_WIDTH = 200;
/** In half-points. */
const MIN_TABLE_WIDTH = 800;
/** There is no rule as such: it is struck-out spaces. */
const RULE = [plainRun('\xa0'.repeat(80))];

/** Makes the records that show text. Each command in LinkData1 follows one string of LinkData2. */
export class DisplayRecords {
  private commands = '';
  private strings = '';

  constructor(
    private readonly fonts: FontTable,
    private readonly contexts: Contexts,
  ) {}

  record(block: HelpBlock): TopicRecord {
    this.commands = this.strings = '';
    if (block.kind === 'row') this.row(block);
    else this.paragraph(block);
    const topicSize = compressedLong(this.commands.length);
    const topicLength = compressedUnsignedShort(this.strings.length);
    return {
      recordType: block.kind === 'row' ? RECORD_TYPE.table : RECORD_TYPE.display,
      linkData1: topicSize + topicLength + this.commands,
      linkData2: this.strings,
    };
  }

  private paragraph(block: HelpParagraph): void {
    this.commands += paragraphInfo(block, block.spaceBelow ? SPACING_BELOW.paragraph : 0);
    this.text(block.role === 'rule' ? RULE : block.runs, block);
  }

  private row({ cells, widths, indent, spaceBelow }: HelpRow): void {
    const room = WHOLE_WIDTH - GAP_WIDTH * widths.length;
    // ColWidth, then GapWidth: the description has them the other way round, but Wine reads them so.
    const columns = widths.map((share) => short(Math.floor(share * room)) + short(GAP_WIDTH));
    this.commands +=
      byte(cells.length) + byte(VARIABLE_WIDTH_TABLE) + short(MIN_TABLE_WIDTH) + columns.join('');
    cells.forEach((runs, column) => {
      const look: Look = { role: 'text', indent: column === 0 ? indent : 0, marker: undefined };
      this.commands += short(column) + short(0) + byte(0); // column, unknown, always0
      this.commands += paragraphInfo(look, spaceBelow ? SPACING_BELOW.paragraph : SPACING_BELOW.row);
      this.text(runs, look);
    });
    this.commands += short(NONE); // column
  }

  private text(runs: readonly HelpRun[], { role, marker }: Look): void {
    const { fonts } = this;
    let style = marker === undefined && runs.length > 0 ? (runs[0] as HelpRun).style : 0;
    let font = fonts.fontNumber(role, style);
    let commands = COMMAND.font + short(font);
    let strings = '\0';
    let hotspot: Jump | undefined;
    if (marker !== undefined) {
      commands += COMMAND.tab;
      strings += `${marker}\0`;
    }
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at] as HelpRun;
      const { jump } = run;
      const wanted = run.style === style ? font : fonts.fontNumber(role, (style = run.style));
      if (hotspot && jump !== hotspot) {
        commands += COMMAND.endOfHotspot;
        strings += '\0';
      }
      if (wanted !== font) {
        commands += COMMAND.font + short((font = wanted));
        strings += '\0';
      }
      if (jump && jump !== hotspot) {
        commands += COMMAND.topicJump + long(this.contexts.of(jump.to).hash);
        strings += '\0';
      }
      hotspot = jump;
      strings += run.text;
    }
    this.commands += commands + (hotspot ? COMMAND.endOfHotspot + END_OF_TEXT : END_OF_TEXT);
    this.strings += strings + (hotspot ? '\0\0\0' : '\0\0');
  }
}
