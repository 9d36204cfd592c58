import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Packages that only build and test Plaice. Any other is taken to be inside it. */
const TOOLS =
  /^(@types\/|@eslint\/|@playwright\/|@electron\/|(electron|electron-builder|esbuild|eslint|globals|typescript|typescript-eslint|vitest|fast-check|axe-core|prettier|knip)$)/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/** Adds a package's folder, and those of the packages that it depends on. */
function collect(name, parent, folders) {
  const folder = [`${parent}/node_modules/${name}`, `node_modules/${name}`].find((each) => existsSync(each));
  if (!folder || folders.has(folder) || TOOLS.test(name)) return;
  folders.add(folder);
  for (const dependency of Object.keys(manifestOf(folder).dependencies ?? {}))
    collect(dependency, folder, folders);
}

function noticeOf(folder) {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

/** Gathers the licences of the libraries, fonts and dictionaries that Plaice is built from. */
export function buildNotices() {
  const { dependencies, devDependencies } = manifestOf('.');
  const folders = new Set();
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) collect(name, '.', folders);
  const notices = [
    'Plaice includes work from the following projects, under these licences.',
    ...[...folders].sort().map(noticeOf),
    // It credits each font and each language's hyphenation patterns.
    readFileSync('dist/fonts/LICENSE.txt', 'utf8').trim(),
  ];
  writeFileSync('dist/THIRD-PARTY.txt', `${notices.join(`\n\n${'-'.repeat(78)}\n\n`)}\n`);
}
