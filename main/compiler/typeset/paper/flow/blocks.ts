import { unhandled } from '../../../../../shared/unhandled';
import type {
  BibliographyEntry,
  Block,
  Callout,
  Captioned,
  List,
  ListItem,
  Table,
} from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Inline } from '../../../syntax/inline';
import type { Code, Rule } from '../../../syntax/paragraph';
import { chooseValue } from '../../alternatives';
import { STYLE_BITS } from '../../runs';
import type { Typeface } from '../design/typefaces';
import type { Line } from '../model/line';
import type { StructureElement } from '../model/page';
import { StyledText } from '../text/collect';
import { addCaptionList } from './contents';
import { type FlowContext, inset, scaled, setWords } from './context';
import { addCaption, addFigure } from './figures';
import { BREAK_COSTS, element, type Frame, type Galley, type Strip } from './galley';
import { TableSetter } from './table';

/** Shares of the space between paragraphs. */
const ITEM_SPACE = 0.6;
const TERM_SPACE = 0.25;
const CAPTIONED_SPACE = 1.6;
/** In ems of the body. */
const CALLOUT_PADDING = 0.7;
const MARKER_GAP = 0.4;
/** A code paragraph of up to this many lines is worth some empty space to keep on one page. */
const SHORT_CODE = 12;
/** Narrower text than this, in ems, has too few spaces on a line to justify well. */
const NARROWEST_JUSTIFIED = 18;
const LIST_NUMBERING = { bullet: 'Disc', number: 'Decimal', description: 'None' } as const;

/** Adds the body of a section to a galley. */
export class BlockSetter {
  private readonly space: number;
  /** Under a table or a panel, which lacks the leading that a last line has. */
  private readonly panelSpace: number;
  private readonly em: number;
  private bullet: Line | undefined;

  constructor(private readonly context: FlowContext) {
    this.space = context.dimensions.paragraphSpace;
    this.em = context.body.size;
    this.panelSpace = context.style.scalesLeading ? this.space + context.body.leading / 2 : this.space;
  }

  addAll(galley: Galley, blocks: readonly Block[], frame: Frame): void {
    for (const block of blocks) {
      this.add(galley, block, frame);
      galley.skip(this.space);
    }
  }

  private add(galley: Galley, block: Block, frame: Frame): void {
    const { context } = this;
    switch (block.kind) {
      case 'prose':
        return void this.addParagraph(galley, block.inlines, block, frame, element('P', frame.parent));
      case 'code':
        return this.addCode(galley, block, frame);
      case 'rule':
        return this.addRule(galley, block, frame);
      case 'list':
        return this.unaligned().addList(galley, block, frame);
      case 'quote': {
        const quote = element('BlockQuote', frame.parent);
        return this.addAll(
          galley,
          block.blocks,
          inset(context, frame, context.dimensions.quoteIndent, 0, quote),
        );
      }
      case 'callout':
        return this.unaligned().addCallout(galley, block, frame);
      case 'table':
        return this.addTable(galley, block, { ...frame, parent: element('Table', frame.parent) });
      case 'figure':
        galley.skip(this.panelSpace);
        addFigure(context, galley, block, frame);
        return galley.skip(this.panelSpace);
      case 'bibliographyEntry':
        return this.addBibliographyEntry(galley, block, frame);
      case 'captioned':
        return this.addCaptioned(galley, block, frame);
      case 'captionList':
        return addCaptionList(context, galley, block, frame);
      default:
        return unhandled(block);
    }
  }

  /** In a centred or right-aligned column, text would stray from the marker or label that it belongs to. */
  private unaligned(): BlockSetter {
    const { style } = this.context;
    if (style.align === 'left' || style.align === 'justify') return this;
    return new BlockSetter({ ...this.context, style: { ...style, align: 'left' } });
  }

