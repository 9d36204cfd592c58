import { unhandled } from '../../../../shared/unhandled';
import type { BibliographyEntry } from '../../document/model';
import type { Inline, Reference } from '../../syntax/inline';
import type { Pair } from '../alternatives';
import { CODE_BITS, type LinkEdge, STYLE_BITS, textOfRun, type TextRun } from '../runs';
import { DROPPED, Flow } from './flow';
import type { TerminalOutput, TerminalRun } from './output';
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
    flow.addSpace();
    return this.flow(inlines, flow);
  }

  /** `marked` says whether neighbouring runs of one style share a pair of marks. */
  private addRuns(
    flow: Flow,
    runs: readonly TerminalRun[],
    marked: 'together' | 'separately' = 'together',
  ): void {
    const marks = new StyleMarks(this.pairs, runs, marked);
    for (let at = 0, run; (run = runs[at]); at++) {
      switch (run.kind) {
        case 'text':
          this.addText(flow, run, marks.around(at));
          break;
        case 'footnote':
        case 'lineBreak':
        case 'openQuote':
        case 'closeQuote':
          flow.addWord(enclose(textOfRun(run, this.output.quotes), marks.around(at)));
          break;
        case 'linkStart':
        case 'linkEnd':
          if (this.addLinkEdge(flow, run) === 'replaced') at = endOfLink(runs, at);
          break;
        case 'index':
          flow.addWord('');
          break;
        default:
          return unhandled(run);
      }
    }
  }

  private addText(flow: Flow, run: TextRun, marks: Pair): void {
    const text = this.fallbackText(run) ?? this.output.repertoire.keep(run.text, run.source, DROPPED);
    if (run.breakable) flow.addWords(text, marks, !(run.style & CODE_BITS));
    else flow.addWord(enclose(text, marks));
  }

  private fallbackText(run: TextRun): string | undefined {
    const words = this.output.fallbackOf(run);
    if (!words) return undefined;
    const flow = new Flow();
    this.addRuns(flow, words, 'separately');
    return flow.text;
  }

  /** A link replaces a generated label, and follows the text of an `\R`. */
  private addLinkEdge(flow: Flow, { kind, node }: LinkEdge): 'replaced' | 'kept' {
    const link = node.kind === 'reference' ? this.style.linkTo?.(node) : undefined;
    if (link && !node.children) {
      flow.addWord(link);
      return 'replaced';
    }
    if (link && kind === 'linkEnd') {
      flow.addSpace();
      flow.addWord(`(${link})`);
    } else flow.addWord('');
    return 'kept';
  }
}

function enclose(text: string, [open, close]: Pair): string {
  return open + text + close;
}

/** The position of the edge that ends the label which starts at `start`. */
function endOfLink(runs: readonly TerminalRun[], start: number): number {
  let end = start + 1;
  while (end < runs.length && runs[end]?.kind !== 'linkEnd') end++;
  return end;
}
