import type { Cluster, Face, PlacedGlyph } from './face';
import { type HarfBuzz, type ShapedGlyph, type ShapingItem, unitsPerEm } from './harfbuzz';
import type { Sfnt } from './sfnt';

/** For each offset in a word, the cluster that starts there, if one does. */
export type ShapedWord = readonly (Cluster | undefined)[];

/** Turns the words of scripts that need shaping into clusters, each word only once. */
export class WordShaper {
  private readonly words = new Map<Face, Map<string, ShapedWord>>();

  constructor(readonly harfBuzz: HarfBuzz) {}

  shape(face: Face, sfnt: Sfnt, item: ShapingItem): ShapedWord {
    const words = this.words.get(face) ?? new Map<string, ShapedWord>();
    const key = `${item.rightToLeft} ${item.start} ${item.end} ${item.text}`;
    let word = words.get(key);
    if (!word) this.words.set(face, words.set(key, (word = this.clustersOf(face, sfnt, item))));
    return word;
  }

  private clustersOf(face: Face, sfnt: Sfnt, item: ShapingItem): ShapedWord {
    const groups = new Map<number, ShapedGlyph[]>();
    for (const glyph of this.harfBuzz.shape(sfnt, item)) {
      const group = groups.get(glyph.cluster);
      if (group) group.push(glyph);
      else groups.set(glyph.cluster, [glyph]);
    }
    const starts = [...groups.keys()].sort((a, b) => a - b);
    const scale = 1000 / unitsPerEm(sfnt);
    const word = new Array<Cluster | undefined>(item.end - item.start).fill(undefined);

    starts.forEach((start, at) => {
      const text = item.text.slice(start, starts[at + 1] ?? item.end);
      const { glyphs, advance } = placed(groups.get(start) ?? []);
      // Readers reverse right-to-left text character by character, and would turn a cluster's letters round.
      // So each character gets a share of the width, and the last, which is leftmost, gets the glyphs.
      const parts = item.rightToLeft ? Array.from(text) : [text];
      const whole = Math.max(Math.round(advance * scale), 0);
      const share = Math.floor(whole / parts.length);
      let offset = start - item.start;
      parts.forEach((part, index) => {
        const isLast = index === parts.length - 1;
        const drawn = isLast ? { glyphs, advance: whole - share * index } : { glyphs: [], advance: share };
        word[offset] = face.cluster({ text: part, code: 0, ...drawn });
        offset += part.length;
      });
    });
    return word;
  }
}

function placed(shaped: readonly ShapedGlyph[]): { glyphs: PlacedGlyph[]; advance: number } {
  const glyphs: PlacedGlyph[] = [];
  let pen = 0;
  for (const { id, x, y, advance } of shaped) {
    glyphs.push({ id, x: pen + x, y });
    pen += advance;
  }
  return { glyphs, advance: pen };
}
