import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { writeSite } from '../search/write-site.mjs';
import { limitRow, percentile } from './rows.mjs';

/** Typed a key at a time. Among them are common words, slips, an option and a phrase. */
const QUERIES = ['the server connection', 'how do I set a pasword', 'temrinal window', '-L', '"host key"'];
const LIMITS = { key: 50, firstSearch: 1000 };

/** Runs in the page. The time from a change of the query until its results have been laid out. */
async function timeQuery(query) {
  const [field, status] = ['Query', 'SearchStatus'].map((id) => document.getElementById(id));
  const start = performance.now();
  if (!document.getElementById('Search').open) document.getElementById('SearchButton').click();
  field.value = query;
  field.dispatchEvent(new Event('input'));
  while (status.textContent === status.dataset.loading) await new Promise((resolve) => setTimeout(resolve));
  if (status.textContent === status.dataset.failed) throw new Error(status.textContent);
  document.getElementById('Results').getBoundingClientRect();
  return performance.now() - start;
}

/** The rows for the exported site's search, opened from its folder in Chromium. */
export async function measureSearch({ options, files, tenfoldFiles, scratch, runs }) {
  const [normal, tenfold] = [files, tenfoldFiles].map((names, at) => {
    const folder = join(scratch, `search-site-${at}`);
    writeSite([...options, ...names], folder, scratch);
    return pathToFileURL(join(folder, 'index.html')).href;
  });
  const browser = await chromium.launch({
    executablePath: process.env.PLAICE_CHROMIUM ?? '/usr/bin/chromium',
  });
  async function timeEach(address, queries) {
    const page = await browser.newPage();
    await page.goto(address);
    const times = [];
    for (const query of queries) times.push(await page.evaluate(timeQuery, query));
    await page.close();
    return times;
  }
  try {
    const typed = QUERIES.flatMap((query) => [...query].map((_, at) => query.slice(0, at + 1)));
    const [, ...keys] = await timeEach(normal, ['', ...typed]);
    const firsts = [];
    for (let run = 0; run < runs; run++)
      firsts.push(...(await timeEach(tenfold, [QUERIES[run % QUERIES.length]])));
    return [
      limitRow('Site search: key to results', percentile(keys, 95), { limit: LIMITS.key }),
      limitRow('Site search: the first, tenfold', percentile(firsts, 50), { limit: LIMITS.firstSearch }),
    ];
  } finally {
    await browser.close();
  }
}
