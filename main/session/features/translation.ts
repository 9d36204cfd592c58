import type { TranslationRow, TranslationStatus } from '../../../shared/ipc/translation';
import { Locale } from '../../compiler/locale/locale';
import { SourceFile } from '../../compiler/source/source-file';
import { headerField, type Status, statusOf } from '../../compiler/translation/catalogue';
import { documentMessages } from '../../compiler/translation/merge';
import { OpenCatalogue } from '../../language/translating';
import { type Compiled, locationOf, startOf } from '../live/compiled';
import { changeFrom, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

const STATUSES: Readonly<Record<Status, TranslationStatus>> = {
  translated: 'translated',
  fuzzy: 'stale',
  untranslated: 'missing',
};

/** A catalogue serves all of a project's documents, so it has the messages of them all. */
function catalogueAt(path: string, compiled: Compiled): OpenCatalogue {
  const { plan, document, host } = compiled;
  const documents = [{ plan, document }, ...compiled.others()].sort((a, b) => a.plan.index - b.plan.index);
  const sources = documents.flatMap((each) => each.document.input.sources.map(({ file }) => file));
  const messages = documentMessages(sources, host, document.input.inputCharset);
  return new OpenCatalogue(new SourceFile(path, compiled.openText(path) ?? ''), messages, plan);
}

export const TRANSLATION_HANDLERS: FeatureHandlers<'translation'> = {
  'translation:view': ({ path, known }, compiled) => {
    const catalogue = catalogueAt(path, compiled);
    const diagnostics = compiled.variantsOf(compiled.plan).flatMap((variant) => variant.diagnostics);
    const rows = catalogue.states(diagnostics).map(({ entry, message, fault }): TranslationRow => ({
      original: entry.original,
      translation: entry.translations[0] ?? '',
      status: STATUSES[statusOf(entry)],
      previous: entry.previous,
      context: entry.extractedComments[0] ?? '',
      source: { ...locationOf(message), offset: message.start },
      fault,
    }));
    const { tag: language, direction } = new Locale(headerField(catalogue.entries, 'Language'));
    const damage = catalogue.damage && {
      message: catalogue.damage.message,
      location: startOf(catalogue.damage.span),
    };
    return snapshotOf({ language, direction, rows, damage }, known);
  },
  'translation:set': ({ path, original, translation }, compiled) =>
    changeFrom(() => catalogueAt(path, compiled).translate(original, translation)),
  'translation:update': (path, compiled) => changeFrom(() => catalogueAt(path, compiled).update()),
};
