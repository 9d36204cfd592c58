import { checkLanguages } from '../code/check-languages';
import { checkDirective, checkOverride } from '../config/check-directives';
import { type Override, Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import type { Expansion } from '../expand/expand';
import type { Host } from '../host';
import type { ParsedFile } from '../syntax/parsed-file';
import { Bibliography } from './bibliography';
import { lazyIndex } from './build-index';
import { checkFlags } from './check-flags';
import { checkIndex } from './check-index';
import { numberFootnotes } from './footnotes';
import { checkSortKeys, inLanguageOrder } from './index-groups';
import { Inventory } from './inventory';
import { KeywordTable } from './keywords';
import type { Document, DocumentInput, FontFile } from './model';
import { loadPictures } from './pictures';
import { referenceText } from './references';
import { reportExtensions } from './strictness';
import { findTopics } from './topics';
import { TreeBuilder } from './tree';

export interface ResolveOptions {
  readonly host: Host;
  readonly fonts?: readonly FontFile[] | undefined;
  /** These take effect after the document's own directives. */
  readonly overrides?: readonly Override[] | undefined;
  /** Whether every output shows only descriptions, so that a bad picture need not stop the build. */
  readonly describesPictures?: boolean | undefined;
  /** Whether to report everything that Halibut would not accept. */
  readonly strict?: boolean | undefined;
}

/** Nests, numbers and cross-references the expanded sequence. It is cheap enough to repeat at every keystroke. */
export function resolve(
  expansion: Expansion,
  options: ResolveOptions & DocumentInput,
  lineage: object,
  report: Reporter,
): Document {
  const { files, passages, readingOrder, inclusions, dependsOnFormat } = expansion;
  const inventory = new Inventory(passages);
  const { sequence } = inventory;
  const settings = new Settings([
    ...inventory.all('directive').flatMap((directive) => checkDirective(directive, report)),
    ...(options.overrides ?? []).flatMap((override) => checkOverride(override, report)),
  ]);
  const keywords = new KeywordTable(files, report);
  const bibliography = new Bibliography(inventory);
  const tree = new TreeBuilder(settings, keywords, bibliography, report);
  sequence.forEach((paragraph) => tree.add(paragraph));
  for (const references of inventory.byPassage('reference')) keywords.checkReferences(references);
  bibliography.check(keywords, report);
  checkIndex(inventory, files, lineage, report);
  checkLanguages(inventory.all('code'), report);
  checkLocale(settings, report);
  checkFlags(expansion, settings, report);
  if (!settings.get('draft')) reportTodos(files, report);
  if (options.strict) reportExtensions(files, settings.all, report);

  const { titles, copyrights, versionIds, preamble, chapters, sections, captions } = tree;
  const document: Document = {
    input: options,
    lineage,
    files,
    sequence,
    readingOrder,
    inclusions,
    translator: expansion.translator,
    dependsOnFormat,
    titles,
    copyrights,
    versionIds,
    preamble,
    chapters,
    sections,
    keywords: keywords.targets,
    captions,
    footnotes: inventory.all('footnote').length > 0 ? numberFootnotes(preamble, sections) : new Map(),
    topics: findTopics(preamble, sections, report),
    index: lazyIndex({
      readingOrder,
      inventory,
      sections,
      bibliography,
      referenceText: (reference) => referenceText(document, reference),
      order: (entries) => (settings.locale.tag ? inLanguageOrder(entries, document) : entries),
    }),
    macros: new Map(inventory.all('macroDefinition').map((macro) => [macro.name.text, macro])),
    pictures: loadPictures(inventory.all('image'), options, report),
    fonts: options.fonts ?? [],
    settings,
    typesNonAscii: expansion.typesNonAscii || settings.locale.isTranslated,
  };
  checkSortKeys(document, report);
  return document;
}

function reportTodos(files: readonly ParsedFile[], report: Reporter): void {
  const todos = files.flatMap((file) => file.todos);
  if (todos.length === 0) return;
  report.warn('todo', todos[0], {
    message:
      todos.length === 1
        ? 'this reminder is left out'
        : `this reminder and ${todos.length - 1} more are left out`,
    hint: 'Reminders show only with \\cfg{draft}{true}. Remove each when it is done.',
  });
}

function checkLocale(settings: Settings, report: Reporter): void {
  const use = settings.lastUse('language');
  const { tag, hasWords } = settings.locale;
  if (use?.values[0] && !tag) {
    report.warn('bad-directive-value', use.directive, {
      message: `"${use.values[0]}" is not a language tag`,
      hint: 'Use a tag such as de or en-GB.',
    });
  } else if (!hasWords) {
    report.warn('no-words', use?.directive, {
      message: `Plaice has no words in the language "${tag}", so its labels are in English`,
      hint: 'Give your own with directives such as \\cfg{chapter}, \\cfg{contents}, \\cfg{note} and \\cfg{site-label}.',
    });
  }
}
