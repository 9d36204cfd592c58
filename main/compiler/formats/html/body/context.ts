import type { CodeColours } from '../../../code/colours';
import type { Document, Section } from '../../../document/model';
import type { Identity } from '../../../theme/identity';
import { escapeAddress, escapeAttribute } from '../../web/escape';
import type { Anchored } from '../../web/body-options';
import { addressOf, type Page, type PagePlan } from '../plan/page-plan';
import type { PageSettings } from '../plan/page-settings';

/** What the pages have beyond Halibut's plain look. */
export interface PageLook {
  readonly colours: CodeColours;
  /** Only CHM has one. Plain HTML is left for the author's own style sheet. */
  readonly identity?: Identity;
}

/** The page that is being written, and how to link from it. */
export class PageContext {
  readonly document: Document;
  readonly settings: PageSettings;
  /** Set on writing anything that looks wrong without a style sheet. */
  needsStyles = false;

  constructor(
    readonly plan: PagePlan,
    readonly page: Page,
    readonly look: PageLook,
  ) {
    this.document = plan.document;
    this.settings = plan.settings;
  }

  /** A class attribute that the page's style element knows. */
  styled(className: string): string {
    this.needsStyles = true;
    return ` class="${className}"`;
  }

  anchorsNamed(names: readonly string[]): string {
    const anchor = (name: string): string =>
      this.settings.isXhtml ? `<a name="${name}" id="${name}"></a>` : `<a name="${name}"></a>`;
    return names.map((name) => anchor(escapeAttribute(name))).join('');
  }

  anchors(node: Anchored): string {
    return this.anchorsNamed(this.plan.anchorsOf(node));
  }

  /** The address of a node that is or lies in `section`, or in the preamble. */
  hrefOf(node: Anchored, section: Section | undefined): string {
    return addressOf(this.plan.partOf(section).page, this.plan.anchorsOf(node)[0], this.page);
  }
}

export function link(href: string | undefined, html: string): string {
  return href === undefined ? html : `<a href="${escapeAddress(href)}">${html}</a>`;
}
