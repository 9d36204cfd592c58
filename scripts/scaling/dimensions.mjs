// The ways in which a document can be large. Each makes sources of size `n`, where 1,000 is a quick build.
const times = (n, make, between = '\n\n') => Array.from({ length: n }, (_, i) => make(i)).join(between);
const inChapter = (text) => `\\title Tea\n\n\\C{tea} Tea\n\n${text}\n`;
const inTable = (rows) => inChapter(`\\table{\n${rows}\n}`);

/** One grey pixel. */
export const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==',
  'base64',
);

export const DIMENSIONS = {
  files: (n) => Object.fromEntries(Array.from({ length: n / 2 }, (_, i) => [`${i}.but`, `Pot ${i}.\n`])),
  chapters: (n) => times(n / 5, (i) => `\\C{c${i}} Chapter ${i}\n\nText.`),
  sections: (n) => inChapter(times(n / 5, (i) => `\\H{s${i}} Section ${i}\n\nText.`)),
  'same-headings': (n) => times(n / 5, () => '\\U Notes\n\nText.'),
  'heading-words': (n) => `\\C{long} ${times(n / 2, (i) => `w${i}`, ' ')}\n\nText.`,
  paragraphs: (n) => inChapter(times(n, (i) => `Warm pot ${i} first.`)),
  words: (n) => inChapter(times(n * 3, (i) => `w${i}`, ' ')),
  'word-length': (n) => inChapter('tea'.repeat(n * 2)),
  styles: (n) => inChapter(times(n, (i) => `\\e{pot} \\c{${i}}`, ' ')),
  escapes: (n) => inChapter(times(n * 2, () => 'caf\\u00e9{e}', ' ')),
  'code-lines': (n) => inChapter(times(n * 2, (i) => `\\c line ${i}\n\\e bbbb`, '\n')),
  'code-width': (n) => inChapter(`\\c ${'pour '.repeat(n * 2)}`),
  'list-items': (n) => inChapter(times(n, (i) => `\\n Step ${i}`)),
  descriptions: (n) => inChapter(times(n / 2, (i) => `\\dt Term ${i}\n\n\\dd Meaning.`)),
  quotes: (n) => inChapter(times(n / 2, (i) => `\\quote{\n\nSaying ${i}.\n\n}`)),
  'table-rows': (n) => inTable(times(n / 2, (i) => `\\tr ${i} \\| tea`, '\n')),
  tables: (n) => inChapter(times(n / 5, (i) => `\\table{\n\\tr ${i} \\| tea\n}`)),
  'cell-words': (n) => inTable(`\\tr tea \\| ${times(n * 2, (i) => `w${i}`, ' ')}`),
  references: (n) => inChapter(times(n, () => 'See \\k{tea}.')),
  links: (n) => inChapter(times(n, (i) => `\\W{https://example.com/${i}}{Page ${i}}`)),
  'index-terms': (n) => inChapter(times(n / 2, (i) => `A \\i{term ${i}}.`)),
  'index-uses': (n) => inChapter(times(n / 5, (i) => `\\H{s${i}} Section ${i}\n\nThe \\i{pot}.`)),
  'index-merges': (n) => inChapter(times(n / 2, (i) => `\\i{t${i}}\n\n\\IM{t${i}} pots`)),
  citations: (n) => inChapter(times(n / 2, (i) => `See \\k{b${i}}.\n\n\\B{b${i}} Book ${i}.`)),
  macros: (n) => inChapter(times(n, (i) => `\\define{m${i}} pot ${i}\n\nA \\m${i}.`)),
  directives: (n) => inChapter(times(n, (i) => `\\cfg{text-width}{${60 + (i % 9)}}\n\nText.`)),
  pictures: (n) => inChapter(times(n / 5, (i) => `\\image{dot.png}{Dot ${i}}`)),
  footnotes: (n) => inChapter(times(n / 2, (i) => `Pot ${i}\\footnote{Note ${i}.}`)),
  'footnote-words': (n) => inChapter(`Pot\\footnote{${times(n * 2, (i) => `w${i}`, ' ')}}`),
  captions: (n) =>
    inChapter(`\\listof{listings}\n\n${times(n / 5, (i) => `\\c ${i}\n\n\\caption{c${i}} Code ${i}`)}`),
  listings: (n) => inChapter(times(n / 5, (i) => `\\listing{c}\n\\c int a = ${i};`)),
  'line-breaks': (n) => inChapter(times(n, (i) => `Pot ${i}\\br`, ' ')),
  'cell-paragraphs': (n) => inTable(`\\tr tea\n\\cell{\n${times(n / 2, (i) => `\\b Pot ${i}`)}\n}`),
  conditions: (n) => inChapter(times(n, (i) => `\\if{man}{Pot}\\else{Cup} ${i}.`)),
  'sub-entries': (n) => inChapter(times(n / 2, (i) => `A \\i{pot \\| kind ${i}}.`)),
  warnings: (n) => inChapter(times(n, (i) => `Lost \\u${(0x2200 + (i % 200)).toString(16)} ${i}.`)),
};
