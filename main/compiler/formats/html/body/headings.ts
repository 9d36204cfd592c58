import type { Section } from '../../../document/model';
import type { Inline } from '../../../syntax/inline';
import { escapeAddress, escapeAttribute, escapeText } from '../../web/escape';
import type { PageSettings } from '../plan/page-settings';
import type { PageContext } from './context';
import { type Detail, renderInlines } from './inlines';

/** A section's heading as an `h1` for level 1, and so on, without a line end. */
export function renderHeading(section: Section, level: number, context: PageContext): string {
  const tag = `h${Math.min(level, 6)}`;
  const text = headingText(section, context, 'full');
  return `<${tag}>${context.anchors(section)}${text}${permalink(section, context)}</${tag}>`;
}

/** A section's number and title. */
export function headingText(section: Section, context: PageContext, detail: Detail): string {
  const render = (inlines: readonly Inline[]): string => renderInlines(inlines, context, detail);
  return headingNumber(section, context.settings, render) + render(section.title);
}

/** What the directives put before a section's title, such as "Chapter 1: " or "1.2 ", as markup. */
export function headingNumber(
  { depth, number, label }: Section,
  settings: PageSettings,
  render: (inlines: readonly Inline[]) => string,
): string {
  const level = depth - 2;
  const isChapter = level < 0;
  const isShown = isChapter ? settings.get('chapter-shownumber') : settings.at('section-shownumber', level);
  if (!number || !isShown) return '';
  const isNumeric = isChapter ? settings.get('chapter-numeric') : settings.at('section-numeric', level);
  const suffix = isChapter ? settings.get('chapter-suffix') : settings.at('section-suffix', level);
  return (isNumeric ? number : render(label)) + escapeText(suffix);
}

function permalink(section: Section, context: PageContext): string {
  const [name] = context.plan.anchorsOf(section);
  if (name === undefined || !context.settings.get('permalinks')) return '';
  const title = escapeAttribute(context.document.settings.locale.say('Link to this section'));
  return ` <a${context.styled('permalink')} href="#${escapeAddress(name)}" title="${title}">#</a>`;
}
