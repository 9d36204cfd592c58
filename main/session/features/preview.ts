import { previewedFormat } from '../../../shared/project-edits';
import type { Document } from '../../compiler/document/model';
import type { PdfPages } from '../../preview/pdf/pdf-pages';
import { Sheets } from '../../preview/sheets';
import { type Compiled, startOf } from '../live/compiled';
import type { FeatureHandlers } from './handler';

function previewed({ plan, asExported }: Compiled, preview: string): Document {
  return asExported(previewedFormat(plan.targets, preview));
}

async function pdfPages({ keep }: Compiled): Promise<PdfPages> {
  return keep((await import('../../preview/pdf/pdf-pages')).PdfPages);
}

export const PREVIEW_HANDLERS: FeatureHandlers<'preview'> = {
  'preview:sheet': (request, compiled) =>
    compiled.keep(Sheets).sheetFor(previewed(compiled, request.format), request),
  'preview:sheet-source': async (request, compiled) =>
    startOf(await compiled.keep(Sheets).sourceOf(previewed(compiled, request.format), request)),
  'preview:help-list': async (list, compiled) => {
    const { helpContents, helpIndex } = await import('../../preview/help/help-sheets');
    return (list === 'contents' ? helpContents : helpIndex)(previewed(compiled, 'help'));
  },
  'preview:pdf': async (request, compiled) =>
    (await pdfPages(compiled)).update(compiled.asExported('pdf'), compiled.host, request),
  'preview:pdf-source': async (point, compiled) =>
    startOf(await (await pdfPages(compiled)).sourceAt(compiled.asExported('pdf'), compiled.host, point)),
};
