import { expect, test } from 'vitest';
import { proposeProject, surveyFolder } from '../../../main/workspace/proposal/propose';
import { type Files, scratchFolder } from '../../support/scratch';

function proposed(files: Files) {
  const { documents } = proposeProject(scratchFolder(files));
  return Object.fromEntries(
    documents.map(({ name, sources }) => [name, sources.join(' ').replaceAll('.but', '')]),
  );
}

const chapters = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${name}.but`, `\\C{${name}} ${name}`]));
const TITLE = { 'title.but': '\\title Guide' };

test('macros come first, then the title, chapters, appendices and index', () => {
  const files = {
    'a.but': '\\IM{x} x',
    'b.but': '\\A{b} B\n\nText.',
    'c.but': '\\C{c} C',
    'd.but': '\\cfg{chapter}{Part}',
    'z.but': '\\define{x} y',
  };
  expect(proposed({ ...TITLE, ...files })).toEqual({ Guide: 'z title d c b a' });
});

test('an introduction leads the chapters, and troubleshooting ends them', () => {
  const files = chapters('errors', 'filters', 'installing', 'overview', 'zones');
  expect(proposed({ ...TITLE, ...files })).toEqual({
    Guide: 'title overview installing filters zones errors',
  });
});

test('numbered files keep the order of their numbers, whatever they are called', () => {
  expect(proposed({ ...TITLE, ...chapters('10-intro', '2-faq', '1-why') })).toEqual({
    Guide: 'title 1-why 2-faq 10-intro',
  });
});

test('a file that starts with a section stays after its neighbour', () => {
  const files = { ...chapters('alpha', 'intro'), 'intro_more.but': '\\H{more} More' };
  expect(proposed({ ...TITLE, ...files })).toEqual({ Guide: 'title intro intro_more alpha' });
});

test.each([
  ['Makefile', '# not b, then a\nCHAPTERS = title c a \\\n  b\n'],
  ['doc/CMakeLists.txt', 'set(sources ${DIR}/title.but ${DIR}/c.but ${DIR}/a.but ${DIR}/b.but)'],
])('the order in %s wins over a guess', (name, script) => {
  expect(proposed({ ...TITLE, ...chapters('a', 'b', 'c', 'd'), [name]: script })).toEqual({
    Guide: 'title c d a b',
  });
});

test('each man page is a document, after the files that set man pages up', () => {
  const page = (name: string) => `\\cfg{man-identity}{${name}}{8}\n\n\\U NAME`;
  const folder = scratchFolder({
    ...TITLE,
    ...chapters('a'),
    'setup.but': '\\cfg{man-mindepth}{1}',
    'up.but': page('up'),
    'down.but': page('../down'),
  });
  expect(proposeProject(folder).documents).toMatchObject([
    { name: 'Guide', sources: ['title.but', 'a.but'] },
    { sources: ['setup.but', 'down.but'], targets: [{ format: 'man', filename: 'down.8' }] },
    { name: 'up(8)', sources: ['setup.but', 'up.but'], targets: [{ filename: 'up.8' }] },
  ]);
});

test('files that each have a title and chapters are separate books', () => {
  const book = (title: string) => `\\title ${title}\n\n\\C{a} A`;
  expect(proposed({ 'one.but': book('One'), 'two.but': book('Two') })).toEqual({ One: 'one', Two: 'two' });
});

test('subfolders are searched, but not hidden ones', () => {
  expect(proposed({ ...TITLE, ...chapters('parts/a', '.git/b', 'node_modules/c') })).toEqual({
    Guide: 'title parts/a',
  });
});

test('a folder with no sources is refused, with advice', () => {
  expect(() => proposed({ 'README.md': '' })).toThrow(/no .but files.*New Project/);
});

test('a list of files is a document, and what it omits is offered apart', () => {
  const { project, orders, unused, titles } = surveyFolder(
    scratchFolder({ ...TITLE, ...chapters('a', 'b', 'old'), ORDER: 'title.but\r\nb.but\r\n\r\na.but\r\n' }),
  );
  expect(project.documents.map(({ sources }) => sources)).toEqual([['title.but', 'b.but', 'a.but']]);
  expect({ orders, unused }).toEqual({
    orders: [{ statedIn: 'ORDER', isGuess: false }],
    unused: ['old.but'],
  });
  expect(titles).toMatchObject({ 'title.but': 'Guide', 'b.but': 'b' });
});

test.each([
  ['Makefile', 'b.but: b.in\n\tcp b.in b.but\nPARTS = title c\nX = 1\nPARTS += a b\n'],
  ['CMakeLists.txt', 'generate(b.but)\nset(parts\n  title.but\n  c.but)\nlist(APPEND parts a.but b.but)'],
])('a rule in %s that makes one file does not move it', (name, script) => {
  expect(proposed({ ...TITLE, ...chapters('a', 'b', 'c'), [name]: script })).toEqual({
    Guide: 'title c a b',
  });
});

test('an order is a guess unless something states it', () => {
  const isGuess = (files: Files) => surveyFolder(scratchFolder({ ...TITLE, ...files })).orders[0]!.isGuess;
  expect(isGuess(chapters('a', 'b'))).toBe(true);
  expect(isGuess({ ...chapters('a', 'b', 'c'), Makefile: 'X = title b a' })).toBe(true);
  expect(isGuess({ ...chapters('a', 'b'), Makefile: 'X = title b a' })).toBe(false);
  expect(isGuess(chapters('1-a', '2-b'))).toBe(false);
});

test('an included file is not listed again', () => {
  const main = '\\title Guide\n\n\\include{parts/b.but}\n\n\\include{a.but}\n';
  expect(proposed({ 'main.but': main, ...chapters('a', 'parts/b') })).toEqual({ Guide: 'main' });
});

test('chapters come in the order of their first mention, and sections join the chapter that mentions them', () => {
  const files = {
    ...chapters('a', 'b'),
    'intro.but': '\\C{intro} Hello\n\nSee \\k{c}, \\k{a} and \\k{b}.',
    'c.but': '\\C{c} C\n\nSee \\k{more}.',
    'more.but': '\\H{more} More',
  };
  expect(proposed({ ...TITLE, ...files })).toEqual({ Guide: 'title intro c more a b' });
});

test('a macro is defined before its use, in a man page too', () => {
  const files = {
    'a.but': '\\C{a} A\n\n\\late',
    'b.but': '\\C{b} B\n\n\\define{late} x',
    'names.but': '\\define{tool} up',
    'up.but': '\\cfg{man-identity}{up}{1}\n\n\\U NAME\n\n\\tool',
  };
  expect(proposed({ ...TITLE, ...files })).toEqual({ Guide: 'names title b a', 'up(1)': 'names up' });
});

test('an appendix that only introduces the man pages is left out, and questions lead the others', () => {
  const files = {
    'a.but': '\\A{a} A\n\nText.',
    'faq.but': '\\A{faq} Questions\n\nText.',
    'pages.but': '\\A{pages} Man pages\n\nHere they are.',
    'up.but': '\\cfg{man-identity}{up}{1}\n\n\\H{up} up',
  };
  expect(proposed({ ...TITLE, ...files })).toEqual({ Guide: 'title faq a', 'up(1)': 'up' });
});

test("a man page's list makes one document, and a book with a man identity is still a book", () => {
  const files = {
    'setup.but': '\\cfg{man-mindepth}{1}\n\n\\C{hidden} Hidden',
    'up.but': '\\cfg{man-identity}{up}{1}\n\n\\H{up} up',
    'ORDER.up': 'setup.but\nup.but',
    'guide.but': '\\cfg{man-identity}{up}{7}\n\n\\title Guide\n\n\\C{a} A',
  };
  expect(proposed(files)).toEqual({ Guide: 'guide', 'up(1)': 'setup up' });
});
