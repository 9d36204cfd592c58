import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parse, type Token } from 'parse5';
import { type Origin } from '../tree';
import { IMPORT_LIMITS, tooDeep, tooLarge } from '../reader';

export type Element = DefaultTreeAdapterTypes.Element;
export type Node = DefaultTreeAdapterTypes.ChildNode;

/** Browsers stop at 512. The parser's time grows with the square of the depth. */
const DEEPEST = 512;

/** The `html` element. */
export function parseHtml(html: string, origin: Origin): Element {
  let depth = 0;
  let count = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > DEEPEST) throw tooDeep(origin);
    },
    createElement(...parts: Parameters<typeof defaultTreeAdapter.createElement>): Element {
      if (++count > IMPORT_LIMITS.elements) throw tooLarge(origin.file, `${IMPORT_LIMITS.elements} elements`);
      return defaultTreeAdapter.createElement(...parts);
    },
    onItemPop: (): void => void depth--,
    // Only where elements start is wanted; with no place to extend, the parser does not track their ends.
    setNodeSourceCodeLocation(
      node: DefaultTreeAdapterTypes.Node,
      location: Token.ElementLocation | null,
    ): void {
      if ('tagName' in node) node.sourceCodeLocation = location;
    },
    getNodeSourceCodeLocation: (): undefined => undefined,
  };
  const { childNodes } = parse(html, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false });
  return childNodes.find(isElement) as Element;
}

export const isElement = (node: Node): node is Element => 'tagName' in node;

export const isText = (node: Node): node is DefaultTreeAdapterTypes.TextNode => node.nodeName === '#text';

export const isHeading = ({ nodeName }: Node): boolean => /^h[1-6]$/.test(nodeName);

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((found) => found.name === name)?.value;

export const classesOf = (element: Element): string[] => attribute(element, 'class')?.split(/\s+/) ?? [];

export const hasClass = (element: Element, pattern: RegExp): boolean =>
  classesOf(element).some((name) => pattern.test(name));

export const childElements = (element: Element): Element[] => element.childNodes.filter(isElement);

export function parentOf({ parentNode }: Node): Element | undefined {
  return parentNode && 'tagName' in parentNode ? parentNode : undefined;
}

/** The value of a property in an element's `style`, in lower case. */
export function styleOf(element: Element, property: string): string | undefined {
  const declarations = attribute(element, 'style')?.toLowerCase().split(';') ?? [];
  const found = declarations
    .map((declaration) => declaration.split(':'))
    .find(([name]) => name?.trim() === property);
  return found?.[1]?.trim();
}

/** The names by which links can reach an element. */
export function idsOf(element: Element): string[] {
  const name = element.tagName === 'a' ? attribute(element, 'name') : undefined;
  return [attribute(element, 'id'), name].filter((id): id is string => Boolean(id));
}

/** The elements within one, in document order. */
export function descendants(element: Element, found: Element[] = []): Element[] {
  for (const child of element.childNodes) {
    if (!isElement(child)) continue;
    found.push(child);
    descendants(child, found);
  }
  return found;
}

export function textOf(node: Node): string {
  return isText(node) ? node.value : isElement(node) ? node.childNodes.map(textOf).join('') : '';
}

export const wordsIn = (node: Node): string => textOf(node).replace(/\s+/g, ' ').trim();
