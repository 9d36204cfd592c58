import type { Document, IndexEntry, IndexPlace } from '../../document/model';
import type { IndexTerm, Inline } from '../../syntax/inline';
import { showsEverything } from '../../typeset/alternatives';
import { toRuns } from '../../typeset/runs';
import type { InlineSetter } from '../../typeset/terminal/inline-setter';
import type { Chunk, TerminalOutput } from '../../typeset/terminal/output';
import { columnsOf, spaces } from '../../typeset/width';
import type { InfoNode } from './node-names';
import { referenceTo } from './structure';

const LEAST_GAP = 2;

/** The index: each entry, then a reference to every node that it is in. */
export class IndexNode {
  /** Halibut's Info index passes over the terms in titles. */
  private readonly unlisted: ReadonlySet<IndexTerm>;

  constructor(private readonly output: TerminalOutput) {
    const { document } = output;

    this.unlisted = new Set(document.titles.flatMap(({ inlines }) => termsIn(inlines, document)));
  }

  get exists(): boolean {
    const { entries } = this.output.document.index;
    return entries.some(({ see, places }) => see.length > 0 || places.some((place) => this.lists(place)));
  }

  entries(inlines: InlineSetter, nameOf: (node: InfoNode) => string): Chunk[] {
    const { document, repertoire } = this.output;
    const { settings } = document;

    const width = settings.get('info-index-width');
    const [see, seeAlso] = [settings.get('index-see'), settings.get('index-see-also')];

    const targetsOf = (entry: IndexEntry): string[] => {
      const nodes = entry.places.filter((place) => this.lists(place)).map((place) => place.section ?? 'top');
      return [
        ...[...new Set(nodes)].map((node) => referenceTo(nameOf(node))),
        ...entry.see.map(
          (to) => `${repertoire.keep(to.also ? seeAlso : see, to)} ${inlines.flow(to.inlines).text}`,
        ),
      ];
    };
    return document.index.entries.map((entry) => {
      const lines = targetsOf(entry).map((target, at) => {
        const term = at === 0 ? inlines.flow(entry.display).text : '';
        return `${term}${spaces(Math.max(LEAST_GAP, width - columnsOf(term)))}${target}\n`;
      });
      return { text: lines.join(''), span: entry.places[0]?.term ?? entry.see[0] };
    });
  }

  private lists({ term }: IndexPlace): boolean {
    return !this.unlisted.has(term);
  }
}

function termsIn(inlines: readonly Inline[], document: Document): IndexTerm[] {
  return toRuns(inlines, document, showsEverything).flatMap((run) => (run.kind === 'index' ? run.node : []));
}
