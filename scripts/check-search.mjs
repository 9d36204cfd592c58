// Usage: npm run check:search -- CORPUS [--set tuning] [--misses]. docs/search.md has the method.
// Counts how often the site's search puts a right section first, and among the first three.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { runInNewContext } from 'node:vm';
import { ROOT } from './install.mjs';
import { loadSource } from './load-source.mjs';
import { writeSite } from './search/write-site.mjs';

/** The share of all the queries that must have a right section among the first three. */
const TARGET = 0.9;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { set: { type: 'string' }, misses: { type: 'boolean' } },
});
if (positionals.length !== 1) {
  console.error(
    'Give the corpus folder. It has a folder for each manual, whose ORDER lists its options and files.',
  );
  process.exit(1);
}
const corpus = resolve(process.env.INIT_CWD ?? '', positionals[0]);
const { Finder, SEARCH_DATA_FILE } = await loadSource('renderer/site/search/finder', 'shared/site-search');

function searchDataOf(manual) {
  const folder = mkdtempSync(join(tmpdir(), 'plaice-search-'));
  try {
    const order = readFileSync(join(corpus, manual, 'ORDER'), 'utf8');
    writeSite(order.trim().split(/\s+/), folder, join(corpus, manual));
    const window = {};
    runInNewContext(readFileSync(join(folder, SEARCH_DATA_FILE), 'utf8'), { window });
    return window.searchData;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The name in a section's address, which is made from its keyword. */
const nameOf = ({ href }) => href.replace(/.*#|\.html$/g, '');

function rankAll(manual, queries) {
  const data = searchDataOf(manual);
  const names = new Set(data.records.map(nameOf));
  const finder = new Finder(data);
  return queries.map(({ set, query, right }) => {
    const unknown = right.find((name) => !names.has(name));
    if (unknown) throw new Error(`${manual} has no section called ${unknown}.`);
    const found = finder.find(query).map(({ record }) => nameOf(record));
    const rank = found.findIndex((name) => right.includes(name)) + 1 || Infinity;
    if (values.misses && rank > 1)
      console.log(`${manual}: ${query} is at ${rank}, after ${found.slice(0, 3).join(', ')}`);
    return { manual, set, rank };
  });
}

function report(title, ranked) {
  const within = (place) => ranked.filter(({ rank }) => rank <= place).length;
  const share = (place) => `${within(place)} (${Math.round((100 * within(place)) / ranked.length)}%)`;
  console.log(
    `${title.padEnd(16)}${ranked.length} queries; first: ${share(1)}; in the first three: ${share(3)}`,
  );
  return within(3) / ranked.length;
}

const queries = readFileSync(join(ROOT, 'scripts/search/queries.tsv'), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split('\t'))
  .map(([manual, set, query, right]) => ({ manual, set, query, right: right.toLowerCase().split(' ') }))
  .filter(({ set }) => set === (values.set ?? set));

const groups = (items, key) =>
  [...new Set(items.map((item) => item[key]))].map((name) => [
    name,
    items.filter((item) => item[key] === name),
  ]);

const ranked = groups(queries, 'manual').flatMap(([manual, own]) => rankAll(manual, own));
for (const [title, group] of [...groups(ranked, 'manual'), ...groups(ranked, 'set')]) report(title, group);
process.exitCode = report('all', ranked) >= TARGET ? 0 : 1;
