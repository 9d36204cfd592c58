import type { IndexEntry, IndexPlace } from '../../document/model';
import { findAll } from '../../document/walk';
import type { IndexTerm } from '../../syntax/inline';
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
    this.unlisted = new Set(findAll('indexTerm', output.document.titles));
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
