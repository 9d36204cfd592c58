import type * as ParseXml from '@rgrove/parse-xml';
import { LIMITS } from '../../limits';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly (Element | string)[];
}

/** Illustrator declares entities for its namespaces. Only those that stand for plain text are honoured. */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<&]*)"|'([^'<&]*)')/g;

/** The root element, without comments or instructions. Throws an `Error` that says what is wrong. */
export function readXml(text: string): Element {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- A manual with no SVG need not load it.
  const { parseXml, XmlElement, XmlText } = require('@rgrove/parse-xml') as typeof ParseXml;
  const convert = ({ name, attributes, children }: ParseXml.XmlElement, depth: number): Element => {
    if (depth > LIMITS.nesting) throw new RangeError();
    return {
      name,
      attributes,
      children: children.flatMap((child) =>
        child instanceof XmlElement ? convert(child, depth + 1) : child instanceof XmlText ? child.text : [],
      ),
    };
  };
  try {
    const { root } = parseXml(text, { resolveUndefinedEntity: entityResolver(text) });
    if (!root) throw new Error('it is empty');
    return convert(root, 1);
  } catch (error) {
    const message =
      error instanceof RangeError
        ? `its elements nest more than ${LIMITS.nesting} deep`
        : `its XML cannot be read: ${(error as Error).message.split('\n')[0]}`;
    throw new Error(message, { cause: error });
  }
}

function entityResolver(text: string): (reference: string) => string | undefined {
  const entities = new Map(
    Array.from(text.matchAll(PLAIN_ENTITY), ([, name, double, single]) => [`&${name};`, double ?? single]),
  );
  let size = text.length;
  return (reference) => {
    const value = entities.get(reference);
    size += value?.length ?? 0;
    if (size > LIMITS.svgSize) throw new Error(`its entities expand to more than ${LIMITS.svgSize} bytes`);
    return value;
  };
}

export function writeXml(node: Element | string): string {
  if (typeof node === 'string') return escape(node, /[&<>]/g);
  const { name, attributes, children } = node;
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value, /[&<>"]/g)}"`,
  );
  const start = name + pairs.join('');
  return children.length > 0 ? `<${start}>${children.map(writeXml).join('')}</${name}>` : `<${start}/>`;
}

function escape(text: string, marks: RegExp): string {
  return text.replace(marks, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function childElements({ children }: Element): Element[] {
  return children.filter((child) => typeof child !== 'string');
}

/** The element and all within it, in document order. */
export function descendants(root: Element, found: Element[] = []): Element[] {
  found.push(root);
  for (const child of childElements(root)) descendants(child, found);
  return found;
}

export function textOf({ children }: Element): string {
  return children.map((child) => (typeof child === 'string' ? child : textOf(child))).join('');
}

/** Finds what a `#name` or `url(#name)` refers to. */
export type Definitions = (reference: string | undefined) => Element | undefined;

export function definitionsOf(root: Element): Definitions {
  const named = new Map(
    descendants(root)
      .reverse()
      .map((element) => [element.attributes.id, element]),
  );
  return (reference) => {
    const [, bare, inUrl] = /^#(.+)|^url\(["']?#(.+?)["']?\)$/.exec(reference ?? '') ?? [];
    return (bare ?? inUrl) ? named.get(bare ?? inUrl) : undefined;
  };
}

export function numbersIn(text = ''): number[] {
  return (text.match(/[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi) ?? []).map(Number);
}
