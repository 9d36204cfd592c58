import type { Inline } from '../../../syntax/inline';
import { textOfRun, toRuns } from '../../../typeset/runs';
import type { Page, PagePlan } from '../plan/page-plan';
import { type HelpLocale, helpLocale } from './locale';

/** The longest title or keyword that a help viewer takes. */
export const LONGEST_NAME = 255;

/** Stands for a space that must not break, which each file spells in its own way. */
export const FIXED_SPACE = '\ufdd0';

/** The text of a help viewer's title bar, contents and index, which has no markup. */
export class HelpText {
  readonly locale: HelpLocale;

  constructor(readonly plan: PagePlan) {
    this.locale = helpLocale(plan.settings.language);
  }

  /** Fallback text stands in for what the viewer's code page lacks. */
  of(inlines: readonly Inline[]): string {
    const { document, settings } = this.plan;
    const runs = toRuns(inlines, document, (character) => this.locale.charset.canEncode(character));
    const texts = runs.map((run) =>
      run.kind === 'text' && !run.breakable
        ? run.text.replaceAll(' ', FIXED_SPACE)
        : textOfRun(run, settings.quotes),
    );
    return texts.join('');
  }

  /** What the contents pane calls a page. */
  label(page: Page): string {
    const { settings } = this.plan;
    const content = page.parts[0]?.content;
    if (content === 'index') return settings.indexText;
    return this.of(this.plan.titleOf(page)) || (content === 'top' ? settings.contentsText : '');
  }

  /** The same, as one line of a file that has no entities. */
  plainLabel(page: Page): string {
    return shortened(this.label(page))
      .replaceAll(FIXED_SPACE, ' ')
      .replace(/\p{Cc}/gu, ' ');
  }
}

export function shortened(text: string): string {
  return text.length > LONGEST_NAME ? [...text].slice(0, LONGEST_NAME).join('') : text;
}
