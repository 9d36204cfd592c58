import type { Document } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { describeFormat, isFormat } from '../../compiler/formats/registry';
import { problemOf } from '../live/compiled';
import { directiveForms, readDirective } from './directive-forms';
import type { FeatureHandlers } from './handler';
import { countWords } from './word-count';

/** A file's first lines belong to the last section of the files before it. */
function sectionTitle(document: Document, path: string, line: number): string {
  const order = new Map(document.files.map(({ file }, index) => [file.name, index]));
  const index = order.get(path) ?? -1;
  const end = document.files[index]?.file.offsetAt({ line: line + 1, column: 1 }) ?? 0;
  const before = document.sections.filter(({ file, start }) =>
    file.name === path ? start < end : (order.get(file.name) ?? 0) < index,
  );
  const section = before.at(-1);
  if (!section) return '';
  return [section.label, section.title]
    .map((inlines) => plainText(inlines, document))
    .filter(Boolean)
    .join(': ');
}

export const DOCUMENT_HANDLERS: FeatureHandlers<'document'> = {
  'document:check': (_, { diagnostics, outside }) => ({ problems: diagnostics.map(problemOf), outside }),
  'document:check-others': (_, { others }) =>
    others().map(({ plan: { index, name }, diagnostics }) => ({
      index,
      name,
      problems: diagnostics.map(problemOf),
    })),
  'document:words': (_, { document }) => countWords(document),
  'document:section': ({ path, line }, { document }) => sectionTitle(document, path, line),
  'document:output-name': (format, { asExported }) => {
    const nameKey = isFormat(format) && describeFormat(format).nameKey;
    return (
      asExported(format)
        .settings.all.filter(({ key }) => key === nameKey)
        .at(-1)?.values[0] ?? ''
    );
  },
  'document:directive-forms': directiveForms,
  'document:read-directives': (directives) => directives.map(readDirective),
};
