import { letterGroups, type MainTerm } from '../../../document/index-groups';
import type { Document, IndexEntry } from '../../../document/model';
import { partsOfEntry } from '../../../syntax/index-terms';
import type { Inline } from '../../../syntax/inline';
import { escapeAttribute } from '../../web/escape';
import { PageEncoder } from '../pages/encoding';
import { hasPagesBelow, type Page, type PagePlan, type Part } from '../plan/page-plan';
import { FIXED_SPACE, type HelpText, shortened } from './help-text';

const BOOK_ICON = 1;
const PAGE_ICON = 11;
const ENTRY = '<LI><OBJECT TYPE="text/sitemap">';

/** A row of the contents pane. */
export interface ContentsNode {
  readonly page: Page;
  readonly children: readonly ContentsNode[];
}

/** The first page stands beside the chapters rather than above them. */
export function contentsTree({ top }: PagePlan): ContentsNode[] {
  const below = (parent: Part): ContentsNode[] =>
    hasPagesBelow(parent) ? parent.children.map((part) => ({ page: part.page, children: below(part) })) : [];
  return [{ page: top.page, children: [] }, ...below(top)];
}

/** The `.hhc` file. */
export function contentsSitemap(text: HelpText): Uint8Array {
  const { plan } = text;
  const entries = (nodes: readonly ContentsNode[]): string => nodes.map(entry).join('');
  function entry({ page, children }: ContentsNode): string {
    const icon = param('ImageNumber', `${children.length > 0 ? BOOK_ICON : PAGE_ICON}`);
    const row = `${ENTRY}${name(text.label(page))}${param('Local', page.name)}${icon}</OBJECT>\n`;
    return children.length > 0 ? `${row}<UL>\n${entries(children)}</UL>\n` : row;
  }
  return sitemap(entries(contentsTree(plan)), text);
}

/** The `.hhk` file. */
export function indexSitemap(text: HelpText): Uint8Array {
  const { plan } = text;
  function rowsOf(
    { places, see }: Pick<IndexEntry, 'places' | 'see'>,
    display: readonly Inline[],
    below = '',
  ): string {
    const term = name(text.of(display));
    const pages = new Set(places.map(({ section }) => plan.partOf(section).page));
    const links = [...pages].map((page) => `${param('Local', page.name)}\n`).join('');
    const pointers = see.map(({ also, inlines }) => {
      const target = text.of(inlines);
      const words = plan.document.settings.get(also ? 'index-see-also' : 'index-see');
      const label = name(`${text.of(display)}, ${words} ${target}`);
      return `${ENTRY}\n${label}\n${param('See Also', shortened(target))}\n</OBJECT>\n`;
    });
    // A row that only heads its sub-entries must still lead somewhere, so it points to itself.
    const target = links || (below && `${param('See Also', shortened(text.of(display)))}\n`);
    const row = target && `${ENTRY}\n${term}\n${target}</OBJECT>\n`;
    return row + (below && `<UL>\n${below}</UL>\n`) + pointers.join('');
  }
  const rows = nestedEntries(plan.document).map(({ display, entry, subentries }) =>
    rowsOf(
      entry ?? { places: [], see: [] },
      display,
      subentries.map((sub) => rowsOf(sub.entry, sub.display)).join(''),
    ),
  );
  return sitemap(rows.join(''), text);
}

/** An index without sub-entries keeps the order that Halibut gives it. */
function nestedEntries(document: Document): MainTerm[] {
  const { entries } = document.index;
  return entries.some(({ display }) => partsOfEntry(display)[1])
    ? letterGroups(document).flatMap(({ terms }) => terms)
    : entries.map((entry) => ({ display: entry.display, entry, subentries: [] }));
}

const name = (text: string): string => param('Name', shortened(text));

function param(key: string, value: string): string {
  return `<PARAM NAME="${key}" VALUE="${escapeAttribute(value).replaceAll(FIXED_SPACE, '&nbsp;')}">`;
}

function sitemap(entries: string, { plan, locale }: HelpText): Uint8Array {
  // Halibut declares the charset of the pages here, although it writes Windows-1252.
  const declared = locale.chosen ? locale.charset : plan.settings.get('output-charset');
  return new PageEncoder(locale.charset).encode([
    '<!DOCTYPE HTML PUBLIC "-//IETF//DTD HTML//EN">\n<HTML><HEAD>\n' +
      `<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=${declared.mimeName}">\n` +
      `</HEAD><BODY><UL>\n${entries}</UL></BODY></HTML>\n`,
  ]);
}
