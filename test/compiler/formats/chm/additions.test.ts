import { expect, test } from 'vitest';
import { linkFaults } from '../../../support/web-pages';
import { renderShowcase } from '../showcase';
import { extract } from './readers';

const contentsOf = async (more = '') => extract((await renderShowcase('chm', more)).files['output.chm']);

/** Halibut's anchors have names, where `linkFaults` looks for ids. */
const faultsIn = (files: Record<string, Buffer>) =>
  linkFaults(
    Object.fromEntries(
      Object.entries(files).map(([name, bytes]) => [name, bytes.toString().replaceAll('<a name=', '<a id=')]),
    ),
  );

test.each(['html', 'chm'] as const)(
  'in %s, footnotes and captions are linked, and code is coloured',
  async (format) => {
    const files = format === 'chm' ? await contentsOf() : (await renderShowcase('html')).files;
    const all = Object.values(files).join();
    expect(faultsIn(files)).toEqual([]);
    expect(all).toMatch(/<sup><a name="note-mark1"><\/a><a href="#note1">1<\/a>/);
    expect(all).toContain('<a name="note1"></a><a href="#note-mark1">1.</a> Twice.');
    expect(all).toMatch(/\.code-keyword \{ color[^]*<span class="code-keyword">def<\/span>/);
    expect(all).toContain('<td class="align-right" align="right">94</td>');
  },
);

test('the context map gives each number its page, and its anchor if it needs one', async () => {
  const files = await contentsOf(
    '\\cfg{chm-leaf-level}{1}\n\n\\C{last} Last\n\n\\cfg{topic-id}{IDH_LAST}{7}',
  );
  const [map, strings] = [files['#IVB'], files['#STRINGS']];
  const entry = (at: number) => [
    map.readUInt32LE(at),
    strings.toString('latin1', map.readUInt32LE(at + 4)).split('\0')[0],
  ];
  expect([map.readUInt32LE(0), entry(4), entry(12)]).toEqual([
    16,
    [7, 'Chapter3.html'],
    [1001, 'Chapter1.html#S1.1'],
  ]);
});

test('an SVG picture becomes a PNG as wide as it is shown', async () => {
  expect((await contentsOf())['logo.svg.png'].readUInt32BE(16)).toBe(140);
});

test('every topic has the accent, the footer and the mark of a draft, and the first has the rest', async () => {
  const files = await contentsOf('\\cfg{accent}{#7a3e9d}\n\\cfg{draft}{true}');
  for (const name of Object.keys(files).filter((each) => each.endsWith('.html')))
    expect(files[name].toString()).toMatch(/color: #7a3e9d[^]*"draft">Draft[^]*"footer">Model K2/);
  expect(files['Contents.html'].toString()).toMatch(
    /class="logo"[^]*brewing &amp; descaling[^]*"authors">The Kettle/,
  );
});

test('the index pane nests sub-entries under their term', async () => {
  const pane = (await contentsOf('\\I{lid\\|opening}'))['index.hhk'].toString();
  expect(pane.match(/(?<="Name" VALUE=")\w+|<\/?UL>/g)!.join(' ')).toBe(
    '<UL> lamp lid <UL> opening </UL> </UL>',
  );
});
