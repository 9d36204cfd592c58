import type { DirectiveUse, Settings } from '../../../config/settings';
import { DIRECTIVES } from '../../../config/table';
import type { Reporter } from '../../../diagnostics/diagnostic';
import { nearest } from '../../../diagnostics/nearest';
import { CODE_BITS, STYLE_BITS } from '../../runs';
import type { Face, Font } from '../fonts/face';
import type { FontLibrary } from '../fonts/font-library';
import { isStandardName } from '../fonts/standard-faces';

interface Faces {
  readonly normal: Face;
  readonly emphasis: Face;
  readonly code: Face;
  readonly strong: Face | undefined;
}

/** The fonts for one kind of text, at one size, in each of the styles that markup can ask for. */
export class Typeface {
  private readonly fonts: Font[] = [];

  constructor(
    readonly library: FontLibrary,
    private readonly faces: Faces,
    readonly size: number,
    /** The space between its lines. */
    readonly leading: number,
    /** Styles that all its text has. */
    private readonly always: number,
    private readonly codeSize: number,
  ) {}

  /** `style` is a set of `STYLE_BITS`. */
  font(style = 0): Font {
    return (this.fonts[style] ??= this.choose(style | this.always));
  }

  private choose(style: number): Font {
    const { library, faces, size } = this;
    const bold = (style & STYLE_BITS.strong) !== 0;
    const italic = (style & STYLE_BITS.emphasis) !== 0;
    if (style & CODE_BITS) return library.styled(library.font(faces.code, this.codeSize), { bold, italic });
    if (bold && faces.strong) return library.styled(library.font(faces.strong, size), { italic });
    return library.styled(library.font(italic ? faces.emphasis : faces.normal, size), { bold });
  }
}

export type TextKind = 'base' | 'code' | 'title' | 'chapter' | 'section';

interface Proportions {
  readonly leadingFor: (kind: TextKind, size: number) => number;
  /** The size of code within text, as a share of that text's. */
  readonly codeScale: number;
}

/** The typefaces that the directives choose. Each is made once, so they can be compared by identity. */
export class Typefaces {
  private readonly faces = new Map<string, Faces>();
  private readonly typefaces = new Map<string, Typeface>();

  constructor(
    private readonly library: FontLibrary,
    private readonly settings: Settings,
    private readonly report: Reporter,
    private readonly proportions: Proportions,
  ) {
    const use = settings.lastUse('paper-fallback-fonts');
    library.preferred = use?.values.flatMap((name) => this.find(name, use) ?? []) ?? [];
    // A misspelt name is a mistake even where no text happens to need the font.
    for (const each of settings.all.filter(
      ({ key }) => /^paper-.*-fonts$/.test(key) && DIRECTIVES[key].type.kind === 'list',
    )) {
      for (const name of each.values) this.find(name, each);
    }
  }

  get(kind: TextKind, size: number, { level = 0, style = 0 } = {}): Typeface {
    const key = `${kind} ${level} ${size} ${style}`;
    let typeface = this.typefaces.get(key);
    if (!typeface) {
      const { leadingFor, codeScale } = this.proportions;
      const codeSize = kind === 'code' || codeScale === 1 ? size : Math.round(size * codeScale * 4) / 4;
      const faces = this.facesOf(kind, level);
      typeface = new Typeface(this.library, faces, size, leadingFor(kind, size), style, codeSize);
      this.typefaces.set(key, typeface);
    }
    return typeface;
  }

  private facesOf(kind: TextKind, level: number): Faces {
    const known = this.faces.get(`${kind} ${level}`);
    if (known) return known;
    const key = `paper-${kind}-fonts` as const;
    const uses = kind === 'section' ? this.settings.usesAt(key, level) : this.settings.uses(key);
    const [first, second, third, fourth] = [0, 1, 2, 3].map((at) => {
      const chosen = uses.flatMap((use) => (use.values[at] ? (this.find(use.values[at], use) ?? []) : []));
      const initial = DIRECTIVES[key].default?.[at];
      return chosen.at(-1) ?? (initial ? this.library.named(initial) : undefined);
    });
    if (!first || !second || !third) throw new Error('a standard font is missing');
    const faces =
      kind === 'code'
        ? { strong: first, emphasis: second, normal: third, code: third }
        : { normal: first, emphasis: second, code: third, strong: fourth };
    this.faces.set(`${kind} ${level}`, faces);
    return faces;
  }

  private find(name: string, use: DirectiveUse): Face | undefined {
    if (!name) return undefined;
    const face = this.library.named(name);
    const span = use.directive?.values.find(({ text }) => text === name);
    if (!face) {
      const guess = nearest(name, this.library.names());
      this.report.error('unknown-font', span, {
        message: `font '${name}' is not recognised`,
        hint: guess
          ? `Did you mean ${guess}?`
          : 'Give its PostScript name, and install it or add its file to the inputs. --list-fonts shows the known names.',
        fixes: guess && span ? [{ title: `Change to ${guess}`, span, replacement: guess }] : [],
      });
    } else if (face.source.outlines.kind === 'resident' && !isStandardName(face.traits.name)) {
      this.report.warn('font-not-embedded', span, {
        message: `only the metrics of font '${name}' were given, so it is not embedded`,
        hint: 'Add its PFA or PFB file to the inputs, unless every reader has the font.',
      });
    }
    return face;
  }
}
