import type { Host } from '../../../host';
import type { Face, Ligature } from './face';
import { withoutSpaces } from './names';
import { Sfnt, SfntTable } from './sfnt';
import { sfntFace } from './sfnt-face';
import { STANDARD_FAMILIES, standardFace } from './standard-faces';

/** A face that is not read until it is wanted. */
export interface KnownFace {
  readonly name: string;
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  open(): Face;
}

/** The bundled families that have the shapes and widths of the standard ones, and far more characters. */
export const TWINS: Readonly<Record<string, string>> = {
  Times: 'Tinos',
  Helvetica: 'Arimo',
  Courier: 'Cousine',
};

/** These come in one style each. They are there for symbols and rare letters. */
const DEJAVU_FAMILIES = ['DejaVu Serif', 'DejaVu Sans', 'DejaVu Sans Mono'];
const STYLES = ['Regular', 'Italic', 'Bold', 'BoldItalic'];
/** The families of the modern and book themes. Their semibold serves as their bold. */
const THEME_FAMILIES = ['Source Sans 3', 'Source Serif 4', 'Source Code Pro'];
/** The ligatures that their designers turn on. The f of Source Sans is drawn to clear an i or an l. */
const THEME_LIGATURES: Readonly<Record<string, readonly Ligature[]>> = {
  'Source Sans 3': ['ff'],
  'Source Serif 4': ['ff', 'fi', 'fl', 'ffi', 'ffl'],
};
const THEME_STYLES = ['Regular', 'Italic', 'SemiBold', 'SemiBoldItalic'];

/** The standard faces, then those that ship with Plaice. */
export function builtInFaces(host: Host): KnownFace[] {
  const known = (name: string, family: string, open: () => Face): KnownFace => ({
    name,
    family,
    bold: name.includes('Bold'),
    italic: /Italic|Oblique/.test(name),
    open,
  });
  const bundled = (name: string, family: string): KnownFace =>
    known(name, family, () => {
      const sfnt = new Sfnt(new SfntTable(host.readAsset(`dist/fonts/${name}.ttf`)), 0, 0);
      return sfntFace(sfnt, { family, bold: name.includes('Bold') }, THEME_LIGATURES[family]);
    });
  const inStyles = (styles: readonly string[]) => (family: string) =>
    styles.map((style) => bundled(`${withoutSpaces(family)}-${style}`, family));
  return [
    ...Object.entries(STANDARD_FAMILIES).flatMap(([family, members]) =>
      members.map((metrics) => known(metrics.name, family, () => standardFace(family, metrics))),
    ),
    ...Object.values(TWINS).flatMap(inStyles(STYLES)),
    ...THEME_FAMILIES.flatMap(inStyles(THEME_STYLES)),
    ...DEJAVU_FAMILIES.map((family) => bundled(withoutSpaces(family), family)),
  ];
}
