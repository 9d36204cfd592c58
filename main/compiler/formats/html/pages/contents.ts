import { integer } from '../../../config/definition';
import type { Part } from '../plan/page-plan';
import type { PageSettings } from '../plan/page-settings';

/** The deepest headings that the contents on a part's page list. */
export function contentsDepth({ content, depth }: Part, settings: PageSettings): number {
  if (content === 'index') return depth;
  const use = settings
    .uses('contents-depth')
    .filter(({ level }) => level === depth)
    .at(-1);
  return (use && integer.read(use.values)) ?? depth + 2;
}

export function countEntries(parts: readonly Part[], deepest: number): number {
  return parts.reduce(
    (count, part) => count + (part.depth > deepest ? 0 : 1 + countEntries(part.children, deepest)),
    0,
  );
}

/** A nested list of `parts` and what they hold, or nothing if all are too deep. */
export function contentsList(
  parts: readonly Part[],
  deepest: number,
  linkTo: (part: Part) => string,
): string {
  function list(siblings: readonly Part[]): string {
    const items = siblings
      .filter((part) => part.depth <= deepest)
      .map((part) => `<li>${linkTo(part)}${list(part.children)}</li>\n`);
    return items.length > 0 ? `\n<ul>\n${items.join('')}</ul>` : '';
  }
  const html = list(parts);
  return html && `${html}\n`;
}
