import { checkDirective, checkOverride } from '../config/check-directives';
import { type Override, Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import type { Host } from '../host';
import type { ParsedFile } from '../syntax/parsed-file';
import { Apparatus } from './apparatus';
import { Bibliography } from './bibliography';
import { checkIndex } from './check-index';
import { KeywordTable } from './keywords';
import { LazyIndex } from './lazy-index';
import type { Document, FontFile } from './model';
import { loadPictures } from './pictures';
import { referenceText } from './references';
import { reportExtensions } from './strictness';
import { TreeBuilder } from './tree';

export interface ResolveOptions {
  readonly host: Host;
  readonly fonts?: readonly FontFile[] | undefined;
  /** These take effect after the document's own directives. */
  readonly overrides?: readonly Override[] | undefined;
  /** Whether to report everything that Halibut would not accept. */
  readonly strict?: boolean | undefined;
}

/** Joins parsed files into one document. It visits paragraphs, not their text, so it is cheap to repeat. */
export function resolve(files: readonly ParsedFile[], options: ResolveOptions, report: Reporter): Document {
  const apparatus = new Apparatus(files);
  const settings = new Settings([
    ...apparatus.directives.flatMap((directive) => checkDirective(directive, report)),
    ...(options.overrides ?? []).flatMap((override) => checkOverride(override, report)),
  ]);
  const keywords = new KeywordTable(report);
  const bibliography = new Bibliography(apparatus);
  const tree = new TreeBuilder(settings, keywords, bibliography, report);
  // Callbacks, because iterators are slow in code that runs only once.
  for (const file of files) file.paragraphs.forEach((paragraph) => tree.add(paragraph));
  for (const file of files) file.references.forEach((use) => keywords.check(use.keyword, use));
  bibliography.check(keywords, report);
  checkIndex(apparatus, report);
  if (options.strict) reportExtensions(files, settings.all, report);

  const { titles, copyrights, versionIds, preamble, chapters, sections } = tree;
  const document: Document = {
    files,
    titles,
    copyrights,
    versionIds,
    preamble,
    chapters,
    sections,
    keywords: keywords.targets,
    index: new LazyIndex(apparatus, sections, bibliography, (reference) =>
      referenceText(document, reference),
    ),
    macros: apparatus.macros,
    pictures: loadPictures(files, options.host, report),
    fonts: options.fonts ?? [],
    settings,
    typesNonAscii: files.some((file) => file.typesNonAscii),
  };
  return document;
}
