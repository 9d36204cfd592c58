import { layOut } from '../../typeset/paper/lay-out';
import { readAllRasters } from '../../typeset/paper/output/rasters';
import type { Writer } from '../writer';
import { Navigation } from './navigation';
import { PdfFile, type PdfPage } from './pdf-file';
import { PdfPainter } from './pdf-painter';
import { StructureTree } from './structure';

export const writePdf: Writer = async (document, context) => {
  const layout = await layOut(document, context);
  const file = new PdfFile({ ...layout, date: context.host.date });
  const painter = new PdfPainter(file, await readAllRasters(document, layout, 'keep', context.report));
  const targets = Array.from({ length: layout.pages.length }, () => file.addPage());
  const navigation = new Navigation(file, layout, targets);
  const structure = new StructureTree(file);

  let number = 0;
  for (const page of layout.pages) {
    const target = targets[number++] as PdfPage;
    structure.addPage(target, painter.paintPage(page, target));
    navigation.addLinks(target, page.links, structure);
  }
  painter.addFonts();
  structure.finish();
  navigation.addBookmarks();
  navigation.addNamedDestinations();

  const { settings } = document;
  return [
    { name: settings.get('pdf-filename'), namedBy: settings.lastUse('pdf-filename'), bytes: file.finish() },
  ];
};
