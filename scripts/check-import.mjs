// Imports man pages of this system, chosen by a seed, builds each, and compares its words with those that mandoc shows.
// Usage: node scripts/check-import.mjs [count [seed]]
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { loadSource } from './load-source.mjs';

const [count = 500, seed = 1] = process.argv.slice(2).map(Number);
const WANTED = 0.995;
const MANUALS = '/usr/share/man';
/** One product's generated pages can be most of a system's, and are all alike. */
const MOST_OF_A_FAMILY = 20;

const { importProject, compile } = await loadSource(
  'main/workspace/import/import-project.ts',
  'main/library/compile.ts',
);

function choosePages() {
  const rank = (path) => createHash('sha256').update(`${seed} ${path}`).digest('hex');
  const pages = readdirSync(MANUALS)
    .filter((section) => /^man\d$/.test(section))
    .flatMap((section) =>
      readdirSync(join(MANUALS, section), { withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ name }) => ({ name, path: join(MANUALS, section, name) })),
    )
    .map((page) => ({ ...page, rank: rank(page.path) }))
    .sort((a, b) => a.rank.localeCompare(b.rank));
  const families = new Map();
  const chosen = [];
  for (const { name, path } of pages) {
    if (chosen.length === count) break;
    const [family] = name.split(/[-_.:]/);
    families.set(family, (families.get(family) ?? 0) + 1);
    if (families.get(family) > MOST_OF_A_FAMILY) continue;
    const source = path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path);
    if (!/^\.so /m.test(source)) chosen.push({ path, source });
  }
  return chosen;
}

/** The words that mandoc shows of a page, less its header and footer. */
function wordsShown(source) {
  const shown = execFileSync('mandoc', ['-Tutf8', '-Owidth=1000'], {
    input: source,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const body = shown.replace(/.\x08/gu, '').trim().split('\n').slice(1, -1).join('\n');
  return body.normalize('NFKC').match(/[\p{L}\p{N}]+/gu) ?? [];
}

function missingFrom(kept, wanted) {
  const left = new Map();
  for (const word of kept) left.set(word, (left.get(word) ?? 0) + 1);
  return wanted.filter((word) => left.set(word, (left.get(word) ?? 0) - 1).get(word) < 0);
}

const scratch = mkdtempSync(join(tmpdir(), 'plaice-check-import-'));
const pages = choosePages();
const totals = { words: 0, missing: 0, failures: 0, reported: 0 };
for (const [at, { path, source }] of pages.entries()) {
  try {
    const folder = join(scratch, String(at));
    const { report } = await importProject([path], folder);
    const name = readdirSync(folder).find((file) => file.endsWith('.but'));
    const { files, diagnostics } = await compile({
      inputs: [{ name, content: readFileSync(join(folder, name)) }],
      formats: ['man'],
    });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(error.message);
    const wanted = wordsShown(source);
    // The man writer shows a link's text alone, and the source keeps its address.
    const addresses =
      String(readFileSync(join(folder, name)))
        .match(/(?<=\\W\{)[^}]*/g)
        ?.join(' ')
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    const missing = missingFrom([...wordsShown(files[0].bytes), ...addresses], wanted);
    totals.words += wanted.length;
    totals.missing += missing.length;
    totals.reported += report.length;
    if (missing.length > 0)
      console.log(
        `${path}: ${missing.length} of ${wanted.length} missing: ${missing.slice(0, 12).join(' ')}`,
      );
    for (const { origin, message } of report.slice(0, 3))
      console.log(`${path}:${origin.line}: reported: ${message}`);
  } catch (error) {
    totals.failures++;
    console.log(`${path}: FAILED: ${error.message}`);
  }
}
rmSync(scratch, { recursive: true });
const share = 1 - totals.missing / totals.words;
console.log(
  `${pages.length} pages, ${totals.failures} failed; ${(share * 100).toFixed(3)}% of ${totals.words} words kept; ${totals.reported} lines of report`,
);
process.exitCode = pages.length === count && totals.failures === 0 && share >= WANTED ? 0 : 1;
