import { previewedFormat } from '../../../shared/project-edits';
import type { Document } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { describeFormat, isFormat } from '../../compiler/formats/registry';
import { type Compiled, problemOf, withShortPaths } from '../live/compiled';
import type { DesignPreviews } from './design/previews';
import { directiveForms, readDirective } from './directive-forms';
import type { FeatureHandlers } from './handler';
import { hiddenRanges, knownFlags, namedFiles, remainingProblems } from '../live/variants';
import { countWords } from './word-count';

/** A file's first lines belong to the last section of the files before it. */
function sectionTitle(document: Document, path: string, line: number): string {
  const file = document.files.find((parsed) => parsed.file.name === path)?.file;
  const endOfLine = file && { file, start: file.offsetAt({ line, column: file.lineText(line).length + 1 }) };
  const section =
    endOfLine && document.sections[document.readingOrder.lastIndexBy(document.sections, endOfLine)];
  if (!section) return '';
  return [section.label, section.title]
    .map((inlines) => plainText(inlines, document))
    .filter(Boolean)
    .join(': ');
}

async function designPreviews({ keep }: Compiled): Promise<DesignPreviews> {
  return keep((await import('./design/previews')).DesignPreviews);
}

export const DOCUMENT_HANDLERS: FeatureHandlers<'document'> = {
  'document:check': (_, { diagnostics, outside, plan }) => ({
    problems: diagnostics.map((each) => withShortPaths(problemOf(each), plan.folder)),
    outside,
  }),
  'document:check-others': (_, compiled) => remainingProblems(compiled),
  'document:named-files': (_, compiled) => namedFiles(compiled),
  'document:flags': (_, compiled) => knownFlags(compiled),
  'document:hidden': (preview, { plan, asTyped }) =>
    hiddenRanges(asTyped(previewedFormat(plan.targets, preview))),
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
  'document:inherited-values': async (request, compiled) =>
    (await import('./design/inherited-values')).inheritedValues(request, compiled),
  'document:font-families': async (fonts, compiled) =>
    compiled.keep((await import('./design/font-families')).FontFamilies).list(fonts, compiled),
  'document:design-pages': async ({ draft, page }, compiled) =>
    (await designPreviews(compiled)).pagesOf(draft, page, compiled),
  'document:theme-pages': async (draft, compiled) =>
    (await designPreviews(compiled)).themesOf(draft, compiled),
};
