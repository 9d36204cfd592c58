import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../install.mjs';

/** Has the built command write the site of these options and files into `folder`. */
export function writeSite(inputs, folder, cwd) {
  execFileSync(process.execPath, [join(ROOT, 'dist/plaice.js'), `--site=${folder}`, ...inputs], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  });
}
