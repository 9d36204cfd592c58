import type { Reader } from './reader';
import type { ReaderDescriptor } from './registry';

const LOADERS: Readonly<Record<ReaderDescriptor['reader'], (format: string) => Promise<Reader>>> = {
  markdown: async () => (await import('./markdown/read-markdown')).readMarkdown,
  docx: async () => (await import('./docx/read-docx')).readDocx,
  html: async () => (await import('./html/read-html')).readHtml,
  man: async () => (await import('./man/read-man')).readMan,
  texinfo: async () => (await import('./programs/texinfo')).readTexinfo,
  pandoc: async (format) => (await import('./programs/pandoc')).pandocReader(format),
};

export const loadReader = ({ reader, format = '' }: ReaderDescriptor): Promise<Reader> =>
  LOADERS[reader](format);
