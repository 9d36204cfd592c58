import { cp, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../install.mjs';

import { NODE_BUNDLE } from './node-bundle.mjs';

const OUT = join(ROOT, 'dist/app');
/** Files and folders that are used as they are: where each goes in dist/app, and where it is from. */
const COPIES = {
  'icon.png': 'assets/window-icon.png',
  'renderer/index.html': 'renderer/index.html',
  'renderer/standard_fonts': 'node_modules/pdfjs-dist/standard_fonts',
  'dictionaries/en-US.aff': 'node_modules/dictionary-en/index.aff',
  'dictionaries/en-US.dic': 'node_modules/dictionary-en/index.dic',
  'dictionaries/en-US.licence': 'node_modules/dictionary-en/license',
  'dictionaries/en-GB.aff': 'node_modules/dictionary-en-gb/index.aff',
  'dictionaries/en-GB.dic': 'node_modules/dictionary-en-gb/index.dic',
  'dictionaries/en-GB.licence': 'node_modules/dictionary-en-gb/license',
};

/** Every `name.worker.ts` under a folder is a thread's entry point, and becomes `name.worker.js`. */
async function workersIn(folder) {
  const names = await readdir(join(ROOT, folder), { recursive: true });
  const workers = names.filter((name) => name.endsWith('.worker.ts'));
  return Object.fromEntries(workers.map((name) => [basename(name, '.ts'), join(ROOT, folder, name)]));
}

/** Only an export takes writers from the registry, and they would be most of any other thread's bundle. */
const withoutWriters = {
  name: 'without-writers',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, importer }) =>
      kind === 'dynamic-import' && /formats.registry\.ts$/.test(importer) ? { external: true } : undefined,
    );
  },
};

async function buildMain() {
  // Names are kept, for the sake of stack traces.
  const node = {
    ...NODE_BUNDLE,
    absWorkingDir: ROOT,
    outdir: OUT,
    minifyWhitespace: true,
    minifySyntax: true,
  };
  const { 'export.worker': exporter, ...workers } = await workersIn('main/app');
  await Promise.all([
    build({
      ...node,
      entryPoints: { main: 'main/app/main.ts', preload: 'main/app/preload.ts', ...workers },
      plugins: [...node.plugins, withoutWriters],
    }),
    build({ ...node, entryPoints: { 'export.worker': exporter } }),
  ]);
}

async function buildRenderer() {
  const browser = {
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    logLevel: 'warning',
    outdir: join(OUT, 'renderer'),
    target: 'chrome114',
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    loader: { '.ttf': 'file', '.svg': 'file', '.woff2': 'file' },
  };
  const entryPoints = {
    main: 'renderer/main.tsx',
    'preview-sheet': 'renderer/panes/preview/sheet/styles/sheet.css',
  };
  const [{ metafile }] = await Promise.all([
    build({ ...browser, entryPoints, splitting: true, metafile: true }),
    build({
      ...browser,
      entryPoints: {
        ...(await workersIn('renderer')),
        'site-frame': 'renderer/panes/site-preview/frame-script.ts',
      },
    }),
  ]);

  // main.css has every style, and esbuild's copies for the lazy chunks are never loaded.
  const spare = Object.values(metafile.outputs).flatMap(({ cssBundle = 'main.css' }) =>
    basename(cssBundle) === 'main.css' ? [] : cssBundle,
  );
  for (const path of spare) await rm(join(ROOT, path), { force: true });
}

/** Bundles the main process, its threads, the preload and the renderer into dist/app. */
export async function buildApp() {
  await rm(OUT, { recursive: true, force: true });
  await Promise.all([buildMain(), buildRenderer()]);
  for (const [to, from] of Object.entries(COPIES))
    await cp(join(ROOT, from), join(OUT, to), { recursive: true });
}
