import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSource } from '../load-source.mjs';

function readCorpus(folder) {
  const words = readFileSync(join(folder, 'ORDER'), 'utf8').trim().split(/\s+/);
  const names = words.filter((word) => !word.startsWith('-'));
  const manual = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  return { manual, options: words.filter((word) => word.startsWith('-')) };
}

function store(manual, folder) {
  mkdirSync(folder, { recursive: true });
  return Object.entries(manual).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}

/** Puts a manual and its tenfold version in `scratch`. A corpus folder lists its options and files in ORDER. */
export async function prepareManuals(corpus, scratch) {
  const { generateManual, multiplyManual } = await loadSource('scripts/bench/inputs');
  const { manual, options } = corpus ? readCorpus(corpus) : { manual: generateManual(), options: [] };
  const [[largest]] = Object.entries(manual).sort(([, a], [, b]) => b.length - a.length);
  return {
    options,
    bytes: Buffer.byteLength(Object.values(manual).join('')),
    files: store(manual, join(scratch, 'normal')),
    tenfoldFiles: store(multiplyManual(manual, 10), join(scratch, 'tenfold')),
    editedFile: join(scratch, 'normal', largest),
  };
}

/** A paragraph to type in. */
export const MARKER = 'Typing goes here';

/** Adds it before the first heading after the middle, where it cannot fall within a block. */
export function withMarker(text) {
  const heading = /^\\[CHS]\d*\{|$(?![^])/gm;
  heading.lastIndex = text.length / 2;
  const { index } = heading.exec(text);
  return `${text.slice(0, index)}\n\n${MARKER}\n\n${text.slice(index)}`;
}
