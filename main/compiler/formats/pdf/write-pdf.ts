import type { Document } from '../../document/model';
import { layOut } from '../../typeset/paper/lay-out';
import { RasterCache } from '../../typeset/paper/output/rasters';
import type { Writer } from '../writer';
import { Conformance } from './conformance';
import { Navigation } from './navigation';
import { PdfDocument } from './pdf-document';
import { PdfFile } from './pdf-file';
import { PdfPainter } from './pdf-painter';
import { StreamCache } from './stream-cache';
import { StructureTree } from './structure';

/** The streams of each document's last build. */
const lastStreams = new WeakMap<Document['lineage'], StreamCache>();

export const writePdf: Writer = async (document, { host, report }) => {
  const layout = await layOut(document, host, report);
  const streams = new StreamCache(lastStreams.get(document.lineage));
  lastStreams.set(document.lineage, streams);
  const properties = { ...layout, pageCount: layout.pages.length, date: host.date };
  const pdf = new PdfDocument(properties, new PdfFile(streams.deflate));
  const painter = new PdfPainter(pdf.file, layout.height);
  const rasters = new RasterCache('keep');
  const structure = new StructureTree(pdf.file, layout);
  const conformance = new Conformance(document, layout, report);
  const navigation = new Navigation(pdf, layout, structure);

  let number = 0;
  for (const page of layout.pages) {
    const reference = pdf.page(number);
    const pictures = await rasters.of(page, report, host);
    const { entries, owners } = painter.paintPage(page, pictures);
    conformance.checkPage(page, pictures);
    pdf.definePage(number++, {
      ...entries,
      StructParents: structure.addPage(reference, owners),
      ...navigation.addLinks(reference, page.links),
      // The Tab key visits links in the order of the structure tree.
      Tabs: 'S',
    });
  }
  painter.finish();

  const bytes = pdf.finish({ ...structure.finish(), ...navigation.finish() }, conformance.met);
  const { settings } = document;
  return [{ name: settings.get('pdf-filename'), namedBy: settings.lastUse('pdf-filename'), bytes }];
};
