import { CffOutlines } from './cff-outlines';
import { Face, type FaceTraits, type Ligature } from './face';
import { FontError, isPlainName, soundsSerif } from './names';
import { openInFontkit } from './fontkit';
import { FIELDS, NAME_IDS, type Sfnt } from './sfnt';
import { characterMap, kerningPairs } from './sfnt-lookups';
import { TrueTypeOutlines } from './truetype-outlines';

const { head, hhea, maxp, os2, post } = FIELDS;
const MAC_STYLE = { bold: 1, italic: 2 };

/** The face of a TrueType or OpenType font. `known` overrides what the font says of itself. */
export function sfntFace(sfnt: Sfnt, known: Partial<FaceTraits> = {}, ligatures?: readonly Ligature[]): Face {
  const unitsPerEm = sfnt.required('head', head.size).uint16(head.unitsPerEm);
  if (unitsPerEm < 16) throw new FontError("has a damaged 'head' table");
  const scale = 1000 / unitsPerEm;
  const glyphCount = sfnt.required('maxp', maxp.size).uint16(maxp.numGlyphs);
  const metricsCount = sfnt.required('hhea', hhea.size).uint16(hhea.numberOfHMetrics);
  const metrics = sfnt.required('hmtx', Math.max(metricsCount, 1) * 4);
  const traits = { ...traitsOf(sfnt, scale), ...known };
  const glyphOf = characterMap(sfnt.required('cmap'));
  const advanceOf = (glyph: number): number => metrics.uint16(Math.min(glyph, metricsCount - 1) * 4);

  const curves = sfnt.has('CFF ') || sfnt.has('CFF2') ? openInFontkit(sfnt) : undefined;
  const outlines = curves ? new CffOutlines(curves, traits) : new TrueTypeOutlines(sfnt, advanceOf);
  const pairs = kerningPairs(sfnt.optional('kern'));

  return new Face({
    traits,
    outlines,
    sfnt,
    ligatures,
    glyphOf,
    width(code) {
      const glyph = glyphOf(code);
      return glyph > 0 && glyph < glyphCount && outlines.canDraw(glyph)
        ? advanceOf(glyph) * scale
        : undefined;
    },
    kern(left, right) {
      if (pairs) return pairs(glyphOf(left), glyphOf(right)) * scale;
      return sfnt.has('GPOS') ? undefined : 0;
    },
  });
}

function traitsOf(sfnt: Sfnt, scale: number): FaceTraits {
  const name = sfnt.postScriptName();
  if (!isPlainName(name)) throw new FontError('has no usable PostScript name');
  const length = (tag: string, field: number): number => Math.round(sfnt.optional(tag).int16(field) * scale);
  const style = sfnt.optional('head').uint16(head.macStyle);
  return {
    name,
    family: sfnt.name(NAME_IDS.family) || name,
    bold: (style & MAC_STYLE.bold) !== 0,
    italic: (style & MAC_STYLE.italic) !== 0,
    fixedPitch: sfnt.optional('post').uint32(post.isFixedPitch) !== 0,
    serif: soundsSerif(name),
    bounds: [0, 2, 4, 6].map((at) => length('head', head.xMin + at)),
    ascent: length('hhea', hhea.ascender),
    descent: length('hhea', hhea.descender),
    capHeight: length('OS/2', os2.sCapHeight) || 700,
  };
}
