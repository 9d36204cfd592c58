// `npm start -- [switches] [files]`: installs, builds and opens the app.
import { spawn, spawnSync } from 'node:child_process';
import { hasDisplay } from './display.mjs';
import { getElectron } from './electron.mjs';
import { ELECTRON_LIBRARIES, exitIf, installDebianPackages, installPackages, runOrExit } from './install.mjs';
import { sandboxRemedy } from './sandbox.mjs';

const NO_DISPLAY = `There is no display, so the Plaice app cannot open. The plaice command needs none:

  node dist/plaice.js --html --pdf manual.but
  node dist/plaice.js --help`;

function lacksLibraries(executable) {
  return process.platform === 'linux' && /not found/.test(spawnSync('ldd', [executable]).stdout);
}

installPackages();
runOrExit(process.execPath, ['scripts/build.mjs']);
exitIf(!hasDisplay() && NO_DISPLAY);

const electron = getElectron();
if (lacksLibraries(electron.executable) && !installDebianPackages(ELECTRON_LIBRARIES)) process.exit(1);
const args = [...electron.args, ...process.argv.slice(2)];
exitIf(sandboxRemedy(electron.folder, args));
const app = spawn(electron.executable, args, {
  // npm moves to the package's folder, but file names are relative to where it was typed.
  cwd: process.env.INIT_CWD,
  // Editors built on Electron leave that variable in their terminals, and it would start plain Node instead.
  env: { ...process.env, ...electron.env, ELECTRON_RUN_AS_NODE: undefined },
  stdio: 'inherit',
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.kill(signal));
app.on('exit', (status) => process.exit(status ?? 1));
