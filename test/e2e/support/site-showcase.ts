// The sites that Chromium and Firefox are both shown, and what must hold in each.
import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { buildSites } from './site';

const THEMES = ['classic', 'modern', 'book'];
const row = (cells: string[]) => `\\tr ${cells.join(' \\| ')}`;
const ROWS = Array.from({ length: 90 }, (_, at) => row([`row${at}x`, 'cups']));
const WIDE = Array.from({ length: 12 }, (_, at) => `Temperature${at}x`);
const TALL =
  '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="3000"><path fill="#f00" d="M0 0h300v3000H0z"/></svg>';
const MORE = String.raw`\cfg{draft}{true}
\cfg{site-redirect}{lid}{panel}
\cfg{site-redirect}{bounds}{limits}
\cfg{site-pdf-url}{kettle.pdf}
\cfg{site-edit-url}{https://example.org/edit}
\cfg{site-edition}{Full}{.}
\cfg{site-edition}{Short}{../short}

\C{烧水} 烧水

\H{冷水} 冷水

\C{long} Long

\table{
\th Count \| Unit

${ROWS.join('\n\n')}
}

\table{
${row(WIDE)}
}

\image{tall.svg}{A red pole}
`;
const SHORT = '\\C{panel} The panel\n\n\\H{limits} Limits\n\n\\C{care} Care';

/** The folders that have the whole manual. That called split is also right to left, with an accent that needs shading. */
export const SITES = [...THEMES, 'split'];

/** Addresses that the site's script must send on. */
export const FORWARDED = [
  ['a topic’s name', 'classic/index.html?topic=IDH_SCRIPT', 'classic/panel.html#script'],
  ['a topic’s number', 'split/index.html?topic=1001', 'split/limits.html'],
  ['a renamed page', 'classic/lid.html', 'classic/panel.html'],
  ['a renamed section of a renamed page', 'classic/lid.html#bounds', 'classic/panel.html#limits'],
  ['a section that has moved to another page', 'split/panel.html#altitude', 'split/limits.html#altitude'],
  ['a keyword in Chinese', 'split/烧水.html#冷水', 'split/冷水.html'],
];

export const A4 = { format: 'A4', margin: { top: '2cm', bottom: '2cm', left: '2cm', right: '2cm' } } as const;

export function buildShowcase(): string {
  const sources = ['showcase.but', 'more.but'];
  return buildSites(
    'showcase',
    { 'more.but': MORE, 'short.but': SHORT, 'tall.svg': TALL },
    ...THEMES.map((theme) => [`--site=${theme}`, `-Ctheme:${theme}`, ...sources]),
    [
      '--site=split',
      '-Csite-leaf-level:2',
      '-Caccent:#ffd400',
      '-Clanguage:ar',
      '-Csite-base-url:https\\://example.org/split',
      ...sources,
    ],
    ['--site=short', 'short.but'],
  );
}

/** The PDF of long.html has every row and column, its picture on one sheet, and the draft mark on all. */
export function expectPrintedWhole(input: Uint8Array) {
  const sheets = execFileSync('pdftotext', ['-raw', '-', '-'], { input }).toString().split('\f').slice(0, -1);
  const text = sheets.join('').replace(/\s/g, '');
  for (const word of [...ROWS.map((_, at) => `row${at}x`), ...WIDE]) expect(text).toContain(word);
  for (const sheet of sheets) {
    expect(sheet.replace(/\s/g, '')).toContain('DRAFT');
    if (/row\d/.test(sheet)) expect(sheet).toMatch(/Count Unit\nrow\d/);
  }
  const pixels = execFileSync('pdftoppm', ['-r', '20', '-'], { input }).toString('latin1');
  expect(pixels.split('P6\n').filter((sheet) => sheet.includes('\xff\0\0\xff\0\0'))).toHaveLength(1);
}
