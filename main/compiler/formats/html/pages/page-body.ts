import type { Document } from '../../../document/model';
import type { Paragraph } from '../../../syntax/paragraph';
import { escapeText } from '../../web/escape';
import { byline, logoImage } from '../../web/identity-markup';
import { renderIndex } from '../body/back-index';
import { renderDivision } from '../body/blocks';
import { link, type PageContext } from '../body/context';
import { headingText, renderHeading } from '../body/headings';
import { renderInlines } from '../body/inlines';
import { addressOf, hasPagesBelow, type Part } from '../plan/page-plan';
import { LOGO_BOX } from '../plan/pictures';
import { contentsDepth, contentsList, countEntries } from './contents';

/** What a page holds between its navigation links and its address. `last` comes from `lastParagraph`. */
export function renderBody(context: PageContext, last: Paragraph | undefined): string {
  const { parts } = context.page;
  const firstDepth = parts[0]?.depth ?? 0;
  return parts.map((part) => renderPart(part, part.depth - firstDepth + 1, context, last)).join('');
}

/** The paragraph that ends the input. There is none if a directive from the command line follows the files. */
export function lastParagraph({ sequence, settings }: Document): Paragraph | undefined {
  if (settings.all.some((use) => !use.directive)) return undefined;
  return sequence.filter(({ kind }) => kind !== 'macroDefinition').at(-1);
}

function renderPart(part: Part, level: number, context: PageContext, last: Paragraph | undefined): string {
  const { document, settings } = context;
  const { content } = part;
  const ownContents = level === 1 ? leafContents(part, context) : '';
  if (content === 'index') {
    const heading = context.anchorsNamed(part.fragments) + escapeText(settings.indexText);
    return `${ownContents}<h${level}>${heading}</h${level}>${renderIndex(context)}`;
  }
  const pagesBelow = hasPagesBelow(part)
    ? contents(part.children, contentsDepth(part, settings), context)
    : '';
  if (content === 'top') {
    const title = renderInlines(document.titles.at(-1)?.inlines ?? [], context);
    return `${titleBlock(title, context)}${ownContents}\n${renderDivision(document.preamble, context)}${pagesBelow}`;
  }
  // Halibut ends a heading's line only if something follows it.
  const heading = renderHeading(content, level, context) + (content.heading === last ? '' : '\n');
  return ownContents + heading + renderDivision(content, context) + pagesBelow;
}

function titleBlock(title: string, { look: { identity }, plan, settings }: PageContext): string {
  const logo = identity?.logo;
  const above = logo ? `<p>${logoImage(logo, plan.pictureName(logo), LOGO_BOX, settings.voidEnd)}</p>\n` : '';
  return `${above}<h1>${title}</h1>${identity ? byline(identity) : ''}`;
}

/** The list that opens a page with no pages below it. */
function leafContents(first: Part, context: PageContext): string {
  const { settings } = context;
  if (!settings.get('leaf-contains-contents') || hasPagesBelow(first)) return '';
  const deepest = contentsDepth(first, settings);
  if (countEntries([first], deepest) < settings.get('leaf-smallest-contents')) return '';
  return contents(first.content === 'top' ? first.children : [first], deepest, context);
}

function contents(parts: readonly Part[], deepest: number, context: PageContext): string {
  return contentsList(parts, deepest, ({ content, page, fragments }) => {
    const isSection = typeof content === 'object';
    const text = isSection ? headingText(content, context, 'styles') : escapeText(context.settings.indexText);
    return link(addressOf(page, fragments[0], context.page), text);
  });
}
