// The benchmark itself. Run this in place of `npm run bench` to measure what is already built.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { appParts } from './app.mjs';
import { measureFormats, measureTenfold, measureTranslation } from './command.mjs';
import { prepareManuals } from './manuals.mjs';
import { measurePeers } from './peers.mjs';
import { Table } from './rows.mjs';
import { measureSearch } from './search.mjs';
import { measureWatch } from './watch.mjs';

/** Each is given the manuals, a folder of its own and the number of runs, and yields rows. */
const PARTS = {
  formats: measureFormats,
  tenfold: measureTenfold,
  translation: measureTranslation,
  watch: measureWatch,
  peers: measurePeers,
  ...appParts(),
  search: measureSearch,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '7' }, only: { type: 'string' } },
});
const names = values.only?.split(',') ?? Object.keys(PARTS);
const runs = Number(values.runs);
if (!names.every((name) => name in PARTS) || !(Number.isInteger(runs) && runs > 0)) {
  console.error(`--runs takes a whole number, and --only any of ${Object.keys(PARTS).join(',')}.`);
  process.exit(1);
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'plaice-bench-')));
try {
  const corpus = positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0]);
  const manuals = await prepareManuals(corpus, root);
  const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`;
  const size = `${Math.round(manuals.bytes / 1000)} kB`;
  console.log(`${corpus ?? 'A generated manual'}: ${size}. ${machine}. Runs: ${runs}.\n`);
  const table = new Table();
  for (const name of names) {
    const scratch = mkdtempSync(join(root, `${name}-`));
    try {
      for await (const row of await PARTS[name]({ ...manuals, scratch, runs })) table.add(row);
    } catch (error) {
      // The other parts are still worth having.
      console.error(`The part "${name}" failed:`, error);
      process.exitCode = 1;
    }
  }
  table.finish();
} finally {
  rmSync(root, { recursive: true, force: true, maxRetries: 5 });
}
