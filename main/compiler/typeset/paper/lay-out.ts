import type { Settings } from '../../config/settings';
import { Reporter } from '../../diagnostics/diagnostic';
import type { Document, FontFile } from '../../document/model';
import type { Host } from '../../host';
import type { WriterContext } from '../../formats/writer';
import { type Design, readDesign } from './design';
import { Destinations } from './flow/context';
import type { Face } from './fonts/face';
import { FontLibrary } from './fonts/font-library';
import { withFontkit } from './fonts/fontkit';
import { SystemFaces } from './fonts/system-faces';
import type { Layout } from './model';
import { Book } from './pages/book';
import { SetText, Typesetter } from './text/typesetter';

interface Prepared {
  readonly signature: string;
  readonly fonts: readonly FontFile[];
  readonly design: Design;
  readonly report: Reporter;
}

/** Lays documents out. While the directives and fonts stay the same, it keeps the fonts and the set lines. */
export class PageSetter {
  private prepared: Prepared | undefined;
  private system: SystemFaces | undefined;

  constructor(private readonly use: 'once' | 'repeated') {}

  async layOut(document: Document, host: Host): Promise<Layout> {
    const { design, report } = (this.prepared = await this.prepare(document, host));
    const { text, page } = design.dimensions;
    return withFontkit(() => {
      const typesetter = new Typesetter(document, design);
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
    });
  }

  private async prepare({ settings, fonts }: Document, host: Host): Promise<Prepared> {
    const signature = signatureOf(settings);
    const known = this.prepared;
    // A problem with a directive has a place, which any edit may move.
    const isCurrent = known?.signature === signature && !known.report.diagnostics.some(({ span }) => span);
    if (isCurrent && areSameFonts(known.fonts, fonts)) return known;

    const language = languageOf(settings);
    const system = (this.system =
      this.system?.language === language ? this.system : new SystemFaces(host, language));
    const reader = fonts.length > 0 ? await import('./fonts/input-faces') : undefined;
    return withFontkit(() => {
      const report = new Reporter();
      const inputs: Face[] = reader?.readInputFaces(fonts, report) ?? [];

      const library = new FontLibrary({
        host,
        inputs,
        system,
        embedAll: settings.get('paper-embed-all-fonts'),
      });
      const setText = this.use === 'repeated' ? new SetText() : undefined;
      return { signature, fonts, report, design: readDesign(settings, library, setText, report) };
    });
  }
}

function languageOf(settings: Settings): string {
  return (settings.get('language') ?? settings.get('html-lang') ?? '').replaceAll('_', '-');
}

/** The directives that bear on the layout. */
function signatureOf(settings: Settings): string {
  const uses = settings.all.filter(
    ({ key }) => !/^(text|html|chm|man|info|winhelp|pdf|ps|site|epub|markdown)-/.test(key),
  );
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

/** Keyed by a part of the document that its copies with other file names share. */
const layouts = new WeakMap<Document['sections'], { signature: string; layout: Promise<Layout> }>();

/** The layout for a writer. PDF and PostScript of one document share it, and each reports its diagnostics. */
export async function layOut(document: Document, { host, report }: WriterContext): Promise<Layout> {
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
