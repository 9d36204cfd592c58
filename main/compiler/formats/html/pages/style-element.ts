/** These rules keep to what the old browser inside Windows' help viewer knows. */
import type { Identity } from '../../../theme/identity';
import { codeRules } from '../../web/code';

/** For what Halibut lacks. */
const BASE_RULES = `img.picture { max-width: 100%; height: auto; border: 0; vertical-align: middle; }
table.table { border-collapse: collapse; margin: 1em 0; }
table.table th, table.table td { border: 1px solid #999; padding: 0.3em 0.6em; text-align: left; text-align: start; vertical-align: top; }
table.table .align-center { text-align: center; }
table.table .align-right { text-align: right; }
table.table p, table.table ul, table.table ol, table.table pre { margin-top: 0; margin-bottom: 0.4em; }
div.captioned { margin: 1em 0; }
p.caption { margin: 0.4em 0; font-size: 90%; font-style: italic; }
span.missing-picture { padding: 0 0.4em; border: 1px dashed #999; }
div.footnotes { margin-top: 1.5em; border-top: 1px solid #ccc; font-size: 90%; }
kbd { padding: 0 0.3em; border: 1px solid #999; font-family: inherit; font-size: 90%; white-space: nowrap; }
div.callout { margin: 1em 0; padding: 0 1em; border: 1px solid #3b78c3; border-left-width: 0.35em; }
div.tip { border-color: #2e8b57; }
div.warning { border-color: #c76a00; }
div.callout p { margin: 0.6em 0; }
span.option { white-space: nowrap; }
a.permalink { color: #767676; font-weight: normal; text-decoration: none; }
p.draft { padding: 0.2em; border: 1px solid #92500a; color: #92500a; font-weight: bold; text-align: center; }
p.subtitle { font-size: 130%; }
p.footer { font-size: 85%; }
`;

/** A help viewer loads no fonts from the file, so each theme names some that Windows has. */
const THEME_FONTS = {
  modern: '"Source Sans 3", "Segoe UI", Tahoma, sans-serif',
  book: '"Source Serif 4", Cambria, Georgia, serif',
};

/** Whether every page needs the style element, whatever is on it. */
export function isDesigned(identity: Identity | undefined): boolean {
  if (!identity) return false;
  const { theme, hasOwnAccent, subtitle, footer } = identity;
  return theme !== 'classic' || hasOwnAccent || subtitle !== undefined || footer !== undefined;
}

/** It comes before the author's own head, which can override it. */
export function styleElement(identity: Identity | undefined): string {
  const design = identity ? accentRules(identity) + themeRules(identity) : '';
  return `<style type="text/css">\n${BASE_RULES}${codeRules('light')}${design}</style>\n`;
}

function accentRules({ theme, hasOwnAccent, light }: Identity): string {
  if (theme === 'classic' && !hasOwnAccent) return '';
  return `h1, a:link, a:visited { color: ${light.accent}; }\ndiv.note { border-color: ${light.accent}; }\n`;
}

function themeRules({ theme, light }: Identity): string {
  if (theme === 'classic') return '';
  const weight = theme === 'book' ? 'normal' : '600';
  return `body { margin: 1em 1.5em; background: ${light.page}; color: ${light.text}; font: 95%/1.5 ${THEME_FONTS[theme]}; }
h1, h2, h3, h4, h5, h6 { margin: 1.2em 0 0.4em; font-weight: ${weight}; line-height: 1.25; }
h1 { margin-top: 0.6em; padding-bottom: 0.3em; border-bottom: 1px solid ${light.line}; font-size: 170%; }
h2, h3, h4, h5, h6 { color: ${light.strong}; }
code { font-family: "Source Code Pro", Consolas, "Courier New", monospace; font-size: 92%; }
pre { overflow: auto; padding: 0.7em 0.9em; border: 1px solid ${light.line}; background: ${light.panel}; }
hr { height: 1px; margin-top: 2em; border: 0; background: ${light.line}; color: ${light.line}; }
dt { font-weight: bold; }
li, dd { margin-bottom: 0.3em; }
table.table { font-size: 100%; }
table.table th, table.table td { border-width: 0 0 1px; border-color: ${light.line}; }
table.table th { border-bottom: 2px solid ${light.accent}; }
div.callout { padding: 0.1em 1em; border-width: 0 0 0 0.25em; background: ${light.accentWash}; }
div.tip { border-color: ${light.tip}; background: ${light.tipWash}; }
div.warning { border-color: ${light.warning}; background: ${light.warningWash}; }
p.subtitle, p.footer, p.caption, address { color: ${light.quiet}; }
`;
}
