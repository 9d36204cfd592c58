// Runs before anything is installed, so it may import no package.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeVersionProblem } from './download-electron.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the project's folder, and ends this process if it fails. */
export function runOrExit(command, args, env = {}) {
  // npm is a batch file on Windows.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...env },
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** If there is a problem, prints it and ends this process. */
export function exitIf(problem) {
  if (!problem) return;
  console.error(problem);
  process.exit(1);
}

/** Installs the npm packages, unless those of this lock file are there already. */
export function installPackages() {
  exitIf(nodeVersionProblem());
  const stampFile = join(ROOT, 'node_modules', '.plaice-lock');
  const stamp = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  console.log('Installing npm packages…');
  runOrExit('npm', ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']);
  writeFileSync(stampFile, stamp);
}

/** The Debian packages among `names` that are not installed. None on a system that does not use them. */
function missingDebianPackages(names) {
  const query = spawnSync(
    'dpkg-query',
    ['--show', '--showformat=${db:Status-Status} ${Package} ${Provides}\n'],
    { encoding: 'utf8' },
  );
  if (query.error) return [];
  const installed = query.stdout.split('\n').filter((line) => line.startsWith('installed '));
  const present = new Set(installed.flatMap((line) => line.split(/[ ,]+/)));
  return names.filter((name) => !present.has(name));
}

/** As root, installs what is missing. Otherwise it names it. Returns whether everything is there. */
export function installDebianPackages(names) {
  const missing = missingDebianPackages(names);
  if (missing.length === 0) return true;
  if (process.getuid?.() !== 0) {
    console.error(
      `Some system packages are missing. Install them with:\n\n  sudo apt-get install ${missing.join(' ')}\n`,
    );
    return false;
  }
  console.log(`Installing system packages: ${missing.join(' ')}`);
  runOrExit('apt-get', ['update', '-qq']);
  runOrExit('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
  return true;
}

/** What Electron links against. */
export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6'];
