// Usage: npm run package [-- --dir]. Builds the packages that this machine can, in release/.
// With --dir it makes only the unpacked app, which is what the tests start.
import { getElectron } from './electron.mjs';
import { installPackages, ROOT, runOrExit } from './install.mjs';

process.chdir(ROOT);
const unpackedOnly = process.argv.includes('--dir');
// The tests pass this, and must not have node_modules replaced while they run.
if (!process.argv.includes('--no-build')) {
  installPackages();
  runOrExit(process.execPath, ['scripts/build.mjs']);
}

const electron = getElectron();
if (electron.fallback) {
  const { packTestBuild, wrapTestBuild } = await import('./package/test-build.mjs');
  const build = await packTestBuild(electron);
  if (!unpackedOnly) wrapTestBuild(build);
} else {
  const { build } = await import('electron-builder');
  await build({ dir: unpackedOnly, publish: 'never' });
}
