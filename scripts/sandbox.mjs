import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const SET_USER_ID = 0o4000;

/** Ubuntu 24.04 lets a program make a user namespace, but not use it, so this tries to. */
function hasUserNamespaces() {
  const { error, status } = spawnSync('unshare', ['--user', '--map-root-user', 'true']);
  // With no way to tell, Electron gets its chance.
  return Boolean(error) || status === 0;
}

/**
 * On Linux, Chromium's sandbox needs either user namespaces or a helper that runs as root, and Electron aborts with
 * neither. Returns what to do about that, or nothing if the Electron in `folder` can start with these arguments.
 */
export function sandboxRemedy(folder, args) {
  if (process.platform !== 'linux' || args.includes('--no-sandbox')) return undefined;
  const helper = join(folder, 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if ((stats?.uid === 0 && stats.mode & SET_USER_ID) || hasUserNamespaces()) return undefined;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return `This system restricts user namespaces, so Electron's sandbox needs its helper to run as root. Allow that once:

  sudo chown root ${quoted}
  sudo chmod 4755 ${quoted}`;
}
