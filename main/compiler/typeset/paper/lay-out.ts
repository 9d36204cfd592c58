import { GENERAL_DIRECTIVES } from '../../config/directives/general';
import type { Settings } from '../../config/settings';
import { Reporter } from '../../diagnostics/diagnostic';
import type { Document, FontFile } from '../../document/model';
import type { Host } from '../../host';
import { type Design, readDesign } from './design/design';
import { Destinations } from './flow/context';
import { FontLibrary, loadInputFaces } from './fonts/font-library';
import { SystemFaces } from './fonts/system-faces';
import type { Layout } from './model/page';
import { Book } from './pages/book';
import { LineCache, Typesetter } from './text/typesetter';

/** A design, with what it was read from and the lines that have been set in it. */
interface LoadedDesign {
  readonly signature: string;
  readonly fonts: readonly FontFile[];
  readonly design: Design;
  readonly report: Reporter;
  /** Absent when nothing will be laid out a second time. */
  readonly cache: LineCache | undefined;
}

/** Lays documents out. While the directives and fonts stay the same, it keeps the fonts and the set lines. */
export class PageSetter {
  private loaded: LoadedDesign | undefined;
  private system: SystemFaces | undefined;

  constructor(private readonly use: 'once' | 'repeated') {}

  async layOut(document: Document, host: Host): Promise<Layout> {
    const { design, report, cache } = (this.loaded = await this.loadDesign(document, host));
    const { text, page } = design.dimensions;
    const typesetter = new Typesetter(document, design, cache);
    const frame = { x: 0, width: text.width, parent: { role: 'Document', parent: undefined } };
    const keywords = new Destinations<string>();
    const { pages, title, bookmarks } = new Book({ ...design, document, typesetter, frame, keywords });
    const all = new Reporter();
    for (const diagnostic of [...report.diagnostics, ...typesetter.diagnostics]) all.add(diagnostic);
    // A manual typed wholly in ASCII is all but certain to be in English.
    const language = languageOf(document.settings) || (document.typesNonAscii ? undefined : 'en');
    return {
      ...page,
      pages,
      title,
      language,
      bookmarks,
      keywords: keywords.all,
      diagnostics: all.diagnostics,
    };
  }

  private async loadDesign({ settings, fonts }: Document, host: Host): Promise<LoadedDesign> {
    const signature = signatureOf(settings);
    const known = this.loaded;
    // A problem with a directive has a place, which any edit may move.
    const isCurrent = known?.signature === signature && !known.report.diagnostics.some(({ span }) => span);
    if (isCurrent && areSameFonts(known.fonts, fonts)) return known;

    const language = languageOf(settings);
    const system = (this.system =
      this.system?.language === language ? this.system : new SystemFaces(host, language));
    const report = new Reporter();
    const inputs = await loadInputFaces(fonts, report);
    const library = new FontLibrary({
      host,
      inputs,
      system,
      embedAll: settings.get('paper-embed-all-fonts'),
    });
    const cache = this.use === 'repeated' ? new LineCache() : undefined;
    return { signature, fonts, report, cache, design: readDesign(settings, library, report) };
  }
}

function languageOf(settings: Settings): string {
  return (settings.get('language') ?? settings.get('html-lang') ?? '').replaceAll('_', '-');
}

/** The directives that bear on the layout: those of the whole document, and the `paper-` ones. */
function signatureOf(settings: Settings): string {
  const uses = settings.all.filter(({ key }) => key in GENERAL_DIRECTIVES || key.startsWith('paper-'));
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

/** A cache, keyed by the sections since a document shares them with its copies that name other output files. */
const layouts = new WeakMap<Document['sections'], { signature: string; layout: Promise<Layout> }>();

/** The layout for a writer. The paged formats of one document share it, and each reports its diagnostics. */
export async function layOut(document: Document, host: Host, report: Reporter): Promise<Layout> {
  const signature = signatureOf(document.settings);
  let known = layouts.get(document.sections);
  if (known?.signature !== signature) {
    layouts.set(
      document.sections,
      (known = { signature, layout: new PageSetter('once').layOut(document, host) }),
    );
  }
  const layout = await known.layout;
  for (const diagnostic of layout.diagnostics) report.add(diagnostic);
  return layout;
}
