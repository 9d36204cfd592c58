import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { places, render } from '../../../support/compile';
import { generateDocument } from '../../../support/generate-document';
import { renderSample, SAMPLE_FILES } from '../../../support/sample-manual';
import { scratchFolder } from '../../../support/scratch';
import { linkFaults } from '../../../support/web-pages';
import { renderShowcase } from '../showcase';

/** Debian's `epubcheck` command is this file, which only some kernels can run directly. */
const EPUBCHECK = '/usr/share/java/epubcheck.jar';

const AWKWARD = String.raw`\cfg{epub-author}{The <Plaice> authors}
\cfg{theme}{modern}
\cfg{language}{ar}
\cfg{draft}{true}

\U \I{only a term}

\C{index} \image{logo.svg}{} \W{https://example.org}{Linked} \k{limits} \u0001\uffff

\W{https://example.org/a b|c^%zz#one#two}{a} \W{mailto:tea@example.org}{b} \W{file:///tea}{c} \W{http://}{d}
\W{https://bücher.example/é?q=[1]}{e} \W{odd:thing}{f} \R{limits}{\W{https://example.org}{g}} \i{<&>} \i{чай}

\dd A definition alone

\dt A term alone

\table{
\th Only a header
}

\C{茶} \i{茶}\br x

\G{none.png} \G{tea.webp} \G{tea.gif}

\H{a} a

\S{b} b

\S2{c} c

\S3{d} d

\S4{e} e

\S5{f} f

\B{uncited} \i{never shown}

\versionid \i{version}

\see{nothing} nowhere
`;

function unzipped(epub: Buffer): Record<string, Buffer> {
  return Object.fromEntries(
    Object.entries(unzipSync(epub)).map(([name, bytes]) => [name, Buffer.from(bytes)]),
  );
}

afterEach(() => void vi.unstubAllEnvs());

test('epubcheck finds nothing wrong with a book of awkward content', async () => {
  const { files } = await renderShowcase('epub', AWKWARD);
  const book = join(scratchFolder(files), 'output.epub');
  const args = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-jar', EPUBCHECK, '--failonwarnings', book];
  const { status, stdout, stderr } = spawnSync('java', args, { encoding: 'utf8' });
  expect(stdout + stderr).toContain('No errors or warnings detected');
  expect(status).toBe(0);
});

test('the book has its chapters in order, its navigation, its index and its picture', async () => {
  const book = unzipped((await renderSample('epub')).files['output.epub']);
  const pages = ['index', 'table-of-contents', 'filling', 'schedule', 'reading', 'index-of-terms'];
  expect(
    [...book['EPUB/package.opf'].toString().matchAll(/href="(.*)\.xhtml"/g)].map(([, name]) => name),
  ).toEqual(pages);
  expect(book['EPUB/table-of-contents.xhtml'].toString()).toContain(
    '<a href="filling.xhtml#cafe">1.2.2 In a café</a>',
  );
  expect(book['EPUB/index-of-terms.xhtml'].toString()).toContain(
    'fur, <em>see</em> <a href="#entry-limescale">',
  );
  expect(book['EPUB/pictures/kettle.png']).toEqual(SAMPLE_FILES['kettle.png']);
});

test('every link in a generated document leads somewhere', async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { files } = await render('epub', generateDocument(seed));
    expect(linkFaults(unzipped(files['output.epub'])), `seed ${seed}`).toEqual([]);
  }
});

test('the bytes are the same in every time zone', async () => {
  const books = [];
  for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
    vi.stubEnv('TZ', zone);
    books.push((await renderSample('epub')).files['output.epub']);
  }
  expect(books[0].equals(books[1])).toBe(true);
});

const metadata = async (source: string) =>
  unzipped((await render('epub', source)).files['output.epub'])['EPUB/package.opf'].toString();

test('the identifier outlives edits to the text, unless one is given', async () => {
  const sources = [
    '\\title Tea\n\nOne',
    '\\title Tea\n\nTwo',
    '\\title Coffee',
    '\\cfg{epub-identifier}{urn:x:1}',
  ];
  const [one, two, other, given] = (await Promise.all(sources.map(metadata))).map(
    (xml) => />(urn:.*)</.exec(xml)![1],
  );
  expect([one === two, one === other, given]).toEqual([true, false, 'urn:x:1']);
});

test('the language, authors, rights and date are recorded', async () => {
  const xml = await metadata('\\cfg{language}{pt_br}\n\n\\cfg{epub-author}{A & B}\n\n\\copyright Ours');
  for (const fact of ['language>pt-BR<', 'creator>A &amp; B<', 'rights>Ours<', '>2024-02-29T13:05:09Z<']) {
    expect(xml).toContain(fact);
  }
});

test('a bad language and links that a book cannot hold get warnings', async () => {
  const { diagnostics } = await render('epub', '\\cfg{language}{"><}\n\n\\L{a.txt}{a} \\L{b.txt}{b}');
  expect(places(diagnostics)).toEqual(['a.but:1:1 bad-directive-value', 'a.but:3:1 broken-link']);
  expect(diagnostics[1].message).toContain('1 more');
});

test('a designed book has a cover, notes that pop up, and a mark on each page of a draft', async () => {
  const book = unzipped((await renderShowcase('epub', '\\cfg{draft}{true}')).files['output.epub']);
  expect(book['EPUB/package.opf'].toString()).toMatch(
    /creator>The Kettle Project<[^]*"cover.png".*"cover-image"/,
  );
  expect([16, 20].map((at) => book['EPUB/cover.png'].readUInt32BE(at))).toEqual([1600, 2560]);
  expect(book['EPUB/care.xhtml'].toString()).toMatch(
    /"draft">Draft[^]*epub:type="noteref"[^]*epub:type="footnote"[^]*Model K2/,
  );
  expect(linkFaults(book)).toEqual([]);
});

test('epub-author wins over author', async () => {
  expect((await metadata('\\cfg{author}{A}\n\\cfg{epub-author}{B}')).match(/(?<=creator>)\w/g)).toEqual([
    'B',
  ]);
});

test('a book claims that text is enough only if every picture has a description', async () => {
  const claims = async (more: string) => {
    const book = unzipped((await renderSample('epub', more)).files['output.epub']);
    return book['EPUB/package.opf'].toString().match(/Sufficient">textual<|alternativeText|Every picture/g);
  };
  expect(await claims('')).toHaveLength(3);
  expect(await claims('\\G{kettle.png}')).toBeNull();
});
