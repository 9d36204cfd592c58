/** What keeps links into a site working: from before an edit, from its other editions, and from a program. */
import type { SiteAddresses } from '../../../../shared/site-addresses';
import type { Reporter } from '../../diagnostics/diagnostic';
import { nearest } from '../../diagnostics/nearest';
import type { Target } from '../../document/model';
import type { ChapterPages } from '../web/chapter-pages';
import { escapeXml } from '../web/escape';
import { languageAttributes, type PageLanguage } from '../web/language';
import { avoidDeviceName, OWN_NAMES, slugOf } from '../web/names';

/** The name that a keyword once gave, and what it now leads to. */
export interface Redirect {
  readonly name: string;
  readonly target: Target;
}

/** The address of each thing that has a keyword or a heading, by its name. */
function currentAddresses(pages: ChapterPages): Map<string, string> {
  const { sections, keywords } = pages.document;
  const places = [...sections.map((section) => ({ node: section, section })), ...keywords.values()];
  return new Map(places.map(({ node, section }) => [pages.names.of(node), pages.hrefOf(node, section)]));
}

/** A keyword may have been renamed more than once, so one redirect can lead to another. */
export function readRedirects(pages: ChapterPages, report: Reporter): Redirect[] {
  const { settings, keywords } = pages.document;
  const uses = settings.uses('site-redirect');
  if (uses.length === 0) return [];
  const renamed = new Map(uses.map(({ values: [from, to] }) => [from, to]));
  const owners = new Map([...keywords.values()].map((target) => [pages.names.of(target.node), target]));
  const taken = new Set<string>([...currentAddresses(pages).keys(), ...Object.values(OWN_NAMES)]);

  function follow(first: string): Target | undefined {
    const seen = new Set<string>();
    for (
      let keyword: string | undefined = first;
      keyword && !seen.has(keyword);
      keyword = renamed.get(keyword)
    ) {
      if (keywords.has(keyword)) return keywords.get(keyword);
      seen.add(keyword);
    }
    return undefined;
  }

  const redirects = new Map<string, Target>();
  for (const { values, directive } of uses) {
    const [from, to] = values;
    if (!from || !to) continue;
    const [name, target] = [slugOf(from), follow(to)];
    if (!target) {
      const like = nearest(to, [...keywords.keys()]);
      report.warn('broken-link', directive?.values[1], {
        message: `the site cannot redirect '${from}', as nothing has the keyword '${to}'`,
        hint: like ? `Did you mean "${like}"?` : 'Give the old keyword first, and then the new one.',
      });
    } else if (name && !taken.has(name)) redirects.set(name, target);
    else if (owners.get(name) !== target) {
      report.warn('ignored-directive', directive?.values[0], {
        message: `the site cannot redirect '${from}', as that address is in use`,
        hint: 'Remove this directive, or give what has that address another keyword.',
      });
    }
  }
  return [...redirects].map(([name, target]) => ({ name, target }));
}

/** The script that a page loads when it is asked for a topic, or for a section that is not on it. */
export function addressesScript(pages: ChapterPages, redirects: readonly Redirect[]): string {
  const addresses: SiteAddresses = {
    names: [
      ...currentAddresses(pages),
      ...redirects.map(({ name, target }) => [name, pages.hrefOf(target.node, target.section)] as const),
    ],
    topics: pages.document.topics.flatMap(({ name, number, section }) =>
      [name, ...(number === undefined ? [] : [String(number)])].map(
        (topic) => [topic, pages.sectionHref(section)] as const,
      ),
    ),
  };
  return `window.siteAddresses = ${JSON.stringify(addresses)};\n`;
}

/** Stands where a renamed page was. Its script keeps the fragment that was asked for, which a refresh would drop. */
export function redirectPage(href: string, title: string, language: PageLanguage): string {
  return `<!DOCTYPE html>
<html${languageAttributes(language)}>
<head>
<meta charset="utf-8">
<meta name="robots" content="noindex">
<title>${escapeXml(title)}</title>
<link rel="icon" href="data:,">
<script src="assets/site.js" data-moved-to="${href}"></script>
<noscript><meta http-equiv="refresh" content="0; url=${encodeURI(href)}"></noscript>
</head>
<body><a href="${href}">${escapeXml(title)}</a></body>
</html>
`;
}

/** A page's address comes from its section's keyword, so the author must hear when some system forbids that. */
export function warnOfRenamedPages(pages: ChapterPages, report: Reporter): void {
  const { sections, keywords } = pages.document;
  const firstSpellings = new Map([...keywords.keys()].reverse().map((word) => [word.toLowerCase(), word]));
  for (const section of sections) {
    const { keyword } = section;
    if (keyword === undefined || !pages.startsPage(section)) continue;
    const warn = (reason: string): void =>
      report.warn('unportable-name', section, {
        message: `this page of the site is written as '${pages.fileOf(section)}', because ${reason}`,
        hint: `Give the ${section.parent ? 'section' : 'chapter'} another keyword.`,
      });
    const first = firstSpellings.get(keyword.toLowerCase()) ?? keyword;
    if (first !== keyword) warn(`its keyword differs from '${first}' only in case`);
    else if (!keyword.includes('.') && avoidDeviceName(keyword) !== keyword)
      warn('Windows keeps its name for a device');
  }
}
