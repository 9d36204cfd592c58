// Chooses the fonts for an SVG's text. The bundled ones come first, so that every machine draws the same picture.
import type { Host } from '../../host';
import { descendants, type Element, textOf, writeXml } from './xml';

/** The characters, of those given, that a font file has. */
export type Coverage = (font: Uint8Array, characters: readonly string[]) => string[];

export interface SvgFonts {
  readonly files: Uint8Array[];
  /** The characters that no font has. */
  readonly missing: readonly string[];
}

/** The family that stands in for each name that it matches. The last three have the widths of Courier, Arial and Times. */
const STAND_INS: readonly (readonly [names: RegExp, family: string])[] = [
  [/^dejavu sans$|^verdana$|^bitstream vera sans$/i, 'DejaVu Sans'],
  [/^source sans/i, 'Source Sans 3'],
  [/^source serif/i, 'Source Serif 4'],
  [/mono|courier|consolas|menlo|code|cousine/i, 'Cousine'],
  [/sans|arial|helvetica|system-ui|segoe|roboto|tahoma|calibri|trebuchet|arimo/i, 'Arimo'],
  [/serif|times|georgia|cambria|garamond|palatino|tinos/i, 'Tinos'],
];
const UNKNOWN_FAMILY = 'Arimo';
/** Browsers set text that names no family in Times. */
export const DEFAULT_FAMILY = 'Tinos';
/** It has the most characters. */
const FALLBACK_FAMILY = 'DejaVu Sans';
const FONT_SHORTHAND = /(?<![\w-])font\s*:([^;}]{0,60}?)([\d.]+(?:px|pt|em|%))(?:\s*\/\s*\S+)?\s([^;}]*)/g;

function fileNames(family: string): string[] {
  const stem = family.replaceAll(' ', '');
  if (family === FALLBACK_FAMILY) return [stem];
  const bold = family.startsWith('Source') ? 'SemiBold' : 'Bold';
  return ['Regular', 'Italic', bold, `${bold}Italic`].map((style) => `${stem}-${style}`);
}

function standIn(families: string): string {
  if (families.trim() === 'inherit') return 'inherit';
  const names = families.split(',').map((name) => name.replace(/["']/g, '').trim());
  const found = names.flatMap((name) => STAND_INS.find(([pattern]) => pattern.test(name))?.[1] ?? []);
  return `'${found[0] ?? UNKNOWN_FAMILY}'`;
}

/** resvg does not read the `font` shorthand. */
function restyle(css: string): string {
  return css
    .replace(FONT_SHORTHAND, (_, manner: string, size: string, families: string) => {
      const style = /italic|oblique/.exec(manner)?.[0] ?? 'normal';
      const weight = /bold|\d00/.exec(manner)?.[0] ?? 'normal';
      return `font-style:${style};font-weight:${weight};font-size:${size};font-family:${families}`;
    })
    .replace(
      /(?<![\w-])font-family\s*:([^;}]*)/g,
      (_, families: string) => `font-family:${standIn(families)}`,
    );
}

/** The same picture, with a bundled family in place of each that it names. */
export function withBundledFamilies(element: Element): Element {
  if (element.name === 'style') return { ...element, children: [restyle(textOf(element))] };
  const { style, 'font-family': families } = element.attributes;
  return {
    name: element.name,
    attributes: {
      ...element.attributes,
      style: style && restyle(style),
      'font-family': families && standIn(families),
    },
    children: element.children.map((child) =>
      typeof child === 'string' ? child : withBundledFamilies(child),
    ),
  };
}

/** Installed fonts are read only for characters that the bundled ones lack. */
export function fontsFor(svg: Element, host: Host, coverage: Coverage): SvgFonts {
  const text = descendants(svg)
    .filter(({ name }) => name === 'text')
    .map(textOf)
    .join('');
  if (text.trim() === '') return { files: [], missing: [] };
  const source = writeXml(svg);
  const named = STAND_INS.map(([, family]) => family).filter((family) => source.includes(family));
  const files = [...new Set([DEFAULT_FAMILY, ...named, FALLBACK_FAMILY])]
    .flatMap(fileNames)
    .map((name) => host.readAsset(`dist/fonts/${name}.ttf`));
  const missing = new Set(text.match(/[^\0-\xff\s\p{Default_Ignorable_Code_Point}]/gu));
  const supplies = (font: Uint8Array): boolean =>
    missing.size > 0 && coverage(font, [...missing]).map((each) => missing.delete(each)).length > 0;
  files.forEach(supplies);
  for (const path of missing.size > 0 ? likeliestFirst(host.systemFonts()) : []) {
    const font = readIfPossible(path, host);
    if (font && supplies(font)) files.push(font);
    if (missing.size === 0) break;
  }
  return { files, missing: [...missing] };
}

function likeliestFirst(paths: readonly string[]): string[] {
  const rank = (path: string): number =>
    /bold|italic|light|thin|black/i.test(path) ? 2 : /cjk/i.test(path) ? 0 : 1;
  return [...paths].sort((a, b) => rank(a) - rank(b));
}

function readIfPossible(path: string, host: Host): Uint8Array | undefined {
  try {
    return host.readSystemFont(path);
  } catch {
    return undefined;
  }
}
