import type { Theme } from '../../config/directives/design';
import { escapeAddress, escapeXml } from '../web/escape';
import { languageAttributes, type PageLanguage } from '../web/language';
import { icon } from './icons';
import type { Labels } from './labels';
import { searchDialog } from './search-dialog';

/** What every page of a site has in common. All of it is plain text, but for the logo and the draft mark. */
export interface Frame {
  readonly title: string;
  readonly language: PageLanguage;
  readonly theme: Theme;
  readonly contentsLabel: string;
  readonly labels: Labels;
  readonly styleSheets: readonly string[];
  readonly iconPath: string | undefined;
  readonly logo: string;
  readonly draftMark: string;
  readonly authors: readonly string[];
  readonly pdfAddress: string | undefined;
}

/** One page. From `sidebar` on, its parts are markup. */
export interface PageParts {
  readonly title: string;
  readonly description: string;
  /** The page's public address, if the site has one. */
  readonly canonical: string | undefined;
  /** Set on the page for missing addresses, which a server shows at any depth: its name, and the site's address. */
  readonly standIn: { readonly file: string; readonly base: string | undefined } | undefined;
  readonly sidebar: string;
  readonly outline: string;
  readonly breadcrumbs: string;
  readonly main: string;
  readonly footer: string;
}

function head(frame: Frame, page: PageParts): string {
  const { canonical, description, standIn } = page;
  const meta = (attribute: string, content: string): string =>
    content && `<meta ${attribute} content="${escapeXml(content)}">`;
  const lines = [
    '<meta charset="utf-8">',
    standIn?.base && `<base href="${escapeAddress(standIn.base.replace(/^\w+:\/\/[^/]*/, ''))}">`,
    meta('name="viewport"', 'width=device-width, initial-scale=1'),
    meta('name="generator"', 'Plaice'),
    `<title>${escapeXml(page.title === frame.title ? frame.title : `${page.title} · ${frame.title}`)}</title>`,
    meta('name="description"', description),
    meta('name="author"', frame.authors.join(', ')),
    (standIn || frame.draftMark) && meta('name="robots"', 'noindex'),
    ...(canonical
      ? [
          `<link rel="canonical" href="${escapeAddress(canonical)}">`,
          `<meta property="og:url" content="${escapeAddress(canonical)}">`,
          meta('property="og:site_name"', frame.title),
          meta('property="og:title"', page.title),
          meta('property="og:description"', description),
        ]
      : []),
    `<link rel="icon" href="${frame.iconPath ?? 'data:,'}">`,
    ...frame.styleSheets.map((href) => `<link rel="stylesheet" href="${href}">`),
    `<script src="assets/site.js"${standIn ? ' data-missing' : ''}></script>`,
  ];
  return lines.filter(Boolean).join('\n');
}

/** The ids here start with a capital, which no section's can. */
export function framedPage(frame: Frame, page: PageParts): string {
  const label = (name: keyof Labels): string => escapeXml(frame.labels[name]);
  const contents = escapeXml(frame.contentsLabel);
  const pdfLink = frame.pdfAddress
    ? `<a class="pdf" href="${escapeAddress(frame.pdfAddress)}" aria-label="${label('pdf')}" title="${label('pdf')}">${icon('download')}<span>PDF</span></a>\n`
    : '';
  return `<!DOCTYPE html>
<html${languageAttributes(frame.language)} data-design="${frame.theme}">
<head>
${head(frame, page)}
</head>
<body data-copy="${label('copy')}" data-copied="${label('copied')}">
<header class="bar">
<a class="skip" href="${page.standIn?.file ?? ''}#Text">${label('skip')}</a>
<button id="MenuButton" type="button" aria-label="${contents}" aria-controls="Sidebar" aria-expanded="false">${icon('menu')}</button>
<a class="home" href="index.html">${frame.logo}<span>${escapeXml(frame.title)}</span></a>
${frame.draftMark}<button id="SearchButton" type="button" aria-label="${label('search')}" aria-haspopup="dialog" aria-keyshortcuts="/">${icon('search')}<span>${label('search')}</span><kbd aria-hidden="true">/</kbd></button>
${pdfLink}<button id="ThemeButton" type="button" aria-label="${label('dark-theme')}" title="${label('dark-theme')}" aria-pressed="false">${icon('moon')}</button>
</header>
<nav id="Sidebar" aria-label="${contents}">
${page.sidebar}
</nav>
<div id="Page">
${page.outline}${page.breadcrumbs}<main id="Text" tabindex="-1">
${page.main}</main>
<footer>
${page.footer}</footer>
</div>
${searchDialog(frame.labels)}</body>
</html>
`;
}
