// What the tests of the site's search share, in Chromium and in Firefox.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch';

export const MARKUP = '</script><img src=x onerror="document.title=1"> &amp;';
const repeat = (count: number, text: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => text(at)).join('');
const FILLER = repeat(40, () => `${'This fills the page. '.repeat(12)}\n\n`);
const SOURCE = String.raw`\title Kettle

\C{care} Care

\H{scale} Removing limescale

Some vinegar helps.\footnote{Or use citric acid.}

${FILLER}Pour in the white \e{vine}gar.

\c ${'boil '.repeat(60)}--dry${' boil'.repeat(60)}

${FILLER}\H{trap} Trap ${MARKUP}

Trapdoor, and less limescale.

\C{cups} Cups

${repeat(70, (at) => `\\H{cup${at}} Size ${at}\n\nA beaker.\n\n`)}`;

/** Gives a folder, in which the site is `site`. */
export function buildSearchSite(): string {
  const cwd = scratchFolder({ 'a.but': SOURCE });
  execFileSync(process.execPath, [join(__dirname, '../../dist/plaice.js'), '--site=site', 'a.but'], { cwd });
  return cwd;
}

/** The highlighted words that the reader can see. There are none while one page gives way to another. */
export function foundInView(page: { evaluate(script: any): Promise<any> }): Promise<string[]> {
  const look = () =>
    [...((CSS.highlights.get('found') ?? []) as Iterable<Range>)]
      .filter((range) => {
        const { x, y, height } = range.getBoundingClientRect();
        return document.elementFromPoint(x + 1, y + height / 2)?.contains(range.startContainer);
      })
      .map(String);
  return page.evaluate(look).catch(() => []);
}
