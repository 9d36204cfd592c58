import { loadCodeColours } from '../../code/colours';
import { DESIGN_DIRECTIVES, type Theme } from '../../config/directives/design';
import { GENERAL_DIRECTIVES } from '../../config/directives/general';
import { Settings } from '../../config/settings';
import { type Diagnostic, Reporter } from '../../diagnostics/diagnostic';
import type { Document, FontFile } from '../../document/model';
import type { Host } from '../../host';
import { readIdentity } from '../../theme/identity';
import { type Design, readDesign, themeDefaults } from './design/design';
import type { FlowContext } from './flow/context';
import { FontLibrary, loadInputFaces } from './fonts/font-library';
import { SystemFaces } from './fonts/system-faces';
import { DOCUMENT, type Layout } from './model/page';
import { Book } from './pages/book';
import { ChapterCache } from './pages/chapter-cache';
import { LineCache, Typesetter } from './text/typesetter';
import { BOOK } from './themes/book';
import { CLASSIC } from './themes/classic';
import { MODERN } from './themes/modern';
import type { PageTheme } from './themes/theme';

const THEMES: Readonly<Record<Theme, PageTheme>> = { classic: CLASSIC, modern: MODERN, book: BOOK };

/** A design, with what it was read from and all that has been set in it. */
interface LoadedDesign {
  readonly signature: string;
  readonly fonts: readonly FontFile[];
  readonly design: Design;
  readonly report: Reporter;
  readonly chapters: ChapterCache;
  readonly lines: LineCache | undefined;
}

export interface SetBook {
  readonly book: Book;
  readonly design: Design;
  /** Those of the design, and of the parts of the book that have been set so far. */
  readonly diagnostics: () => readonly Diagnostic[];
}

/** Lays out one version of a document after another. While the design stays the same, it keeps what it has set. */
export class PageSetter {
  private loaded: LoadedDesign | undefined;
  private system: SystemFaces | undefined;

  /** Keeping paragraphs as well costs memory, and saves time when a chapter changes only in a number. */
  constructor(private readonly keeps: 'chapters' | 'paragraphs') {}

  async setBook(document: Document, host: Host): Promise<SetBook> {
    const { design, report, chapters, lines } = (this.loaded = await this.loadDesign(document, host));
    const colours = await loadCodeColours(document);
    const frame = { x: 0, width: design.dimensions.text.width, parent: DOCUMENT };
    const newContext = (): FlowContext => {
      const typesetter = new Typesetter(document, design, lines, design.direction, colours);
      return { ...design, document, typesetter, frame };
    };
    const book = new Book(newContext, THEMES[design.identity.theme], chapters);
    return { book, design, diagnostics: () => eachOnce([...report.diagnostics, ...book.diagnostics]) };
  }

  private async loadDesign({ settings: own, fonts }: Document, host: Host): Promise<LoadedDesign> {
    const signature = signatureOf(own);
    // The compile has already reported a logo that cannot be read.
    const identity = readIdentity(own, host, new Reporter());
    const known = this.loaded;
    // A problem with a directive has a place, which any edit may move.
    const isCurrent = known?.signature === signature && !known.report.diagnostics.some(({ span }) => span);
    if (isCurrent && areSameFonts(known.fonts, fonts))
      return { ...known, design: { ...known.design, identity } };

    const theme = THEMES[identity.theme];
    const defaults = themeDefaults(theme, own);
    const settings = new Settings([...defaults.all, ...own.all]);
    const language = languageOf(own);
    const system = (this.system =
      this.system?.language === language ? this.system : new SystemFaces(host, language));
    const report = new Reporter();
    const inputs = await loadInputFaces(fonts, report);
    const embedAll = settings.get('paper-embed-all-fonts');
    const library = new FontLibrary({ host, inputs, system, embedAll });
    const { direction } = own.locale;
    const style = theme.style(identity);
    const design = readDesign({ settings, defaults, identity, style, direction, library }, report);
    const lines = this.keeps === 'paragraphs' ? new LineCache() : undefined;
    return { signature, fonts, design, report, chapters: new ChapterCache(), lines };
  }
}

/** A warning about a character is given only where it first appears, whichever chapters have it. */
function eachOnce(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const all = new Reporter();
  const missing = new Set<string>();
  for (const diagnostic of diagnostics) {
    if (!missing.has(diagnostic.message)) all.add(diagnostic);
    if (diagnostic.code === 'missing-glyph') missing.add(diagnostic.message);
  }
  return all.diagnostics;
}

function languageOf(settings: Settings): string {
  return settings.locale.tag ?? (settings.get('html-lang') ?? '').replaceAll('_', '-');
}

/** The directives that bear on the layout. */
function signatureOf(settings: Settings): string {
  const bears = (key: string): boolean =>
    key.startsWith('paper-') ||
    key === 'pdf-standard' ||
    key in GENERAL_DIRECTIVES ||
    key in DESIGN_DIRECTIVES;
  const uses = settings.all.filter(({ key }) => bears(key));
  return JSON.stringify([
    languageOf(settings),
    ...uses.map(({ key, level, values }) => [key, level, values]),
  ]);
}

function areSameFonts(a: readonly FontFile[], b: readonly FontFile[]): boolean {
  const isSame = (font: FontFile, other: FontFile | undefined): boolean =>
    font.name === other?.name && Buffer.compare(font.bytes, other.bytes) === 0;
  return a.length === b.length && a.every((font, at) => isSame(font, b[at]));
}

function layoutOf({ book, design, diagnostics }: SetBook, document: Document): Layout {
  const { pageCount, romanPages, title, bookmarks, keywords } = book;
  const { subtitle, authors } = design.identity;
  return {
    ...design.dimensions.page,
    pages: {
      length: pageCount,
      *[Symbol.iterator]() {
        for (let number = 0; number < pageCount; number++) yield book.page(number);
      },
    },
    ...{ romanPages, title, subtitle, authors, bookmarks, keywords },
    // A manual typed wholly in ASCII is all but certain to be in English.
    language: languageOf(document.settings) || (document.typesNonAscii ? undefined : 'en'),
    direction: design.direction,
    isTwoSided: THEMES[design.identity.theme].isTwoSided,
    standards: design.settings.get('pdf-standard') ?? [],
    diagnostics: diagnostics(),
  };
}

/** What the writers have set for one document, through all its versions. */
interface History {
  readonly setter: PageSetter;
  /** A document shares its sections with its copies that name other output files. */
  last?: {
    readonly sections: Document['sections'];
    readonly signature: string;
    readonly layout: Promise<Layout>;
  };
}

const histories = new WeakMap<Document['lineage'], History>();

/** The layout for a writer. The paged formats of one document share it, and each reports its diagnostics. */
export async function layOut(document: Document, host: Host, report: Reporter): Promise<Layout> {
  const { lineage, sections } = document;
  const history = histories.get(lineage) ?? { setter: new PageSetter('chapters') };
  histories.set(lineage, history);
  const signature = signatureOf(document.settings);
  if (history.last?.sections !== sections || history.last.signature !== signature) {
    const layout = history.setter.setBook(document, host).then((set) => layoutOf(set, document));
    history.last = { sections, signature, layout };
  }
  const layout = await history.last.layout;
  for (const diagnostic of layout.diagnostics) report.add(diagnostic);
  return layout;
}
