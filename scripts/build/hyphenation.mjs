import { copyFile, mkdir, readFile } from 'node:fs/promises';

/** The patterns for each language. Each has a permissive licence, which is the condition for adding another. */
const TABLE = 'main/compiler/typeset/paper/text/hyphenation-patterns.json';
/** Each file of patterns carries its title, copyright and licence, and then its alphabet in UTF-16. */
const NOTICE = /Hyphenation patterns[^\0]*?(?=[a'-]?\0)/;

/** The notice in the Polish file has lost the letters that Latin-1 lacks. */
const POLISH_AUTHORS = 'Hanna Kołodziejska, Bogusław Jackowski, Marek Ryćko';

/** Copies the hyphenation patterns to a folder, and returns their notices. */
export async function copyHyphenationPatterns(folder) {
  await mkdir(folder, { recursive: true });
  const names = new Set(Object.values(JSON.parse(await readFile(TABLE, 'utf8'))));
  return Promise.all(
    Array.from(names, async (name) => {
      const path = `node_modules/hyphenopoly/patterns/${name}.wasm`;
      await copyFile(path, `${folder}/${name}.wasm`);
      const [notice] = NOTICE.exec(await readFile(path, 'latin1'));
      return notice.replace(/Hanna .*/, POLISH_AUTHORS).replace(/[^\n -\uffff]/g, '');
    }),
  );
}
