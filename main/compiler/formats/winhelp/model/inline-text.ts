import { unhandled } from '../../../../../shared/unhandled';
import type { DirectiveKey } from '../../../config/table';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document } from '../../../document/model';
import { screenSize } from '../../../pictures/size';
import type { Span } from '../../../source/source-file';
import type { Image, Inline, Link, Reference } from '../../../syntax/inline';
import { chooseQuotes, type Pair } from '../../../typeset/alternatives';
import { Repertoire } from '../../../typeset/repertoire';
import { textOfRun, toRuns } from '../../../typeset/runs';
import { fitName } from './limits';
import type { HelpPicture, HelpRun, Jump } from './model';
import { canShow } from './windows-1252';

/** A picture cannot follow the window's width, so it is sized for a line of this many pixels. */
export const LINE_WIDTH = 600;
const TALLEST_PICTURE = 4000;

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
  runs(inlines: readonly Inline[], baseStyle = 0, lineWidth = LINE_WIDTH): HelpRun[] {
    const runs: HelpRun[] = [];
    /** For each link that is open, the jump that its text makes. */
    const jumps: (Jump | undefined)[] = [];
    const add = (text: string, style: number, shows?: HelpRun['shows']): void =>
      appendRun(runs, { text, style: style | baseStyle, jump: jumps.at(-1), shows });

    for (const run of toRuns(inlines, this.document, canShow)) {
      switch (run.kind) {
        case 'text':
          add(this.keep(run.text, run.source), run.style);
          break;
        case 'image': {
          const { description, path } = run.node;
          const picture = this.picture(run.node, lineWidth);
          if (picture) add(canShow(description) ? description : '', run.style, picture);
          else add(`[${this.keep(description || path.text, run.node)}]`, run.style);
          break;
        }
        case 'lineBreak':
          add(' ', 0, 'lineBreak');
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

  private picture(image: Image, lineWidth: number): HelpPicture | undefined {
    const picture = this.document.pictures.get(image);
    return picture && { picture, image, ...screenSize(picture, image.width, lineWidth, TALLEST_PICTURE) };
  }

  private jumpFor(node: Reference | Link): Jump | undefined {
    const target = node.kind === 'reference' && this.document.keywords.get(node.keyword.text);
    if (!target) return undefined;
    // As in Halibut, an item's number is no jump, and nor is a citation of something on the title page.
    const jumps =
      node.children !== undefined ||
      target.node.kind === 'captioned' ||
      (target.section !== undefined && target.node.kind !== 'listItem');
    return jumps ? { to: target.section ?? 'titlePage' } : undefined;
  }
}

function appendRun(runs: HelpRun[], run: HelpRun): void {
  const last = runs.at(-1);
  if (last?.style === run.style && last.jump === run.jump && !last.shows && !run.shows)
    runs[runs.length - 1] = { ...last, text: last.text + run.text };
  else if (run.text || run.shows) runs.push(run);
}

export function plainRun(text: string, style = 0): HelpRun {
  return { text, style, jump: undefined };
}

export function textOf(runs: readonly HelpRun[]): string {
  return runs.map((run) => run.text).join('');
}
