import type { BibliographyEntry } from '../../document/model';
import type { Inline, Reference } from '../../syntax/inline';
import type { Pair } from '../alternatives';
import { CODE_BITS, type Run, STYLE_BITS, type TextRun } from '../runs';
import { DROPPED, Flow } from './flow';
import type { TerminalOutput } from './output';
import { StyleMarks } from './style-marks';

export interface InlineStyle {
  readonly emphasis: Pair;
  readonly strong: Pair;
  /** For a format with links: what a reference becomes, or nothing for its usual text. */
  readonly linkTo?: (reference: Reference) => string | undefined;
}

/** Sets inline markup as plain characters, with marks round styled text. */
export class InlineSetter {
  private readonly pairs: Readonly<Record<number, Pair>>;

  constructor(
    private readonly output: TerminalOutput,
    private readonly style: InlineStyle,
  ) {
    this.pairs = {
      [STYLE_BITS.emphasis]: style.emphasis,
      [STYLE_BITS.strong]: style.strong,
      [STYLE_BITS.code]: output.quotes,
    };
  }

  flow(inlines: readonly Inline[], flow = new Flow()): Flow {
    this.addRuns(flow, this.output.runs(inlines));
    return flow;
  }

  labelledFlow({ label, inlines }: BibliographyEntry): Flow {
    const flow = new Flow();
    this.addRuns(flow, this.output.words(label), 'separately');
    flow.addWords('', ' ', '', true);
    return this.flow(inlines, flow);
  }

  private addRuns(flow: Flow, runs: readonly Run[], marked: 'together' | 'separately' = 'together'): void {
    let marks: StyleMarks | undefined;
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at] as Run;
      if (run.kind === 'text' || run.kind === 'openQuote' || run.kind === 'closeQuote') {
        let open = '';
        let close = '';
        if (run.style) {
          marks ??= new StyleMarks(this.pairs);
          open = marks.before(runs, at);
          close = marks.after(runs, marked === 'together' ? at : runs.length);
        }
        if (run.kind !== 'text')
          flow.addWord(open + this.output.quotes[run.kind === 'openQuote' ? 0 : 1] + close);
        else if (!run.breakable) flow.addWord(open + this.solidText(run) + close);
        else
          flow.addWords(
            open,
            this.output.repertoire.keep(run.text, run.source, DROPPED),
            close,
            !(run.style & CODE_BITS),
          );
      } else if ('node' in run && run.node.kind === 'reference')
        at = this.addReferenceEdge(flow, run.node, runs, at);
      else flow.addWord('');
    }
  }

  private solidText(run: TextRun): string {
    const fallback = this.output.fallbackOf(run);
    if (!fallback) return this.output.repertoire.keep(run.text, run.source, DROPPED);
    const flow = new Flow();
    this.addRuns(flow, fallback, 'separately');
    return flow.text;
  }

  /** A link takes the place of a label, and follows the text of an `\R`. Returns the last run dealt with. */
  private addReferenceEdge(flow: Flow, reference: Reference, runs: readonly Run[], at: number): number {
    const link = this.style.linkTo?.(reference);
    const starts = runs[at]?.kind === 'linkStart';
    if (!link || (reference.children && starts)) {
      flow.addWord('');
      return at;
    }
    if (reference.children) {
      flow.addWords('', ' ', '', true);
      flow.addWord(`(${link})`);
      return at;
    }
    flow.addWord(link);
    let end = at + 1;
    while (end < runs.length && runs[end]?.kind !== 'linkEnd') end++;
    return end;
  }
}
