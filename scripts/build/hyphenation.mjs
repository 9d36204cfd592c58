import { copyFile, mkdir, readFile } from 'node:fs/promises';

/** The patterns for each language. Each has a permissive licence, which is the condition for adding another. */
const TABLE = 'main/compiler/typeset/paper/text/hyphenation-patterns.json';
/** Each file of patterns carries its title, copyright and licence, just before its alphabet. */
const NOTICE = /Hyphenation patterns[^]*?(?=[^\0]\0[^\0]\0)/;

/** Copies the hyphenation patterns to a folder, and returns their notices. */
export async function copyHyphenationPatterns(folder) {
  await mkdir(folder, { recursive: true });
  const names = new Set(Object.values(JSON.parse(await readFile(TABLE, 'utf8'))));
  return Promise.all(
    Array.from(names, async (name) => {
      const path = `node_modules/hyphenopoly/patterns/${name}.wasm`;
      await copyFile(path, `${folder}/${name}.wasm`);
      return NOTICE.exec(await readFile(path, 'latin1'))[0].replace(/[^\n -\xff]/g, '');
    }),
  );
}
