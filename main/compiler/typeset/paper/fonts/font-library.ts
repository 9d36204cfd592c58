import type { Reporter } from '../../../diagnostics/diagnostic';
import type { FontFile } from '../../../document/model';
import type { Host } from '../../../host';
import { HarfBuzz } from './harfbuzz';
import { isWide, scriptOf } from './scripts';
import { builtInFaces, type KnownFace, TWINS } from './built-in-faces';
import { Face, type Font } from './face';
import { withoutSpaces } from './names';
import type { SystemFaces } from './system-faces';
import { WordShaper } from './word-shaper';

export interface LibraryOptions {
  readonly host: Host;
  readonly inputs: readonly Face[];
  readonly system: SystemFaces;
  /** Whether the standard fonts give way to their bundled twins. */
  readonly embedAll: boolean;
}

export interface Emphasis {
  readonly bold?: boolean;
  readonly italic?: boolean;
}

const REPLACEMENT_CHARACTER = 0xfffd;

/** The faces of the font files among the inputs. Their readers are loaded only if there are any. */
export async function loadInputFaces(files: readonly FontFile[], report: Reporter): Promise<Face[]> {
  return files.length > 0 ? (await import('./input-faces')).readInputFaces(files, report) : [];
}

/** Finds fonts by name, by style and by the character that they must show. */
export class FontLibrary {
  /** The faces that the author wants tried first for a missing character. */
  preferred: readonly Face[] = [];
  readonly shaper: WordShaper;
  readonly host: Host;
  /** The document's, as a tag such as de-CH. Empty if it names none. */
  readonly language: string;
  private readonly known: readonly KnownFace[];
  private readonly system: SystemFaces;
  private readonly opened = new Map<KnownFace, Face>();
  private readonly fonts = new Map<Face, Map<string, Font>>();
  private readonly fallbacks = new Map<Font, Map<number, Font | undefined>>();
  private placeholder: Face | undefined;

  constructor(private readonly options: LibraryOptions) {
    const inputs = options.inputs.map((face) => ({ ...face.traits, open: () => face }));
    this.known = [...inputs, ...builtInFaces(options.host)];
    this.system = options.system;
    this.host = options.host;
    this.language = options.system.language;
    this.shaper = new WordShaper(new HarfBuzz(this.host, this.language));
  }

  /** Of every face but the installed ones. */
  names(): string[] {
    return [...new Set(this.known.map(({ name }) => name))];
  }

  named(given: string): Face | undefined {
    const name = withoutSpaces(given);
    const known = this.known.find((each) => each.name === name);
    if (!known) return this.system.named(name);
    const face = this.open(known);
    const isReplaced = this.options.embedAll && face.source.outlines.kind === 'resident';
    return (isReplaced && this.member(TWINS[known.family], known)) || face;
  }

  /** The one object for this face, size and imitation, so that fonts can be compared by identity. */
  font(face: Face, size: number, embolden = false, slant = false): Font {
    const fonts = this.fonts.get(face) ?? new Map<string, Font>();
    const key = `${size} ${embolden} ${slant}`;
    const font = fonts.get(key) ?? { face, size, embolden, slant };
    this.fonts.set(face, fonts.set(key, font));
    return font;
  }

  /** `font` made bold or italic: by another member of its family if there is one, or else by imitation. */
  styled(font: Font, emphasis: Emphasis): Font {
    const own = emphasisOf(font);
    const wanted = { bold: own.bold || emphasis.bold, italic: own.italic || emphasis.italic };
    if (own.bold === !!wanted.bold && own.italic === !!wanted.italic) return font;
    return this.imitate(this.member(font.face.traits.family, wanted) ?? font.face, font.size, wanted);
  }

  /** The font most like `font` that has a character. */
  covering(font: Font, code: number): Font | undefined {
    if (font.face.has(code)) return font;
    const found = this.fallbacks.get(font) ?? new Map<number, Font | undefined>();
    if (!found.has(code)) this.fallbacks.set(font, found.set(code, this.findFallback(font, code)));
    return found.get(code);
  }

  /** A font that shows every character as a replacement mark, while copying still gives the character. */
  placeholderFor({ size }: Font): Font {
    const marked = this.member('DejaVu Sans', {})?.source;
    if (!marked) throw new Error('the bundled fonts are damaged');
    this.placeholder ??= new Face({
      traits: marked.traits,
      outlines: marked.outlines,
      ligatures: [],
      glyphOf: () => marked.glyphOf?.(REPLACEMENT_CHARACTER) ?? 0,
      width: () => marked.width(REPLACEMENT_CHARACTER),
      kern: () => 0,
    });
    return this.font(this.placeholder, size);
  }

  private findFallback(font: Font, code: number): Font | undefined {
    const wanted = emphasisOf(font);
    for (const face of this.candidates(font, code)) {
      if (!face?.has(code)) continue;
      const member = this.member(face.traits.family, wanted);
      return this.imitate(member?.has(code) ? member : face, font.size, wanted);
    }
    return undefined;
  }

  private *candidates(font: Font, code: number): Generator<Face | undefined> {
    const { family, fixedPitch, serif } = font.face.traits;
    const wanted = emphasisOf(font);
    const ownTwin = TWINS[family];
    const bundled = [
      TWINS[fixedPitch ? 'Courier' : serif ? 'Times' : 'Helvetica'],
      fixedPitch ? 'DejaVu Sans Mono' : serif ? 'DejaVu Serif' : 'DejaVu Sans',
    ];
    const inputs = this.options.inputs.filter(({ source }) => source.outlines.kind !== 'resident');
    // Source Code Pro has Greek and Cyrillic only in its upright styles.
    if (fixedPitch && wanted.italic && !ownTwin) yield this.member(family, { bold: wanted.bold });
    // The bundled fonts have some of these scripts, but a font that was made for one serves it far better.
    const script = scriptOf(code);
    if (script) {
      yield* this.preferred;
      yield* inputs;
      // Code keeps its columns if it can.
      if (fixedPitch) yield this.member(TWINS.Courier, wanted);
      yield this.system.forScript(script, code, { serif: serif && !fixedPitch, bold: wanted.bold });
    }
    // A twin is the same design, so it comes before even the author's choice.
    if (!isWide(code)) yield this.member(ownTwin, wanted);
    yield* this.preferred;
    if (!isWide(code)) for (const each of bundled) yield this.member(each, wanted) ?? this.member(each, {});
    yield* inputs;
    if (!isWide(code)) yield this.member('DejaVu Sans', {});
    yield this.system.covering(code);
  }

  private member(family: string | undefined, emphasis: Emphasis): Face | undefined {
    const known = this.known.find(
      (each) => each.family === family && each.bold === !!emphasis.bold && each.italic === !!emphasis.italic,
    );
    return known && this.open(known);
  }

  private imitate(face: Face, size: number, { bold = false, italic = false }: Emphasis): Font {
    return this.font(face, size, bold && !face.traits.bold, italic && !face.traits.italic);
  }

  private open(known: KnownFace): Face {
    const face = this.opened.get(known) ?? known.open();
    this.opened.set(known, face);
    return face;
  }
}

function emphasisOf({ face, embolden, slant }: Font): Required<Emphasis> {
  return { bold: embolden || face.traits.bold, italic: slant || face.traits.italic };
}
