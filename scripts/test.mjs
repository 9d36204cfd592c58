// Usage: npm test. Installs what the tests need, builds, and runs the unit tests and then the end-to-end ones.
import { ELECTRON_LIBRARIES, installDebianPackages, installPackages, runOrExit } from './install.mjs';

/** The reference compiler, the independent readers of each format, and a display. */
const TEST_PACKAGES = [
  'git',
  'halibut',
  'make',
  'mandoc',
  'groff',
  'info',
  'install-info',
  'qpdf',
  'poppler-utils',
  'ghostscript',
  '7zip',
  'libchm-bin',
  'fonts-wqy-microhei',
  'fonts-noto-core',
  'libharfbuzz-bin',
  'chromium',
  'epubcheck',
  'cmark-gfm',
  'gettext',
  'po4a',
  'pandoc',
  'texinfo',
  'neovim',
  'xvfb',
  'xauth',
];

/** What can run on Windows and macOS, where those packages are not to be had. */
const PORTABLE = {
  unit: [
    'test/compiler/config',
    'test/compiler/document',
    'test/compiler/incremental',
    'test/language',
    'test/workspace/project',
  ],
  endToEnd: ['writing', 'outline-and-index', 'restart'],
};

const { unit = [], endToEnd = [] } = process.platform === 'linux' ? {} : PORTABLE;
if (unit.length > 0)
  console.log(`Only some tests run here. The rest need Debian's ${TEST_PACKAGES.join(', ')}.`);
if (!installDebianPackages([...TEST_PACKAGES, ...ELECTRON_LIBRARIES])) process.exit(1);
installPackages();
runOrExit(process.execPath, ['scripts/build.mjs']);
runOrExit(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...unit]);
runOrExit(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...endToEnd]);
