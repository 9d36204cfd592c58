import type { DesignPages, DraftDocument } from '../../../../shared/ipc/document';
import { Compiler, readSource } from '../../../compiler/compile';
import { THEMES } from '../../../compiler/config/directives/design';
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic';
import { plainText } from '../../../compiler/document/plain-text';
import { type PdfPreview, PdfPreviewer } from '../../../compiler/formats/pdf/pdf-preview';
import type { Compiled } from '../../live/compiled';
import { Drafts } from './drafts';

const PROSE =
  'A theme decides the type, the cover, the headings and the look of tables, notes and code. ' +
  'Your own words stay as they are, so you can change it at any time. ';

/** Short enough to set in every theme at each change, whatever the length of the manual. */
const SPECIMEN_CHAPTER = String.raw`\C{start} Getting started

${PROSE.repeat(3)}

\H{steps} First steps

${PROSE.repeat(2)}

\c $ tool --help
\c Usage: tool [options] file

\note{${PROSE}}

\H{options} Options

\table{
\th Option \| Meaning
\tr \c{--quiet} \| Prints nothing
\tr \c{--all} \| Acts on every file
}

${PROSE.repeat(3)}
`;

async function pagesAt(
  preview: PdfPreview,
  numbers: readonly number[],
  found: readonly Diagnostic[] = [],
): Promise<DesignPages> {
  const pages = [];
  for (const number of numbers) if (preview.has(number)) pages.push(await preview.render([number]));
  const errors = [...found, ...preview.diagnostics].filter(({ severity }) => severity === 'error');
  const { pageCount, width } = preview;
  return { pages, pageCount, width, errors: errors.map(({ message }) => message) };
}

/** Pages from the PDF writer, for settings that are not saved yet. */
export class DesignPreviews {
  private readonly previewer = new PdfPreviewer();
  private readonly specimens = THEMES.map((theme) => ({ theme, previewer: new PdfPreviewer() }));

  async pagesOf(draft: DraftDocument, page: number, compiled: Compiled): Promise<DesignPages> {
    const { document, diagnostics } = compiled.keep(Drafts).compile(draft, 'pdf', compiled);
    const preview = await this.previewer.update(document, compiled.host);
    const first = Math.max(0, Math.min(page, preview.pageCount - 1));
    // The editor already shows what is wrong in the sources.
    const ofSettings = diagnostics.filter(({ span }) => !span);
    return pagesAt(preview, [first, first + 1], ofSettings);
  }

  async themesOf(draft: DraftDocument, compiled: Compiled): Promise<Record<string, DesignPages>> {
    const { host } = compiled;
    const { document: own } = compiled.keep(Drafts).compile(draft, 'pdf', compiled);
    const title = own.titles[0] ? plainText(own.titles[0].inlines, own) : 'User Manual';
    const text = `\\title ${title.replace(/[\\{}]/g, '\\$&')}\n\n${SPECIMEN_CHAPTER}`;
    const source = readSource('specimen.but', Buffer.from(text));
    const { document } = new Compiler().compile({ sources: [source], fonts: own.fonts, host });
    const pages: Record<string, DesignPages> = {};
    for (const { theme, previewer } of this.specimens) {
      const settings = own.settings.with([['theme', theme]]);
      const preview = await previewer.update({ ...document, settings }, host);
      const chapter = preview.locate(source.file.name, text.indexOf(PROSE));
      pages[theme] = await pagesAt(preview, [0, chapter?.page ?? 1]);
    }
    return pages;
  }
}
