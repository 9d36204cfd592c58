import { rm, writeFile } from 'node:fs/promises';
import { runOrExit } from '../install.mjs';
import { manOptionsSource, referenceSource } from './reference.mjs';

/** Plaice builds its own manual and man page. */
export async function buildManual() {
  await writeFile('dist/reference.but', await referenceSource());
  await writeFile('dist/man-options.but', await manOptionsSource());
  await rm('dist/manual', { recursive: true, force: true });
  runOrExit(process.execPath, ['dist/plaice.js', '--fatal-warnings', 'docs/manual/manual.plaice']);
}
