import type { DirectiveKey } from '../../config/table';
import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import { referenceText } from '../../document/references';
import type { Span } from '../../source/source-file';
import type { Inline, Reference } from '../../syntax/inline';
import { chooseQuotes, type Pair } from '../../typeset/alternatives';
import { Repertoire } from '../../typeset/repertoire';
import { STYLE_BITS } from '../../typeset/runs';
import { fitName } from './limits';
import type { HelpRun, Jump, Spell } from './model';
import { canShow } from './windows-1252';

type GrowingRun = Omit<HelpRun, 'text'> & { text: string };

/** Turns inline markup into text that a help file can hold. */
export class InlineText {
  private readonly repertoire: Repertoire;
  private readonly quotes: Pair;
  private baseStyle = 0;

  constructor(
    private readonly document: Document,
    private readonly report: Reporter,
    private readonly spell: Spell,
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
    return this.spell(fitName(this.keep(value, directive), 'value', directive, this.report));
  }

  runs(inlines: readonly Inline[], baseStyle = 0): HelpRun[] {
    const first = inlines[0];
    if (inlines.length === 1 && first?.kind === 'text') {
      const text = this.repertoire.keep(first.text, first);
      return text ? [plainRun(text, baseStyle)] : [];
    }
    const runs: GrowingRun[] = [];
    this.baseStyle = baseStyle;
    this.addAll(runs, inlines, baseStyle, undefined);
    return runs;
  }

  plain(inlines: readonly Inline[]): string {
    return textOf(this.runs(inlines));
  }

  private addAll(runs: GrowingRun[], nodes: readonly Inline[], style: number, jump: Jump | undefined): void {
    const { repertoire } = this;
    for (let at = 0, { length } = nodes; at < length; at++) {
      const node = nodes[at] as Inline;
      switch (node.kind) {
        case 'text':
        case 'literal':
          addText(runs, repertoire.keep(node.text, node), style, jump);
          break;
        case 'styled':
          this.addAll(runs, node.children, style | STYLE_BITS[node.style], jump);
          break;
        case 'indexTerm':
          break;
        case 'quoted':
          addText(runs, this.quotes[0], style, jump);
          this.addAll(runs, node.children, style, jump);
          addText(runs, this.quotes[1], style, jump);
          break;
        case 'reference': {
          // A generated label does not take on the style around it.
          const inner = node.children ? style : this.baseStyle;
          this.addAll(runs, referenceText(this.document, node), inner, this.jumpFor(node) ?? jump);
          break;
        }
        case 'link':
          this.addAll(runs, node.children, style, jump);
          break;
        case 'unicode':
          if (node.fallback && !canShow(node.text)) this.addAll(runs, node.fallback, style, jump);
          else addText(runs, repertoire.keep(node.text, node), style, jump);
          break;
        case 'image':
          addText(runs, repertoire.keep(node.description, node), style, jump);
          break;
      }
    }
  }

  private jumpFor(node: Reference): Jump | undefined {
    const target = this.document.keywords.get(node.keyword.text);
    if (!target) return undefined;
    // As in Halibut, an item's number is no jump, and nor is a citation of something on the title page.
    const jumps =
      node.children !== undefined || (target.section !== undefined && target.node.kind !== 'listItem');
    return jumps ? { to: target.section ?? 'titlePage' } : undefined;
  }
}

function addText(runs: GrowingRun[], text: string, style: number, jump: Jump | undefined): void {
  const last = runs.length > 0 ? runs[runs.length - 1] : undefined;
  if (last?.style === style && last.jump === jump) last.text += text;
  else if (text) runs.push({ text, style, jump });
}

export function plainRun(text: string, style = 0): HelpRun {
  return { text, style, jump: undefined };
}

export function textOf(runs: readonly HelpRun[]): string {
  return runs.reduce(appendRun, '');
}

function appendRun(text: string, run: HelpRun): string {
  return text + run.text;
}
