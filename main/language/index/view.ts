import type { IndexEntryView, IndexRun, IndexView, IndexWording } from '../../../shared/language';
import type { Document, IndexEntry } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { partsOfEntry } from '../../compiler/syntax/index-terms';
import type { Inline } from '../../compiler/syntax/inline';
import { showsEverything } from '../../compiler/typeset/alternatives';
import { CODE_BITS, STYLE_BITS, toRuns } from '../../compiler/typeset/runs';
import { Refusal } from '../edits';
import { outline } from '../outline/outline';
import { nearDuplicates, unindexedSections } from './advice';
import { macroWordingOf, markupOf } from './markup';

export function entryWithId(document: Document, id: string): IndexEntry {
  const entry = document.index.entries.find(({ display }) => markupOf(display) === id);
  if (!entry) throw new Refusal('That entry is no longer in the index.');
  return entry;
}

function styleOf(bits: number): IndexRun['style'] {
  if (bits & CODE_BITS) return 'code';
  if (bits & STYLE_BITS.strong) return 'strong';
  return bits & STYLE_BITS.emphasis ? 'emphasis' : 'plain';
}

function runsOf(document: Document, display: readonly Inline[]): IndexRun[] | undefined {
  if (display.every(({ kind }) => kind === 'text')) return undefined;
  return toRuns(display, document, showsEverything).flatMap((run) => {
    if (run.kind === 'text') return { text: run.text, style: styleOf(run.style) };
    if (run.kind !== 'openQuote' && run.kind !== 'closeQuote') return [];
    return { text: run.kind === 'openQuote' ? '‘' : '’', style: styleOf(run.style) };
  });
}

function wordingOf(document: Document, inlines: readonly Inline[]): IndexWording {
  return { text: plainText(inlines, document), runs: runsOf(document, inlines) };
}

function partsOf(document: Document, { display }: IndexEntry): IndexEntryView['parts'] {
  const [main, sub] = partsOfEntry(display);
  return sub && { main: wordingOf(document, main), sub: wordingOf(document, sub) };
}

/** The index in printing order, with what an indexer would want to look at again. */
export function indexView(document: Document): IndexView {
  const { sections, settings, index } = document;
  const positions = new Map(sections.map((section, position) => [section, position]));
  const [see, seeAlso] = [settings.get('index-see'), settings.get('index-see-also')];
  const entries = index.entries.map((entry): IndexEntryView => ({
    id: markupOf(entry.display),
    typed: macroWordingOf(document, entry),
    ...wordingOf(document, entry.display),
    parts: partsOf(document, entry),
    places: entry.places.map(({ section }) => (section && positions.get(section)) ?? -1),
    see:
      entry.see.length > 0
        ? entry.see.map(({ also, inlines }) => `${also ? seeAlso : see} ${plainText(inlines, document)}`)
        : undefined,
  }));
  return {
    entries,
    sections: outline(document),
    nearDuplicates: nearDuplicates(entries),
    unindexed: unindexedSections(document).map((section) => positions.get(section) ?? -1),
  };
}
