import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';

/**
 * The Node build of fontkit reads its Unicode tables from files beside it, which a bundle does not have. Its
 * browser build carries them, so fontkit alone is bundled as for a browser.
 */
const withBrowserFontkit = {
  name: 'with-browser-fontkit',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^fontkit$/ }, ({ path }) => ({ path, namespace: 'browser-build' }));
    onLoad({ filter: /./, namespace: 'browser-build' }, async () => {
      const { outputFiles } = await build({
        stdin: { contents: "export { create } from 'fontkit';", resolveDir: process.cwd() },
        bundle: true,
        platform: 'browser',
        format: 'esm',
        write: false,
      });
      return { contents: outputFiles[0].text };
    });
  },
};

/** Hyphenopoly makes a URL from its own, which a CommonJS bundle lacks, and hands it to a loader that ignores it. */
const withHyphenopolyUrl = {
  name: 'with-hyphenopoly-url',
  setup({ onLoad }) {
    onLoad({ filter: /hyphenopoly\.module\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', "'file:///'"),
    }));
  },
};

/** The esbuild options for any bundle that runs the compiler. Node 18 is that of the oldest Electron we run on. */
export const NODE_BUNDLE = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  // jsonc-parser's CommonJS build cannot be bundled.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  external: ['electron', 'iconv-lite'],
  plugins: [withBrowserFontkit, withHyphenopolyUrl],
  logLevel: 'warning',
  logOverride: { 'empty-import-meta': 'silent' },
};
