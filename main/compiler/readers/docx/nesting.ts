// Word's paragraphs do not nest. Lists, quotations and callouts are rebuilt from their styles and indents.
import { IMPORT_LIMITS, tooDeep } from '../reader';
import { type Block, type Description, type Inline, isMark, type Origin, wordsOf } from '../tree';
import { type Marker, USUAL_INDENT } from './numbering';
import type { Role } from './styles';

/** A paragraph or a table, with what says where it belongs. */
export interface FlatBlock {
  readonly role: Role;
  /** In twips. */
  readonly indent: number;
  readonly marker?: Marker | undefined;
  readonly blocks: readonly Block[];
  readonly origin: Origin;
}

interface Container {
  readonly type: 'top' | 'item' | 'definition' | 'quote';
  indent: number;
  readonly blocks: Block[];
  readonly marker?: Marker;
  /** Those of the list that it is in. */
  readonly items?: Block[][];
}

const isCallout = (role: Role): role is 'note' | 'tip' | 'warning' =>
  role === 'note' || role === 'tip' || role === 'warning';

export function nest(flat: readonly FlatBlock[]): Block[] {
  const nester = new Nester();
  for (const block of withCallouts(flat)) nester.add(block);
  return nester.top.blocks;
}

/** Whether it is only the bold word that heads a callout, which Plaice supplies. */
function isLabel({ role, marker, blocks: [block] }: FlatBlock): boolean {
  if (marker || block?.kind !== 'paragraph') return false;
  const [only, ...rest] = block.inlines;
  const isBold = only?.kind === 'styled' && only.style === 'strong' && rest.length === 0;
  return isBold && wordsOf(block.inlines).toLowerCase().replace(/:$/, '') === role;
}

/** Gathers each callout's paragraphs, and the code and tables between them. */
function withCallouts(flat: readonly FlatBlock[]): FlatBlock[] {
  const gathered: FlatBlock[] = [];
  for (let at = 0, first = flat[0]; first; first = flat[++at]) {
    const { role } = first;
    if (!isCallout(role)) {
      gathered.push(first);
      continue;
    }
    const start = isLabel(first) ? at + 1 : at;
    for (let end = at + 1, next = flat[end]; next; next = flat[++end]) {
      if (next.role === role && !isLabel(next)) at = end;
      else if (next.role !== 'code' && next.blocks.at(-1)?.kind !== 'table') break;
      else if (end === start) at = end;
    }
    const within = flat.slice(start, at + 1).map((each): FlatBlock => ({ ...each, role: 'text' }));
    const blocks: Block[] = [{ kind: 'aside', type: role, blocks: nest(within) }];
    gathered.push({ ...first, role: 'text', marker: undefined, blocks });
  }
  return gathered;
}

class Nester {
  readonly top: Container = { type: 'top', indent: -Infinity, blocks: [] };
  private readonly open: Container[] = [];

  add(block: FlatBlock): void {
    const { role, indent, marker } = block;
    if (role === 'heading') this.open.length = 0;
    else if (marker) this.startItem(block, marker);
    else if (role === 'term') return this.startEntry(block);
    else if (role === 'definition') this.enterDefinition(block);
    else if (role === 'quote') this.enterQuote(block);
    else if (!block.blocks.every(isMark)) this.closeWhile((each) => each.indent > indent);
    for (const each of block.blocks) this.current.blocks.push(each);
  }

  private get current(): Container {
    return this.open.at(-1) ?? this.top;
  }

  /** Gives the last that it closed. */
  private closeWhile(test: (container: Container) => boolean): Container | undefined {
    let closed: Container | undefined;
    while (this.open.length > 0 && test(this.current)) closed = this.open.pop();
    return closed;
  }

  private enter(container: Container, origin: Origin): void {
    // Text with no indent is within nothing.
    container.indent = Math.max(container.indent, 1);
    if (this.open.push(container) > IMPORT_LIMITS.nesting) throw tooDeep(origin);
  }

  private startItem({ indent, origin }: FlatBlock, marker: Marker): void {
    const sibling = this.closeWhile((each) =>
      each.marker?.list === marker.list && each.marker.level !== marker.level
        ? each.marker.level > marker.level
        : each.indent >= indent || each.marker?.list === marker.list,
    );
    const before = sibling?.marker?.number;
    const follows = marker.number === (before === undefined ? undefined : before + 1);
    const items = (follows && sibling?.items) || [];
    if (items.length === 0) this.current.blocks.push({ kind: 'list', start: marker.number, items, origin });
    const blocks: Block[] = [];
    items.push(blocks);
    this.enter({ type: 'item', indent, blocks, marker, items }, origin);
  }

  private startEntry({ indent, blocks: [first, ...rest], origin }: FlatBlock): void {
    this.closeWhile((each) => each.indent > indent);
    const term: readonly Inline[] = first?.kind === 'paragraph' ? first.inlines : [];
    const blocks = first && first.kind !== 'paragraph' ? [first, ...rest] : rest;
    const entries: Description[] = [{ term, blocks }];
    this.current.blocks.push({ kind: 'descriptions', entries });
    this.enter({ type: 'definition', indent: indent + USUAL_INDENT, blocks }, origin);
  }

  private enterDefinition({ indent }: FlatBlock): void {
    const { current } = this;
    if (current.type === 'definition' && current.blocks.length === 0 && indent > 0) current.indent = indent;
    else this.closeWhile((each) => each.indent > (indent || USUAL_INDENT));
  }

  private enterQuote({ indent, origin }: FlatBlock): void {
    const depth = Math.max(indent, 1);
    this.closeWhile((each) => each.indent > depth || (each.indent === depth && each.type !== 'quote'));
    if (this.current.type === 'quote' && this.current.indent === depth) return;
    const blocks: Block[] = [];
    this.current.blocks.push({ kind: 'aside', type: 'quote', blocks });
    this.enter({ type: 'quote', indent, blocks }, origin);
  }
}
