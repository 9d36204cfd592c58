import { type DirectiveTable, filename } from '../definition';

export const DOCX_DIRECTIVES = {
  'docx-filename': {
    type: filename,
    default: ['output.docx'],
    extension: true,
    description: 'The name of the Word file.',
  },
} as const satisfies DirectiveTable;
