import { escapeXml } from '../web/escape';
import { icon } from './icons';
import type { Labels } from './labels';
import { searchDialog } from './search-dialog';

/** What every page of a site has in common. All of it is plain text. */
export interface Frame {
  readonly title: string;
  readonly language: string;
  readonly contentsLabel: string;
  readonly labels: Labels;
  readonly styleSheets: readonly string[];
}

/** One page. All but the title is markup. */
export interface PageParts {
  readonly title: string;
  readonly sidebar: string;
  readonly main: string;
  readonly footer: string;
}

/** The ids here start with a capital, which no section's can. */
export function framedPage(frame: Frame, page: PageParts): string {
  const label = (name: keyof Labels): string => escapeXml(frame.labels[name]);
  const contents = escapeXml(frame.contentsLabel);
  const title = page.title === frame.title ? frame.title : `${page.title} · ${frame.title}`;
  return `<!DOCTYPE html>
<html lang="${frame.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Plaice">
<title>${escapeXml(title)}</title>
<link rel="icon" href="data:,">
${frame.styleSheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('\n')}
<script src="assets/site.js"></script>
</head>
<body data-copy="${label('copy')}" data-copied="${label('copied')}">
<header class="bar">
<a class="skip" href="#Text">${label('skip')}</a>
<button id="MenuButton" type="button" aria-label="${contents}" aria-controls="Sidebar" aria-expanded="false">${icon('menu')}</button>
<a class="home" href="index.html">${escapeXml(frame.title)}</a>
<button id="SearchButton" type="button" aria-label="${label('search')}" aria-haspopup="dialog" aria-keyshortcuts="/">${icon('search')}<span>${label('search')}</span><kbd aria-hidden="true">/</kbd></button>
<button id="ThemeButton" type="button" aria-label="${label('dark-theme')}" title="${label('dark-theme')}" aria-pressed="false">${icon('moon')}</button>
</header>
<nav id="Sidebar" aria-label="${contents}">
${page.sidebar}
</nav>
<div id="Page">
<main id="Text" tabindex="-1">
${page.main}</main>
<footer>
${page.footer}</footer>
</div>
${searchDialog(frame.labels)}</body>
</html>
`;
}
