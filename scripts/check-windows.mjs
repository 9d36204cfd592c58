// Usage: npm run check:windows -- NODE.EXE. Runs the built command on Windows' own Node, under Wine.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { installDebianPackages, ROOT, runOrExit } from './install.mjs';

const HOW_TO_GET_NODE = `Name a Windows build of Node 22. Node 24 does not start on Wine 8. To get one:

  micromamba create -y -p /tmp/node --platform win-64 -c conda-forge nodejs=22
  npm run check:windows -- /tmp/node/node.exe`;
/** Only there to end a hang. */
const TIME_LIMIT_MS = 600_000;

const node = resolve(process.env.INIT_CWD ?? '', process.argv[2] ?? 'node.exe');
if (!fs.existsSync(node)) {
  console.error(HOW_TO_GET_NODE);
  process.exit(1);
}
if (!installDebianPackages(['wine', 'wine64'])) process.exit(1);

const prefix = fs.mkdtempSync(join(tmpdir(), 'plaice-wine-'));
const env = {
  ...process.env,
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  SOURCE_DATE_EPOCH: '1700000000',
  NODE_EXTRA_CA_CERTS: undefined,
};
const run = (command, ...args) => spawnSync(command, args, { env, stdio: 'ignore', timeout: TIME_LIMIT_MS });
process.once('exit', () => {
  // This ends Wine in this prefix only.
  run('wineserver', '-k');
  run('wineserver', '-w');
  fs.rmSync(prefix, { recursive: true, force: true });
});

run('wine', 'wineboot', '-i');
run('wine', 'winecfg', '-v', 'win10');
const drive = join(prefix, 'drive_c');
fs.copyFileSync(node, join(drive, 'node.exe'));
const { files } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
for (const path of [...files, 'package.json', 'assets/sample', 'scripts/windows'])
  fs.cpSync(join(ROOT, path), join(drive, 'plaice', path), { recursive: true });
fs.mkdirSync(join(prefix, 'drive_e'));
fs.symlinkSync('../drive_e', join(prefix, 'dosdevices/e:'));

// What the sample comes to on this system, for the cases to compare.
const project = fs.readdirSync(join(ROOT, 'assets/sample')).find((name) => name.endsWith('.plaice'));
const sample = ['dist/plaice.js', `--output-dir=${join(drive, 'expected')}`, `assets/sample/${project}`];
runOrExit(process.execPath, sample, env);

// Node cannot use the handles that Wine inherits from Linux, so cmd redirects them.
const cases = String.raw`C:\node.exe C:\plaice\scripts\windows\cases.mjs >C:\report.txt 2>&1 <NUL`;
const { status } = run('wine', 'cmd', '/c', ...cases.split(' '));
console.log(fs.readFileSync(join(drive, 'report.txt'), 'utf8'));
process.exitCode = status ?? 1;
