import './preview.css';
import { lazy } from 'react';
import type { PreviewFormat } from '../../../shared/preview';
import type { Feature } from '../../app/feature';
import type { CommandActions } from '../../core/commands';
import { EditionBar } from '../editions/edition-bar';
import { SheetView } from './sheet/sheet-view';

const TITLES: Readonly<Record<PreviewFormat, string>> = {
  html: 'HTML',
  text: 'Text',
  man: 'Man',
  info: 'Info',
  pdf: 'PDF',
  help: 'Help',
};

/** A tab for each format that has a preview. */
export const preview: Feature = (app) => {
  const PdfView = lazy(async () => ({ default: (await import('./pdf/pdf-view')).createPdfView() }));
  const formats = Object.keys(TITLES) as PreviewFormat[];
  const commands: CommandActions = {};
  for (const format of formats)
    commands[`preview.${format}`] = () => app.layout.setState({ preview: true, previewFormat: format });
  return {
    commands,
    previews: formats.map((format) => ({
      id: format,
      title: TITLES[format],
      content: (
        <>
          <EditionBar preview={format} />
          {format === 'pdf' ? <PdfView /> : <SheetView format={format} />}
        </>
      ),
    })),
  };
};
