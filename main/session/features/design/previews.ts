import type { DesignPages, DraftDocument } from '../../../../shared/ipc/document';
import { type Compilation, Compiler, readSource } from '../../../compiler/compile';
import { THEMES } from '../../../compiler/config/directives/design';
import { plainText } from '../../../compiler/document/plain-text';
import { PdfPreviewer } from '../../../compiler/formats/pdf/pdf-preview';
import type { Host } from '../../../compiler/host';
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

/** Without `wanted`, the second page is the one on which the first chapter starts. */
async function pagesOf(
  previewer: PdfPreviewer,
  { document, diagnostics }: Compilation,
  host: Host,
  wanted?: number,
): Promise<DesignPages> {
  const preview = await previewer.update(document, host);
  const [chapter] = document.sections;
  const start = chapter && preview.locate(chapter.file.name, chapter.start);
  const page = Math.min(Math.max(wanted ?? start?.page ?? 1, 1), preview.pageCount - 1);
  const pages = [await preview.render([0])];
  if (page > 0 && preview.has(page)) pages.push(await preview.render([page]));
  // The editor already shows what is wrong in the sources.
  const errors = [...diagnostics.filter(({ span }) => !span), ...preview.diagnostics]
    .filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
  return { pages, page, pageCount: preview.pageCount, width: preview.width, errors };
}

/** Pages from the PDF writer, for settings that are not saved yet. */
export class DesignPreviews {
  private readonly previewer = new PdfPreviewer();
  private readonly specimens = THEMES.map((theme) => ({ theme, previewer: new PdfPreviewer() }));

  pagesOf(draft: DraftDocument, page: number | undefined, compiled: Compiled): Promise<DesignPages> {
    return pagesOf(
      this.previewer,
      compiled.keep(Drafts).compile(draft, 'pdf', compiled),
      compiled.host,
      page,
    );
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
      pages[theme] = await pagesOf(previewer, { document: { ...document, settings }, diagnostics: [] }, host);
    }
    return pages;
  }
}
