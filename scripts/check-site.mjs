// Usage: node scripts/check-site.mjs
// Runs the browser tests of exported sites where `npm test` does not: served on loopback, and in Debian's firefox-esr.
// Then reads a CHM file's context map with chmls, from Debian's fp-utils.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SPECS = ['test/e2e/site.spec.ts', 'test/e2e/site-publishing.spec.ts'];
const READERS = [
  ['chromium', 'server'],
  ['firefox', 'folder'],
  ['firefox', 'server'],
];

function node(args, variables) {
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...variables } });
}

function checkContextMap(folder) {
  node(['dist/plaice.js', `--chm=${join(folder, 'help.chm')}`, 'test/cases/showcase/showcase.but']);
  execFileSync('chmls', ['extractalias', 'help.chm', 'help', 'TOPIC_'], { cwd: folder });
  assert.match(readFileSync(join(folder, 'help.ali'), 'utf8'), /^TOPIC_1001=Section1\.1\.html\s*$/);
  console.log('chmls reads the context map.');
}

node(['scripts/build.mjs']);
for (const [browser, from] of READERS) {
  console.log(`In ${browser}, from a ${from}:`);
  const variables = { PLAICE_SITE_BROWSER: browser, PLAICE_SITE_FROM: from };
  node(['node_modules/@playwright/test/cli.js', 'test', '--reporter=dot', ...SPECS], variables);
}
const folder = mkdtempSync(join(tmpdir(), 'plaice-chm-'));
try {
  checkContextMap(folder);
} finally {
  rmSync(folder, { recursive: true });
}
