// Usage: npm run bench -- [corpus folder] [--runs 9] [--only formats,tenfold,app,search]. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installDebianPackages, installPackages, runOrExit } from './install.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '9' },
    only: { type: 'string', default: 'formats,tenfold,app,search' },
  },
});
if (!installDebianPackages(['chromium', 'halibut', 'time', 'xvfb'])) process.exit(1);
installPackages();
runOrExit(process.execPath, ['scripts/build.mjs']);

// These need the packages that were just installed.
const { prepareManuals } = await import('./bench/manuals.mjs');
const { measureCommand } = await import('./bench/command.mjs');
const { measureApp } = await import('./bench/app.mjs');
const { measureSearch } = await import('./bench/search.mjs');
const { printRow } = await import('./bench/rows.mjs');

const only = values.only.split(',');
const scratch = mkdtempSync(join(tmpdir(), 'plaice-bench-'));
try {
  const corpus = positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0]);
  const manuals = await prepareManuals(corpus, scratch);
  const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`;
  console.log(`${corpus ?? 'A generated manual'}: ${Math.round(manuals.bytes / 1000)} kB. ${machine}.\n`);
  const halibutTimes = measureCommand({ ...manuals, scratch, only, runs: Number(values.runs) }, printRow);
  if (only.includes('app')) (await measureApp({ ...manuals, ...halibutTimes })).forEach(printRow);
  if (only.includes('search'))
    (await measureSearch({ ...manuals, scratch, runs: Number(values.runs) })).forEach(printRow);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
