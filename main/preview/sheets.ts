import {
  joinKeys,
  type Sheet,
  type SheetAnchor,
  type SheetFormat,
  type SheetRequest,
  type SourceRequest,
  splitKeys,
  WORD,
  type WordPlace,
} from '../../shared/preview';
import type { Document } from '../compiler/document/model';
import type { Point, ReadingOrder } from '../compiler/expand/reading-order';
import { PICTURE_TYPES } from '../compiler/pictures/header';
import type { Span } from '../compiler/source/source-file';
import { Addresses, type Destination, startOf, type Topic } from './sheet/addresses';
import type { MakeSheets, Part, SheetContent, SheetMaker } from './sheet/content';
import { Digests } from './sheet/digests';

/** A session pays only for the previews that it opens. */
const MAKERS: Readonly<Record<SheetFormat, () => Promise<MakeSheets>>> = {
  html: async () => (await import('./html/html-sheets')).htmlSheets,
  text: async () => (await import('./text/text-sheets')).textSheets,
  man: async () => (await import('./man/man-sheets')).manSheets,
  info: async () => (await import('./info/info-sheets')).infoSheets,
  help: async () => (await import('./help/help-sheets')).helpSheets,
};

/** Serves the preview pane of one window. It remembers its last answer, so keep one for as long as the pane. */
export class Sheets {
  private readonly digests = new Digests();
  private view: View | undefined;

  /** The sheet that shows a caret or an address, without the parts and pictures that the pane already has. */
  async sheetFor(document: Document, { format, address, caret, known }: SheetRequest): Promise<Sheet> {
    const view = await this.viewOf(document, format);
    const { addresses } = view;
    const located = caret && addresses.locate(caret);
    const { topic, point } = located ?? view.find(address);
    const { first, content, keys } = view.sheetShowing(topic);
    const isKnown = new Set(splitKeys(known));
    const markup: Record<string, string> = {};
    keys.forEach((key, at) => {
      if (!isKnown.has(key)) markup[key] = content.parts[at]?.html ?? '';
    });
    return {
      address: addresses.of(first),
      title: addresses.titleOf(first),
      language: document.settings.get('language') || undefined,
      columns: content.columns,
      parts: joinKeys(keys),
      markup,
      pictures: [...(content.pictures ?? [])].map(([key, { type, bytes }]) => ({
        key,
        mediaType: PICTURE_TYPES[type].mediaType,
        ...(!isKnown.has(key) && { bytes }),
      })),
      focus: point && point !== first ? anchorAt(point, content.parts, document.readingOrder) : undefined,
      neighbours: content.neighbours,
    };
  }

  /** Where a marked paragraph of a sheet was typed. */
  async sourceOf(
    document: Document,
    { format, address, anchor, near }: SourceRequest,
  ): Promise<Span | undefined> {
    const view = await this.viewOf(document, format);
    const { content } = view.sheetShowing(view.find(address).topic);
    const source = content.parts[anchor.part]?.sources[anchor.paragraph];
    if (!source) return undefined;
    const start = source.start + (near ? offsetOfWord(source, near) : 0);
    return { file: source.file, start, end: start };
  }

  private async viewOf(document: Document, format: SheetFormat): Promise<View> {
    if (this.view?.format === format && this.view.addresses.document === document) return this.view;
    const makeSheets = await MAKERS[format]();
    const addresses = new Addresses(document);
    const maker = await makeSheets(addresses, this.digests);
    return (this.view = new View(format, addresses, maker, this.digests));
  }
}

/** The paragraph's start will do for a word that was never typed there, such as a section's number. */
function offsetOfWord({ file, start, end }: Span, { word, earlier }: WordPlace): number {
  const typed = file.text.slice(start, end).replace(/\\[a-zA-Z]+/g, (command) => ' '.repeat(command.length));
  const uses = [...typed.matchAll(WORD)].filter(([each]) => each === word);
  return (uses[earlier] ?? uses.at(-1))?.index ?? 0;
}

/**
 * The innermost paragraph that holds a point, or else the last that starts before it, or else the sheet's first.
 * A footnote starts within its paragraph but is shown far from it, so it must not win once it has ended.
 */
function anchorAt(point: Point, parts: readonly Part[], order: ReadingOrder): SheetAnchor | undefined {
  const holds = ({ file, end }: Span): number => Number(file === point.file && point.start <= end);
  let anchor: SheetAnchor | undefined;
  let best: Span | undefined;
  parts.forEach(({ sources }, part) => {
    sources.forEach((source, paragraph) => {
      anchor ??= { part, paragraph };
      if (order.compare(source, point) > 0) return;
      if (best && (holds(source) - holds(best) || order.compare(source, best) || best.end - source.end) <= 0)
        return;
      best = source;
      anchor = { part, paragraph };
    });
  });
  return anchor;
}

interface MadeSheet {
  readonly first: Topic;
  readonly content: SheetContent;
  readonly keys: readonly string[];
}

/** One format's sheets for one version of a document. It keeps the last, so that moving the cursor within it costs nothing. */
class View {
  private last: MadeSheet | undefined;

  constructor(
    readonly format: SheetFormat,
    readonly addresses: Addresses,
    private readonly maker: SheetMaker,
    private readonly digests: Digests,
  ) {}

  find(address: string): Destination {
    const topic = this.maker.find?.(address);
    return topic ? startOf(topic) : this.addresses.find(address);
  }

  sheetShowing(topic: Topic): MadeSheet {
    const first = this.maker.firstTopic(topic);
    if (this.last?.first === first) return this.last;
    const content = this.maker.make(first);
    return (this.last = { first, content, keys: this.digests.ofParts(content.parts) });
  }
}
