import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { buildStemmers } from '../search/build-stemmers.mjs';

const FONT_FAMILIES = ['source-sans-3', 'source-serif-4', 'source-code-pro'];

/** A family comes in a file for each script, so that a reader loads only what a page shows. */
async function copyFontFamily(family) {
  const folder = `node_modules/@fontsource-variable/${family}`;
  const sheets = ['wght', 'wght-italic'].map((name) => readFile(`${folder}/${name}.css`, 'utf8'));
  const css = (await Promise.all(sheets)).join('\n');
  await mkdir('dist/site/fonts', { recursive: true });
  await Promise.all([
    writeFile(`dist/site/fonts/${family}.css`, `${css.replaceAll('./files/', 'fonts/')}\n`),
    copyFile(`${folder}/LICENSE`, `dist/site/fonts/${family}-licence.txt`),
    ...css
      .match(/[\w-]+\.woff2/g)
      .map((name) => copyFile(`${folder}/files/${name}`, `dist/site/fonts/${name}`)),
  ]);
}

/** Bundles the script, style sheet and fonts that exported web sites are given. */
export async function buildSite() {
  const common = {
    bundle: true,
    outdir: 'dist/site',
    target: ['chrome114', 'firefox121', 'safari16.4'],
    logLevel: 'warning',
  };
  await Promise.all([
    // A plain script, since a page opened from a folder may not load modules.
    build({
      ...common,
      entryPoints: ['renderer/site/site.ts'],
      format: 'iife',
      minify: true,
    }),
    build({ ...common, entryPoints: ['renderer/site/site.css'] }),
    buildStemmers(),
    ...FONT_FAMILIES.map(copyFontFamily),
  ]);
}
