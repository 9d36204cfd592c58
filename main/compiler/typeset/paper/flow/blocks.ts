import { unhandled } from '../../../../../shared/unhandled';
import type { BibliographyEntry, Block, Callout, Figure, List, ListItem } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Inline } from '../../../syntax/inline';
import type { Code, Rule } from '../../../syntax/paragraph';
import { chooseValue } from '../../alternatives';
import { plainBlocks } from '../../plain-forms';
import { STYLE_BITS } from '../../runs';
import type { Line } from '../model/line';
import { type StructureElement, INKS } from '../model/page';
import { setLine } from '../text/lines';
import { StyledText } from '../text/collect';
import { type FlowContext, inset, scaled } from './context';
import { BREAK_COSTS, element, type Frame, type Galley, type Strip } from './galley';
import { addTable } from './table';

/** Shares of the space between paragraphs. */
const ITEM_SPACE = 0.6;
const TERM_SPACE = 0.25;
/** In ems of the body. */
const CODE_PADDING = 0.45;
const CALLOUT_PADDING = 0.7;
const MARKER_GAP = 0.4;
/** A code paragraph of up to this many lines is worth some empty space to keep on one page. */
const SHORT_CODE = 12;
/** Narrower text than this, in ems, has too few spaces on a line to justify well. */
const NARROWEST_JUSTIFIED = 18;

/** Adds the body of a section to a galley. */
export class BlockSetter {
  private readonly space: number;
  private readonly em: number;
  private bullet: Line | undefined;

  constructor(private readonly context: FlowContext) {
    this.space = context.dimensions.paragraphSpace;
    this.em = context.body.size;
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
        return this.addList(galley, block, frame);
      case 'quote': {
        const quote = element('BlockQuote', frame.parent);
        return this.addAll(
          galley,
          block.blocks,
          inset(context, frame, context.dimensions.quoteIndent, 0, quote),
        );
      }
      case 'callout':
        return this.addCallout(galley, block, frame);
      case 'table':
        return addTable(context, galley, block, frame);
      case 'figure':
        return this.addFigure(galley, block, frame);
      case 'bibliographyEntry':
        return this.addBibliographyEntry(galley, block, frame);
      case 'captioned':
      case 'captionList':
        return this.addAll(galley, plainBlocks(block, context.document), frame);
      default:
        return unhandled(block);
    }
  }

  private addParagraph(
    galley: Galley,
    inlines: readonly Inline[],
    source: Span,
    frame: Frame,
    tag: StructureElement,
  ): Strip[] {
    const { typesetter, body } = this.context;
    const align = frame.width >= NARROWEST_JUSTIFIED * this.em ? 'justify' : 'left';
    const lines = typesetter.paragraph(inlines, body, { width: frame.width, align }, source);
    const strips = galley.addLines(lines, frame.x, tag, { source });
    const ending = lines.at(-1)?.items.at(-1);
    if (ending?.kind === 'glyphs' && /[:：]$/.test(ending.text)) galley.breakCost(BREAK_COSTS.afterColon);
    return strips;
  }

  private addCode(galley: Galley, code: Code, frame: Frame): void {
    const padding = this.em * CODE_PADDING;
    const inner = inset(this.context, frame, padding, padding, element('Code', frame.parent));
    const { lines } = this.context.typesetter.code(code, inner.width);
    galley.inPanel({ x: frame.x, width: frame.width, ink: INKS.tint }, padding, () => {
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
      lines.forEach(({ mark }, at) => mark && strips[at]?.label(mark, inner.x, undefined, INKS.quiet));
    });
  }

  private addRule(galley: Galley, rule: Rule, { x, width }: Frame): void {
    const height = this.context.dimensions.ruleThickness;
    galley.add(height, rule).boxes = [{ x, y: 0, width, height, ink: INKS.text }];
  }

  private addList(galley: Galley, list: List, frame: Frame): void {
    const { context } = this;
    const { listIndent, itemIndent } = context.dimensions;
    const tag = element('L', frame.parent);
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
      if (item.keyword !== undefined) galley.anchor(context.keywords.of(item.keyword));

      const body = inset(context, frame, listIndent + markerRoom, 0, element('LBody', entry));
      const marker = markers[at];
      if (item.type === 'term') this.addParagraph(galley, item.inlines, item, frame, element('Lbl', entry));
      else {
        const [first] = this.addParagraph(galley, item.inlines, item, body, element('P', body.parent));
        if (marker) first?.label(marker, Math.max(body.x - markerRoom, 0), element('Lbl', entry));
      }
      galley.skip(this.space);
      if (item.continuation) this.addAll(galley, item.continuation, body);
    });
  }

  private markerOf({ type, number }: ListItem): Line | undefined {
    const { body, document, typesetter, frame } = this.context;
    if (type === 'number') return setLine(new StyledText(body).add(`${number}.`));
    if (type !== 'bullet' || this.bullet) return type === 'bullet' ? this.bullet : undefined;
    const bullet = chooseValue(document.settings.get('paper-bullet'), typesetter.canShow);
    const source = document.settings.lastUse('paper-bullet')?.directive;
    const styled = new StyledText(body).add(bullet, 0, 'none', source);
    return (this.bullet = typesetter.lines(styled, { width: frame.width / 2, align: 'left' }, source)[0]);
  }

  private addCallout(galley: Galley, callout: Callout, frame: Frame): void {
    const { typefaces, typesetter } = this.context;
    const padding = this.em * CALLOUT_PADDING;
    const inner = inset(this.context, frame, padding * 1.4, padding, element('Div', frame.parent));
    const ink = INKS[callout.type];
    const panel = { x: frame.x, width: frame.width, ink: INKS[`${callout.type}Tint`], bar: ink };
    galley.inPanel(panel, padding, () => {
      const typeface = typefaces.get('section', scaled(this.em, 0.9), { style: STYLE_BITS.strong });
      const label = new StyledText(typeface).add(callout.label, 0, 'anywhere', callout);
      const lines = typesetter.lines(label, { width: inner.width, align: 'left' }, callout);
      galley.addLines(lines, inner.x, element('P', inner.parent), { ink, source: callout });
      galley.skip(this.space * TERM_SPACE);
      galley.breakCost(BREAK_COSTS.never);
      this.addAll(galley, callout.blocks, inner);
    });
  }

  private addFigure(galley: Galley, figure: Figure, frame: Frame): void {
    const { typesetter, body, document } = this.context;
    const lines = typesetter.paragraph([figure.image], body, { width: frame.width, align: 'left' }, figure);
    const indent = document.pictures.has(figure.image) ? (frame.width - (lines[0]?.width ?? 0)) / 2 : 0;
    galley.addLines(lines, frame.x + indent, element('P', frame.parent), { source: figure });
  }

  private addBibliographyEntry(galley: Galley, entry: BibliographyEntry, frame: Frame): void {
    const { typesetter, body, keywords, dimensions } = this.context;
    const styled = new StyledText(body);
    const hang = Math.min(dimensions.listIndent + dimensions.itemIndent, frame.width / 4);
    typesetter.add(styled, entry.label, frame.width - hang);
    typesetter.add(styled.add(' '), entry.inlines, frame.width - hang);
    const lines = typesetter.lines(styled, { width: frame.width, align: 'justify', indent: -hang }, entry);
    galley.anchor(keywords.of(entry.keyword));
    galley.addLines(lines, frame.x, element('P', frame.parent), { source: entry });
  }
}
