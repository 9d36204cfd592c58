// Usage: npm run bench -- [corpus folder] [--runs 7] [--only part,part]. docs/performance.md has the parts and the method.
import { installDebianPackages, installPackages, runOrExit } from './install.mjs';

if (!installDebianPackages(['chromium', 'halibut', 'time', 'xvfb'])) process.exit(1);
installPackages();
runOrExit(process.execPath, ['scripts/build.mjs']);

// It needs the packages that were just installed.
await import('./bench/run.mjs');