  private addParagraph(
    galley: Galley,
    inlines: readonly Inline[],
    source: Span,
    frame: Frame,
    tag: StructureElement,
    typeface: Typeface = this.context.body,
  ): Strip[] {
    const { typesetter, style, hyphenates } = this.context;
    const isNarrow = frame.width < NARROWEST_JUSTIFIED * this.em;
    const align = style.align === 'justify' && isNarrow ? 'left' : style.align;
    const shape = { width: frame.width, align, hyphenate: hyphenates };
    const lines = typesetter.paragraph(inlines, typeface, shape, source);
    const strips = galley.addLines(lines, frame.x, tag, { source });
    const ending = lines.at(-1)?.items.at(-1);
    if (ending?.kind === 'glyphs' && /[:：]$/.test(ending.text)) galley.breakCost(BREAK_COSTS.afterColon);
    return strips;
  }

  private addCode(galley: Galley, code: Code, frame: Frame): void {
    const { style, direction } = this.context;
    const [padding, indent] = [this.em * style.code.padding, this.em * style.code.indent];
    // Code reads from the left in any manual, so its bar and indent stay there when the page is mirrored.
    const isReversed = direction === 'rtl';
    const opposite = style.code.fill ? indent : 0;
    const [start, end] = isReversed ? [opposite, indent] : [indent, opposite];
    const inner = inset(this.context, frame, start, end, element('Code', element('P', frame.parent)));
    const { lines } = this.context.typesetter.code(code, inner.width);
    galley.inPanel({ ...style.code, x: frame.x, width: frame.width, isReversed }, padding, () => {
      const options = {
        source: code,
        cost: lines.length <= SHORT_CODE ? BREAK_COSTS.inShortCode : BREAK_COSTS.inCode,
      };
      const strips = galley.addLines(
        lines.map(({ line }) => line),
        inner.x,
        inner.parent,
        options,
      );
      // The mark's box is the whole frame, so that it stays at the left in a mirrored document.
      lines.forEach(({ mark }, at) => {
        if (mark) strips[at]?.label({ ...mark, width: inner.width }, inner.x, undefined, style.inks.quiet);
      });
    });
    galley.skip(this.panelSpace);
  }

  private addRule(galley: Galley, rule: Rule, { x, width }: Frame): void {
    const height = this.context.dimensions.ruleThickness;
    galley.add(height, rule).boxes = [{ x, y: 0, width, height, ink: this.context.style.markerInk }];
  }

  private addList(galley: Galley, list: List, frame: Frame): void {
    const { context } = this;
    const { listIndent, itemIndent } = context.dimensions;
    const { typefaces, style } = context;
    const tag = { role: 'L', parent: frame.parent, numbering: LIST_NUMBERING[list.type] };
    const terms = style.hasStrongTerms
      ? typefaces.get('base', this.em, { style: STYLE_BITS.strong })
      : undefined;
    const markers = list.items.map((item) => this.markerOf(item));
    const widest = markers.reduce((most, marker) => Math.max(most, marker?.width ?? 0), 0);
    const markerRoom = Math.max(itemIndent, widest && widest + this.em * MARKER_GAP);
    let entry = element('LI', tag);

    list.items.forEach((item, at) => {
      const followsTerm = list.items[at - 1]?.type === 'term';
      if (!followsTerm) entry = element('LI', tag);
      if (followsTerm) galley.breakCost(item.type === 'term' ? BREAK_COSTS.inRow : BREAK_COSTS.never);
      if (at > 0 && !list.items[at - 1]?.continuation) {
        galley.skipExactly(this.space * (followsTerm ? TERM_SPACE : item.type === 'term' ? 1 : ITEM_SPACE));
      }
      if (item.keyword !== undefined) galley.anchor(item.keyword);

      const body = inset(context, frame, listIndent + markerRoom, 0, element('LBody', entry));
      const marker = markers[at];
      if (item.type === 'term')
        this.addParagraph(galley, item.inlines, item, frame, element('Lbl', entry), terms);
      else {
        const [first] = this.addParagraph(galley, item.inlines, item, body, element('P', body.parent));
        if (marker)
          first?.label(
            marker,
            Math.max(body.x - markerRoom, frame.x),
            element('Lbl', entry),
            style.markerInk,
          );
      }
      galley.skip(this.space);
      if (item.continuation) this.addAll(galley, item.continuation, body);
    });
  }

