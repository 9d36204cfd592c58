import { unhandled } from '../../../../shared/unhandled';
import type { BibliographyEntry } from '../../document/model';
import type { Inline, Reference } from '../../syntax/inline';
import type { Pair } from '../alternatives';
import { CODE_BITS, type LinkEdge, STYLE_BITS, textOfRun, type TextRun } from '../runs';
import { DROPPED, Flow } from './flow';
import type { TerminalOutput, TerminalRun } from './output';
import { StyleMarks } from './style-marks';

export interface ReferenceLink {
  readonly text: string;
  /** If not, it follows the reference's own text, in brackets. */
  readonly replaces: boolean;
}

export interface InlineStyle {
  readonly emphasis: Pair;
  readonly strong: Pair;
  readonly footnoteMark: (number: number) => string;
  readonly wrapsIdeographs: boolean;
  /** For a format with links: the one that a reference makes, if any. */
  readonly linkTo?: (reference: Reference) => ReferenceLink | undefined;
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
    this.addRuns(flow, this.output.runs(inlines).map(withPlainSteps));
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
          flow.addWord(this.style.footnoteMark(run.number));
          break;
        case 'lineBreak':
          flow.addLineBreak();
          break;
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
    const breaks = run.style & CODE_BITS ? 'hyphens' : this.style.wrapsIdeographs ? 'ideographs' : 'spaces';
    if (run.breakable) flow.addWords(text, marks, breaks);
    else flow.addWord(enclose(text, marks));
  }

  private fallbackText(run: TextRun): string | undefined {
    const words = this.output.fallbackOf(run);
    if (!words) return undefined;
    const flow = new Flow();
    this.addRuns(flow, words, 'separately');
    return flow.text;
  }

  private addLinkEdge(flow: Flow, { kind, node }: LinkEdge): 'replaced' | 'kept' {
    const link = node.kind === 'reference' ? this.style.linkTo?.(node) : undefined;
    if (link?.replaces) {
      flow.addWord(link.text);
      return 'replaced';
    }
    if (link && kind === 'linkEnd') {
      flow.addSpace();
      flow.addWord(`(${link.text})`);
    } else flow.addWord('');
    return 'kept';
  }
}

/** Ctrl+S is easier to read than *Ctrl*+*S*. */
function withPlainSteps(run: TerminalRun): TerminalRun {
  if (run.kind !== 'text' || !(run.style & STYLE_BITS.strong)) return run;
  const isStep = run.nesting.includes('key') || run.nesting.includes('menu');
  return isStep && !run.nesting.includes('strong') ? { ...run, style: run.style & ~STYLE_BITS.strong } : run;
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
