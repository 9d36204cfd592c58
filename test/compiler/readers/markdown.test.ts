import spec from 'commonmark-spec';
import { parse } from 'parse5';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { render } from '../../support/compile';
import { imported } from './imported';

const png = PNG.sync.write(new PNG({ width: 2, height: 2 }));
const body = async (markdown: string) => (await imported({ 'a.md': markdown })).body;

/** What a browser shows of some HTML, with pictures as their descriptions. */
function shown(node: any): string {
  if (['script', 'style'].includes(node.tagName)) return '';
  const alt = node.attrs?.find(({ name }: any) => name === 'alt')?.value;
  return node.value ?? alt ?? node.childNodes?.map(shown).join('') ?? '';
}

const marks = (html: string) => [...shown(parse(html)).replace(/[\s\0-\x1f]/g, '')];

test('every example of the CommonMark specification imports and builds with its text whole', async () => {
  expect(spec.tests).toHaveLength(652);
  const broken = [];
  for (const { markdown, html, number } of spec.tests) {
    const { made, sources } = await imported({ '0.md': markdown.replaceAll('→', '\t') });
    const built = await render('html', Object.fromEntries(sources.map((name) => [name, made[name]!])), {
      overrides: [
        ['html-leaf-level', '0'],
        ['html-output-charset', 'UTF-8'],
      ],
    });
    const kept = marks(built.text).values();
    const isWhole = marks(html.replaceAll('→', '\t')).every((wanted) => {
      for (let next = kept.next(); !next.done; next = kept.next()) if (next.value === wanted) return true;
      return false;
    });
    if (!isWhole || built.diagnostics.some(({ severity }) => severity === 'error')) broken.push(number);
  }
  expect(broken).toEqual([]);
}, 120_000);

test.each([
  ['*a* **b** `c{}` \\\\ [d](https://e.org/f)', '\\e{a} \\s{b} \\c{c\\{\\}} \\\\ \\W{https://e.org/f}{d}'],
  ['a | b\n--|--:\n1 | 2', '\\table{\n\\columns{left}{right}\n\\th a \\| b\n\\tr 1 \\| 2\n}'],
  ['Hot[^1].\n\n[^1]: Very *hot*.\n\n[^2]: Unused.', 'Hot\\footnote{Very \\e{hot}.}.\n\nUnused.'],
  ['> [!TIP]\n> Descale it.', '\\tip{Descale it.}'],
  ['> [!CAUTION]\n> Steam.', '\\warning{\\s{Caution:} Steam.}'],
  ['> **Note**: Wait.', '\\note{Wait.}'],
  ['!!! warning\n    Steam.\n\nAfter.', '\\warning{Steam.}\n\nAfter.'],
  ['!!! tip "Lime"\n\n    - Descale.', '\\tip{\n\n\\s{Lime}\n\n\\b Descale.\n\n}'],
  ['```js title=x\nf()\n\n```', '\\listing{js}\n\\c f()'],
  ['- [x] done\n  - inner', '\\b [x] done\n\n\\lcont{\n\n\\b inner\n\n}'],
  ['1. One\n\n```\nx\n```\n\n2. Two', '\\n One\n\n\\lcont{\n\n\\c x\n\n}\n\n\\n Two'],
  ['Press <kbd>Ctrl+S</kbd><br>for a Vec<T>.', 'Press \\key{Ctrl+S}\\br\nfor a Vec<T>.'],
  ['# A\n## Contents\n- [B](#b)\n## B', '\\C{b} B'],
  ['Lid\n: The top.', '\\dt Lid\n\n\\dd The top.'],
  ['See README.md or https://e.org.', 'See README.md or \\W{https://e.org}{https://e.org}.'],
])('%j', async (markdown, markup) => {
  expect(await body(markdown)).toBe(markup);
});

test('front matter gives the title, authors and language, and the rest is reported', async () => {
  const { text, report } = await imported({
    'a.md': '---\ntitle: Kettle\nauthor: [Us]\nlang: de\ntags: x\n---\n\n~~Alt~~',
  });
  expect(text).toBe(
    '\\cfg{theme}{modern}\n\\cfg{language}{de}\n\\cfg{author}{Us}\n\n\\title Kettle\n\nAlt\n',
  );
  expect(report).toEqual([
    "a.md:1 -> title.but:7: the front matter's tags is left out",
    'a.md:8 -> title.but:7: struck-out text is plain text',
  ]);
});

test('a lone first heading is the title, and numbers that count up leave the headings', async () => {
  const { text, sources } = await imported({
    'a.md': '# Kettle\n\n## 1. Fill\n\n#### 1.1 Lid {#top}\n\n## 2. Boil',
  });
  expect(sources).toEqual(['title.but', 'fill.but', 'boil.but']);
  expect(text).toContain('\\title Kettle\n\n\\C{fill} Fill\n\n\\H{top} Lid\n\n\\C{boil} Boil');
  expect(await body('# Log\n\n## 1.2 New\n\n## 1.1 Old')).toContain('} 1.1 Old');
});

const PAGES = {
  'docs/index.md': '# Welcome\n\nSee [the lid](use/fill.md#the-lid) and [boiling](use/boil/).',
  'docs/use/fill.md': '# Fill\n\n## The lid\n\n![A lid](../lid.png)',
  'docs/use/boil.md': 'Switch on.',
  'docs/lid.png': png,
};
const headings = (text: string) => text.match(/^\\(title|C|H|S\d?)\b.*/gm);

test('a folder is read in the order of its mkdocs.yml, with links as references', async () => {
  const nav =
    'site_name: Kettle\nx: !!python/name:a.b\nnav:\n  - index.md\n  - Use:\n    - Boiling: use/boil.md\n    - use/fill.md\n';
  const { text, made, report } = await imported({ ...PAGES, 'mkdocs.yml': nav, 'docs/old.md': 'Old' }, ['.']);
  expect(headings(text)).toEqual([
    '\\title Kettle',
    '\\C{welcome} Welcome',
    '\\C{use} Use',
    '\\H{boil} Boiling',
    '\\H{fill} Fill',
    '\\S{the-lid} The lid',
  ]);
  expect(text).toContain('See \\R{the-lid}{the lid} and \\R{boil}{boiling}.');
  expect(made['pictures/lid.png']).toEqual(png);
  expect(report).toEqual([
    'docs/old.md -> welcome.but:1: this file is left out: mkdocs.yml does not list it',
  ]);
});

test('a folder is read in the order of its SUMMARY.md, or else of its names', async () => {
  const summary =
    '# Summary\n\n[Hello](index.md)\n\n- [Fill](use/fill.md)\n  - [Boil](use/boil.md)\n- [Gone](gone.md)';
  const listed = await imported({ ...PAGES, 'docs/SUMMARY.md': summary }, ['docs']);
  expect(headings(listed.text)?.slice(1)).toEqual([
    '\\C{welcome} Welcome',
    '\\C{fill} Fill',
    '\\H{the-lid} The lid',
    '\\H{boil} Boil',
  ]);
  expect(listed.report.join()).toContain(
    'gone.md -> welcome.but:1: this file is left out: it cannot be read',
  );
  const { text } = await imported(PAGES, ['docs']);
  expect(headings(text)?.slice(1, 5)).toEqual([
    '\\C{welcome} Welcome',
    '\\C{use} Use',
    '\\H{boil} Boil',
    '\\H{fill} Fill',
  ]);
});

test('text that is nested too deeply is refused, and not cut short', async () => {
  await expect(body(`${'>'.repeat(5000)} deep`)).rejects.toThrow('nested too deeply');
});
