import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Electron's installer needs `require` to load ES modules, which Node 21 and 22.0 to 22.11 cannot do. */
export function nodeVersionProblem(version = process.versions.node) {
  const [major, minor] = version.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return undefined;
  return `Plaice needs Node 20.19, or 22.12 or later. This is Node ${version}.`;
}

/** The installer ignores proxy variables unless it is told to use them. npm passes on its own setting too. */
export function withProxy(env) {
  const usual = env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY;
  const proxy = usual || env.npm_config_https_proxy || env.npm_config_proxy;
  if (!proxy) return env;
  return { ...env, ...(!usual && { HTTPS_PROXY: proxy }), ELECTRON_GET_USE_PROXY: '1' };
}

/** The installer prints only "fetch failed", so this has fetch add the cause to its message. */
const SHOW_CAUSE = `const plainFetch = fetch;
globalThis.fetch = (...args) => plainFetch(...args).catch((error) => {
  throw error.cause ? new Error(error.message + ': ' + (error.cause.message || error.cause.code)) : error;
});
require(process.argv[1]);`;

/** Runs the installer of the electron package in `folder`. Returns why it failed, if it did. */
export function downloadElectron(folder) {
  const { status, stderr, error } = spawnSync(
    process.execPath,
    ['-e', SHOW_CAUSE, join(folder, 'install.js')],
    {
      env: withProxy(process.env),
      encoding: 'utf8',
    },
  );
  if (status === 0) return undefined;
  return error?.message ?? /^\w*Error\b.*?: (.*)/m.exec(stderr)?.[1] ?? stderr.trim();
}
