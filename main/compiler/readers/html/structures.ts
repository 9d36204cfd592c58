// Lists, tables and figures.
import { withHeader } from '../table-headers';
import { type Block, type Description, loss, paragraph, text, wordsOf } from '../tree';
import type { Conversion } from './conversion';
import { attribute, childElements, type Element, hasClass, isElement, type Node } from './dom';
import { asBlocks, asInlines } from './flow';
import { readStyled } from './phrases';
import { isLayout, readRows } from './tables';

const CAPTION_CLASS = /^((float|code-block)-)?caption$/;

export function readList(within: Conversion, element: Element): Block[] {
  const items: Block[][] = [];
  const before: Block[] = [];
  for (const child of element.childNodes) {
    if (within.footnotes.moved.has(child)) continue;
    // A list straight within a list belongs to the item before it.
    if (child.nodeName === 'li') items.push(within.blocks([child]));
    else for (const block of within.blocks([child])) (items.at(-1) ?? before).push(block);
  }
  const start = element.tagName === 'ol' ? Number.parseInt(attribute(element, 'start') ?? '1') : undefined;
  const isLettered = /^[ai]$/i.test(attribute(element, 'type') ?? '') && start !== undefined;
  if (isLettered)
    before.push(loss(within.origin(element), 'a list with letters or Roman numerals has numbers'));
  return [
    ...before,
    { kind: 'list', start: Number.isNaN(start) ? 1 : start, items, origin: within.origin(element) },
  ];
}

export function readDescriptions(within: Conversion, element: Element): Block[] {
  const entries: (Description & { blocks: Block[] })[] = [];
  const before: Block[] = [];
  const add = (child: Node): void => {
    if (within.footnotes.moved.has(child)) return;
    if (child.nodeName === 'dt') entries.push({ term: asInlines(within.flow([child])), blocks: [] });
    else if (isElement(child) && child.tagName === 'div') child.childNodes.forEach(add);
    else for (const block of within.blocks([child])) (entries.at(-1)?.blocks ?? before).push(block);
  };
  element.childNodes.forEach(add);
  return [...before, { kind: 'descriptions', entries }];
}

export function readTable(within: Conversion, element: Element): Block[] {
  // mandoc sets a synopsis as a table.
  if (hasClass(element, /^Nm$/))
    return [
      paragraph(
        asInlines(within.flow(element.childNodes)).map((node) =>
          node.kind === 'lineBreak' ? text(' ') : node,
        ),
      ),
    ];
  if (isLayout(element)) return [paragraph([]), ...within.blocks(element.childNodes)];
  const rows = readRows(element, (cell) => asBlocks([...within.anchors(cell), ...readStyled(within, cell)]));
  const caption = childElements(element).find(({ tagName }) => tagName === 'caption');
  return captioned(
    within,
    element,
    [{ kind: 'table', rows: withHeader(rows), origin: within.origin(element) }],
    caption,
  );
}

export function readFigure(within: Conversion, element: Element): Block[] {
  const caption = childElements(element).find(
    (child) => child.tagName === 'figcaption' || hasClass(child, CAPTION_CLASS) || hasClass(child, /^title$/),
  );
  return captioned(
    within,
    element,
    within.blocks(element.childNodes.filter((child) => child !== caption)),
    caption,
  );
}

function captioned(
  within: Conversion,
  element: Element,
  blocks: Block[],
  holder: Element | undefined,
): Block[] {
  const caption = holder ? asInlines(within.flow([holder])) : [];
  if (wordsOf(caption) === '') return [paragraph([]), ...blocks, paragraph(caption)];
  return [{ kind: 'captioned', blocks, caption, origin: within.origin(element) }];
}