  private markerOf({ type, number }: ListItem): Line | undefined {
    const { body, document, typesetter, dimensions } = this.context;
    const shape = { width: dimensions.text.width / 2, align: 'left' } as const;
    if (type === 'number') return setWords(this.context, `${number}.`, body, shape)[0];
    if (type !== 'bullet' || this.bullet) return type === 'bullet' ? this.bullet : undefined;
    const bullet = chooseValue(document.settings.get('paper-bullet'), typesetter.canShow);
    const source = document.settings.lastUse('paper-bullet')?.directive;
    const styled = new StyledText(body).add(bullet, 0, 'none', source);
    return (this.bullet = typesetter.lines(styled, shape, source)[0]);
  }

  private addCallout(galley: Galley, callout: Callout, frame: Frame): void {
    const { typefaces, style } = this.context;
    const padding = this.em * CALLOUT_PADDING;
    const inner = inset(this.context, frame, padding * 1.4, padding, element('Div', frame.parent));
    const ink = style.inks[callout.type];
    const panel = {
      ...style.callout(ink, style.inks[`${callout.type}Tint`]),
      x: frame.x,
      width: frame.width,
    };
    galley.inPanel(panel, padding, () => {
      const typeface = typefaces.get('section', scaled(this.em, 0.9), { style: STYLE_BITS.strong });
      const lines = setWords(
        this.context,
        callout.label,
        typeface,
        { width: inner.width, align: 'left' },
        callout,
      );
      galley.addLines(lines, inner.x, element('P', inner.parent), { ink, source: callout });
      galley.skip(this.space * TERM_SPACE);
      galley.breakCost(BREAK_COSTS.never);
      this.addAll(galley, callout.blocks, inner);
    });
    galley.skip(this.panelSpace);
  }

  /** A picture's caption stands under it. That of a table or of code, which may be long, stands above. */
  private addCaptioned(galley: Galley, captioned: Captioned, frame: Frame): void {
    const { context } = this;
    const { block } = captioned;
    const group = { ...frame, parent: element(block.kind === 'table' ? 'Table' : 'Div', frame.parent) };
    const caption = (): void => addCaption(context, galley, captioned, frame, group.parent);
    const content = (): void =>
      block.kind === 'table' ? this.addTable(galley, block, group) : this.add(galley, block, group);
    const [first, second] = block.kind === 'figure' ? [content, caption] : [caption, content];
    galley.skip(this.space * CAPTIONED_SPACE);
    galley.anchor(captioned.keyword);
    first();
    galley.skipExactly(this.space * ITEM_SPACE);
    galley.breakCost(BREAK_COSTS.never);
    second();
    galley.skip(this.space * CAPTIONED_SPACE);
  }

  private addTable(galley: Galley, table: Table, frame: Frame): void {
    new TableSetter(this.context, table, frame, (cell, into, blocks) =>
      new BlockSetter(cell).addAll(into, blocks, cell.frame),
    ).addTo(galley);
    galley.skip(this.panelSpace);
  }

  private addBibliographyEntry(galley: Galley, entry: BibliographyEntry, frame: Frame): void {
    const { typesetter, body, style, dimensions } = this.context;
    const styled = new StyledText(body);
    const hang = Math.min(dimensions.listIndent + dimensions.itemIndent, frame.width / 4);
    typesetter.add(styled, entry.label, frame.width - hang);
    typesetter.add(styled.add(' '), entry.inlines, frame.width - hang);
    const lines = typesetter.lines(styled, { width: frame.width, align: style.align, indent: -hang }, entry);
    galley.anchor(entry.keyword);
    galley.addLines(lines, frame.x, element('P', frame.parent), { source: entry });
  }
}
