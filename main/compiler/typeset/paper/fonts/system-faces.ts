import type { Host } from '../../../host';
import type { Face } from './face';
import { FontError } from './names';
import type { Script } from './scripts';
import { FIELDS, readSfnts, type Sfnt, SfntTable } from './sfnt';
import { sfntFace } from './sfnt-face';
import { characterMap } from './sfnt-lookups';

/** The usual fonts of Linux, Windows and macOS for each language, by file or font name. */
const USUAL_FONTS: Readonly<Record<string, RegExp>> = {
  zh: /CJK-?sc|(sans|serif)SC\b|wqy|wenquanyi|msyh|simsun|pingfang|songti|hiragino.?sans.?gb/i,
  'zh-hant': /CJK-?tc|(sans|serif)TC\b|msjh|mingliu|uming|pingfang/i,
  ja: /CJK-?jp|(sans|serif)JP\b|ipa(ex)?[gm]|takao|yugoth|meiryo|msgothic|msmincho|hira|ヒラギノ/i,
  ko: /CJK-?kr|(sans|serif)KR\b|nanum|malgun|gulim|batang|applesdgothic/i,
};
const EAST_ASIAN = /CJK|sourcehan|fallback|unicode/i;
const STYLED = /bold|italic|oblique|light|thin|black|heavy|medium|mono|(bd|bi)\./i;
const BOLD = /-bold\.|(bd|b)\.tt/i;
const EMBEDDING = { mask: 0xf, restricted: 2 };

const fileName = (path: string): string => path.replace(/^.*[\\/]/, '');
const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** What is kept of a font that has been looked at, so that its file need not stay in memory. */
interface Summary {
  readonly path: string;
  readonly index: number;
  readonly name: string;
  readonly glyphOf: (code: number) => number;
}

/** The installed fonts. Files are read one at a time, the likeliest first, until one serves. */
export class SystemFaces {
  private readonly summaries = new Map<string, Summary[]>();
  private readonly opened: Face[] = [];
  private readonly unusable = new Set<Summary>();
  private readonly byScript = new Map<string, readonly string[]>();
  private readonly usual: RegExp | undefined;
  private likeliest: readonly string[] | undefined;

  constructor(
    private readonly host: Host,
    readonly language: string,
  ) {
    const tag = language.toLowerCase();
    this.usual = USUAL_FONTS[/^zh-(hant|tw|hk|mo)/.test(tag) ? 'zh-hant' : tag.slice(0, 2)] ?? USUAL_FONTS.zh;
  }

  named(name: string): Face | undefined {
    const stem = letters(name).slice(0, 5);
    const rank = (path: string): number => Number(letters(fileName(path)).startsWith(stem));
    return this.find(this.ranked(rank), (summary) => summary.name === name);
  }

  covering(code: number): Face | undefined {
    const face = this.opened.find((each) => each.has(code));
    return (
      face ??
      this.find((this.likeliest ??= this.ranked(this.rank)), (summary) => summary.glyphOf(code) > 0, code)
    );
  }

  /** The installed font that was made for a script and goes best with text of a style. */
  forScript(
    script: Script,
    code: number,
    { serif, bold }: { serif: boolean; bold: boolean },
  ): Face | undefined {
    const noto = (styles: string): RegExp => new RegExp(`^Noto(${styles})${script.name}[-.[]`);
    const [serifNoto, sansNoto] = [noto('Serif|Naskh'), noto('Sans')];
    const families = [script.usualFonts, ...(serif ? [sansNoto, serifNoto] : [serifNoto, sansNoto])];
    const rank = (path: string): number => {
      const name = fileName(path);
      const family = Math.max(...families.map((each, at) => (each.test(name) ? at + 1 : 0)));
      const isPlain = !STYLED.test(name) && !BOLD.test(name) && !/condensed/i.test(name);
      return family && family * 3 + (bold && BOLD.test(name) ? 2 : Number(isPlain));
    };
    const key = `${script.name} ${serif} ${bold}`;
    const paths = this.byScript.get(key) ?? this.ranked(rank).filter((path) => rank(path) > 0);
    this.byScript.set(key, paths);
    return this.find(paths, (summary) => summary.glyphOf(code) > 0, code);
  }

  private readonly rank = (path: string): number => {
    const name = fileName(path);
    const isEastAsian = EAST_ASIAN.test(name) || Object.values(USUAL_FONTS).some((usual) => usual.test(name));
    return Number(!STYLED.test(name)) * 4 + Number(this.usual?.test(name) ?? false) * 2 + Number(isEastAsian);
  };

  private ranked(rank: (path: string) => number): string[] {
    const ranked = this.host.systemFonts().map((path) => ({ path, rank: rank(path) }));
    return ranked.sort((a, b) => b.rank - a.rank).map(({ path }) => path);
  }

  private find(
    paths: readonly string[],
    suits: (summary: Summary) => boolean,
    code?: number,
  ): Face | undefined {
    for (const path of paths) {
      for (const summary of this.summariesOf(path)) {
        const face = !this.unusable.has(summary) && suits(summary) ? this.open(summary) : undefined;
        if (face && (code === undefined || face.has(code))) return face;
      }
    }
    return undefined;
  }

  private open(summary: Summary): Face | undefined {
    const known = this.opened.find(({ traits }) => traits.name === summary.name);
    if (known) return known;
    const sfnt = this.read(summary.path)[summary.index];
    const face = sfnt && unlessFontError(() => sfntFace(sfnt));
    if (face) this.opened.push(face);
    else this.unusable.add(summary);
    return face;
  }

  private summariesOf(path: string): Summary[] {
    let summaries = this.summaries.get(path);
    if (summaries) return summaries;
    summaries = this.read(path)
      .filter(
        (sfnt) => (sfnt.optional('OS/2').uint16(FIELDS.os2.fsType) & EMBEDDING.mask) !== EMBEDDING.restricted,
      )
      .flatMap((sfnt) => {
        const cmap = new SfntTable(new Uint8Array(sfnt.optional('cmap').bytes));
        const glyphOf = unlessFontError(() => characterMap(cmap));
        return glyphOf ? [{ path, index: sfnt.index, name: sfnt.postScriptName(), glyphOf }] : [];
      })
      // A collection may hold one font for each language.
      .sort((a, b) => this.rank(b.name) - this.rank(a.name));
    this.summaries.set(path, summaries);
    return summaries;
  }

  /** An installed font that cannot be read is no fault of the document's. */
  private read(path: string): Sfnt[] {
    try {
      return readSfnts(this.host.readSystemFont(path));
    } catch {
      return [];
    }
  }
}

function unlessFontError<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FontError) return undefined;
    throw error;
  }
}
