import { unhandled } from '../../../../shared/unhandled';
import type { DirectiveKey } from '../../config/table';
import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Inline, Link, Reference } from '../../syntax/inline';
import { chooseQuotes, type Pair } from '../../typeset/alternatives';
import { Repertoire } from '../../typeset/repertoire';
import { textOfRun, toRuns } from '../../typeset/runs';
import { fitName } from './limits';
import type { HelpRun, Jump } from './model';
import { canShow } from './windows-1252';

/** Turns inline markup into text that a help file can hold. */
export class InlineText {
  private readonly repertoire: Repertoire;
  private readonly quotes: Pair;

  constructor(
    readonly document: Document,
    private readonly report: Reporter,
  ) {
    this.repertoire = new Repertoire({ subject: "WinHelp's charset, Windows-1252,", canShow, report });
    const [open, close] = chooseQuotes(document.settings, 'winhelp-quotes', canShow);
    this.quotes = [this.setting('winhelp-quotes', open), this.setting('winhelp-quotes', close)];
  }

  /** `text` without the characters that must go, which are reported. */
  keep(text: string, source: Span | undefined): string {
    return this.repertoire.keep(text, source);
  }

  /** The same, for the value of a directive, which is also cut short if it is absurdly long. */
  setting(key: DirectiveKey, value: string): string {
    const directive = this.document.settings.lastUse(key)?.directive;
    return fitName(this.keep(value, directive), 'value', directive, this.report);
  }

  /** Neighbours with the same style and jump are joined. `baseStyle` covers all, even generated labels. */
  runs(inlines: readonly Inline[], baseStyle = 0): HelpRun[] {
    const runs: HelpRun[] = [];
    /** For each link that is open, the jump that its text makes. */
    const jumps: (Jump | undefined)[] = [];
    const add = (text: string, style: number): void =>
      appendRun(runs, { text, style: style | baseStyle, jump: jumps.at(-1) });

    for (const run of toRuns(inlines, this.document, canShow)) {
      switch (run.kind) {
        case 'text':
          add(this.keep(run.text, run.source), run.style);
          break;
        case 'image':
          add(this.keep(run.node.description, run.node), run.style);
          break;
        case 'lineBreak':
          add(' ', 0);
          break;
        case 'footnote':
        case 'openQuote':
        case 'closeQuote':
          add(textOfRun(run, this.quotes), run.style);
          break;
        case 'linkStart':
          jumps.push(this.jumpFor(run.node) ?? jumps.at(-1));
          break;
        case 'linkEnd':
          jumps.pop();
          break;
        case 'index':
          break;
        default:
          return unhandled(run);
      }
    }
    return runs;
  }

  plain(inlines: readonly Inline[]): string {
    return textOf(this.runs(inlines));
  }

  private jumpFor(node: Reference | Link): Jump | undefined {
    const target = node.kind === 'reference' && this.document.keywords.get(node.keyword.text);
    if (!target) return undefined;
    // As in Halibut, an item's number is no jump, and nor is a citation of something on the title page.
    const jumps =
      node.children !== undefined || (target.section !== undefined && target.node.kind !== 'listItem');
    return jumps ? { to: target.section ?? 'titlePage' } : undefined;
  }
}

function appendRun(runs: HelpRun[], run: HelpRun): void {
  const last = runs.at(-1);
  if (last?.style === run.style && last.jump === run.jump)
    runs[runs.length - 1] = { ...last, text: last.text + run.text };
  else if (run.text) runs.push(run);
}

export function plainRun(text: string, style = 0): HelpRun {
  return { text, style, jump: undefined };
}

export function textOf(runs: readonly HelpRun[]): string {
  return runs.map((run) => run.text).join('');
}
