import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { loadSource } from '../load-source.mjs';

/** Makes a script of each language's stemmer. A site's search data ends with the one that it needs. */
export async function buildStemmers() {
  const { STEMMERS } = await loadSource('shared/site-search');
  const licence = await readFile('node_modules/@orama/stemmers/LICENSE.md', 'utf8');
  await build({
    entryPoints: Object.fromEntries(Object.values(STEMMERS).map((name) => [name, `@orama/stemmers/${name}`])),
    outdir: 'dist/site/stemmers',
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'searchStemming',
    banner: { js: `/*! The stemmer is from @orama/stemmers.\n${licence}*/` },
    footer: { js: 'window.searchData.stemmer = searchStemming.stemmer;' },
    logLevel: 'warning',
  });
}
