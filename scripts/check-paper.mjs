// Checks the PDF and PostScript of every manual in a corpus, with readers that are not ours.
// Usage: node scripts/check-paper.mjs FOLDER. Each ORDER* file in or under it lists one manual's options and files.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkEach, manualsIn, PLAICE, run } from './check-pdf/manuals.mjs';

/** Letters that count one by one: these scripts have no spaces, or readers may reorder them. */
const SINGLE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hebrew}]/u.source;
const WORD = new RegExp(`${SINGLE}|(?:(?!${SINGLE})[\\p{L}\\p{N}])+`, 'gu');
const AS_PLAIN_TEXT = ['charset:UTF-8', 'width:100000'].map((each) => `-Ctext-${each}`);

const pagesOf = (pdf) => run('pdftotext', ['-raw', pdf, '-']).normalize('NFKC').split('\f').slice(0, -1);
const letters = (text) => [...text.replace(/\s/g, '')].sort().join('');

function count(text) {
  const counts = new Map();
  for (const word of text.match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** The manual's words according to Halibut, or to Plaice's text output if Halibut rejects the manual. */
function sourceText(args, folder, scratch) {
  const file = join(scratch, 'words.txt');
  const textArgs = [`--text=${file}`, ...args, ...AS_PLAIN_TEXT];
  if (spawnSync('halibut', textArgs, { cwd: folder }).status !== 0)
    run(process.execPath, [PLAICE, ...textArgs], folder);
  return readFileSync(file, 'utf8').normalize('NFKC');
}

/** The words that the PDF has fewer times than the source, even with its wrapped lines joined. */
function lostWords(source, printed) {
  const found = count(printed);
  const joined = printed.replace(/[\s↪]/g, '');
  const isLost = ([word, times]) => (found.get(word) ?? 0) < times && joined.split(word).length - 1 < times;
  return [...count(source)].filter(isLost).map(([word]) => word);
}

function wordsOffThePage(pdf) {
  const boxes = run('pdftotext', ['-bbox', pdf, '-']);
  const [width, height] = /width="(.*?)" height="(.*?)"/.exec(boxes).slice(1).map(Number);
  return [...boxes.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)]
    .filter(([, left, top, right, bottom]) => left < 0 || top < 0 || right > width || bottom > height)
    .map((match) => match[5]);
}

function check({ folder, args }, scratch) {
  const [pdf, ps, distilled] = ['out.pdf', 'out.ps', 'distilled.pdf'].map((name) => join(scratch, name));
  run(process.execPath, [PLAICE, `--pdf=${pdf}`, `--ps=${ps}`, ...args], folder);
  run('qpdf', ['--check', pdf]);
  const complaints = run('gs', [
    '-q',
    '-dBATCH',
    '-dNOPAUSE',
    '-sDEVICE=pdfwrite',
    `-sOutputFile=${distilled}`,
    ps,
  ]);

  const [pages, psPages] = [pagesOf(pdf), pagesOf(distilled)];
  const faults = {
    'Ghostscript said': complaints ? [complaints] : [],
    'PostScript pages': pages.length === psPages.length ? [] : [psPages.length],
    'pages that differ': pages.flatMap((page, at) =>
      letters(page) === letters(psPages[at] ?? '') ? [] : [at + 1],
    ),
    'lost words': lostWords(sourceText(args, folder, scratch), pages.join('\n')),
    'off the page': wordsOffThePage(pdf),
  };
  const [fault] = Object.entries(faults).filter(([, items]) => items.length > 0);
  if (fault) throw new Error(`${fault[0]}: ${fault[1].slice(0, 20).join(' ')}`);
  return `${pages.length} pages`;
}

checkEach(manualsIn(process.argv[2]), check);
