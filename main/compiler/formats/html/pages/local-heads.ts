import type { DirectiveUse } from '../../../config/settings';
import type { Reporter } from '../../../diagnostics/diagnostic';
import { type Chunk, rawHtml } from './encoding';
import type { Page, PagePlan } from '../plan/page-plan';

const KEY = 'html-local-head';

/** What `\cfg{html-local-head}` adds to each page. On the command line, it belongs to the last section. */
export function localHeads(plan: PagePlan, report: Reporter): Map<Page, Chunk[]> {
  const { document } = plan;
  const uses = document.settings.uses(KEY).filter((use) => isSpeltInFull(use, report));
  const heads = new Map<Page, Chunk[]>();
  if (uses.length === 0) return heads;

  const typed = new Map(uses.map((use) => [use.directive, use]));
  const divisions = [document.preamble, ...document.sections];
  const own = divisions.map(({ directives }) =>
    directives.flatMap((directive) => typed.get(directive) ?? []),
  );
  own.at(-1)?.push(...uses.filter((use) => !use.directive));

  // In Halibut, a heading with nothing at all under it takes the next section's heads as well.
  const paragraphs = document.sequence.filter(({ kind }) => kind !== 'macroDefinition');
  const before = new Map(paragraphs.map((paragraph, at) => [paragraph, paragraphs[at - 1]]));
  [undefined, ...document.sections].forEach((section, at) => {
    const next = document.sections[at];
    const isBare = next !== undefined && before.get(next.heading) === section?.heading;
    const { page } = plan.partOf(section);
    if (!heads.has(page)) heads.set(page, []);
    for (const use of own[isBare ? at + 1 : at] ?? []) heads.get(page)?.push(rawHtml(use));
  });
  return heads;
}

/** This is the one directive for which Halibut takes no other prefix. */
function isSpeltInFull({ directive }: DirectiveUse, report: Reporter): boolean {
  if (!directive || directive.key.text.toLowerCase() === KEY) return true;
  report.warn('ignored-directive', directive.key, {
    message: `${directive.key.text} has no effect`,
    hint: `Call it ${KEY}, which applies to both web pages and CHM topics.`,
    fixes: [{ title: `Change to ${KEY}`, span: directive.key, replacement: KEY }],
  });
  return false;
}
