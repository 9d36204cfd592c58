import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import { IMPORT_LIMITS, tooDeep } from '../reader';
import { damaged } from './zip';

/** Names have no prefixes, so that the strict and transitional namespaces, under any prefix, read alike. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
  /** What stands directly within it. */
  readonly text: string;
}

export const NOTHING: Element = { name: '', attributes: {}, children: [], text: '' };

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function parsePart(path: string, text: string): Element {
  let root: XmlElement | null;
  try {
    root = parseXml(text).root;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(undefined) : damaged(`its part ${path} is not sound XML`);
  }
  return root ? convert(root, 0) : NOTHING;
}

function convert(element: XmlElement, depth: number): Element {
  if (depth > IMPORT_LIMITS.nesting * 2) throw tooDeep(undefined);
  const name = localName(element.name);
  const attributes: Record<string, string | undefined> = {};
  for (const key in element.attributes) attributes[localName(key)] = element.attributes[key];
  const children: Element[] = [];
  let text = '';
  for (const child of element.children) {
    if (child instanceof XmlElement) children.push(convert(child, depth + 1));
    else if (child instanceof XmlText) text += child.text;
  }
  // Its children say the same thing in different ways.
  if (name === 'AlternateContent') children.splice(1);
  return { name, attributes, children, text };
}

/** Follows a path of names, taking the first child of each. */
export function child(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((parent, name) => parent?.children.find((each) => each.name === name), element);
}

export const valueOf = (element: Element | undefined, ...path: string[]): string | undefined =>
  child(element, ...path)?.attributes.val;

export function integerOf(value: string | undefined): number | undefined {
  const number = Number.parseInt(value ?? '');
  return Number.isSafeInteger(number) ? number : undefined;
}

/** A property such as `b`, which is on unless its value turns it off. Nothing if it is not stated. */
export function switchOf(properties: Element | undefined, name: string): boolean | undefined {
  const property = child(properties, name);
  return property && !/^(0|false|off|none)$/.test(property.attributes.val ?? '');
}

/** The outermost elements with one of these names, however they are wrapped. */
export function findAll(root: Element | undefined, ...names: string[]): Element[] {
  const found: Element[] = [];
  const search = (element: Element): void => {
    if (names.includes(element.name)) found.push(element);
    else element.children.forEach(search);
  };
  root?.children.forEach(search);
  return found;
}

const CHARACTERS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['noBreakHyphen', '\u2011'],
]);

/** What a child of a run shows, if it is text. */
export function characterData({ name, text }: Element): string | undefined {
  return name === 't' || name === 'delText' ? text : CHARACTERS.get(name);
}

/** A line for each paragraph. */
export function plainTextOf(root: Element | undefined): string {
  const lineOf = (paragraph: Element): string =>
    findAll(paragraph, 't', 'delText', 'br', 'tab')
      .map((each) => characterData(each) ?? ' ')
      .join('');
  const paragraphs = findAll(root, 'p');
  return (paragraphs.length > 0 ? paragraphs : [root ?? NOTHING]).map(lineOf).join('\n').trim();
}
