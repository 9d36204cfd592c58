// What the checks of paper output share: the manuals of a corpus, and a way to check each in a scratch folder.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PLAICE = fileURLToPath(new URL('../../dist/plaice.js', import.meta.url));

export function run(command, args, cwd) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (status !== 0) throw new Error(`${command}: ${error?.message ?? (stdout + stderr).slice(0, 400)}`);
  return stdout;
}

/** Each ORDER* file in or under the folder lists one manual's options and files. */
export function manualsIn(corpus) {
  const names = corpus ? readdirSync(corpus, { recursive: true }) : [];
  const orders = names.filter((name) => basename(name).startsWith('ORDER')).sort();
  if (orders.length === 0) {
    console.error('Name a folder that has ORDER files in or under it.');
    process.exit(2);
  }
  return orders.map((name) => ({
    name: join(basename(corpus), name),
    folder: dirname(join(corpus, name)),
    args: readFileSync(join(corpus, name), 'utf8').trim().split(/\s+/),
  }));
}

/** `check` throws, or returns what to say of a manual that passes. */
export function checkEach(manuals, check) {
  for (const manual of manuals) {
    const scratch = mkdtempSync(join(tmpdir(), 'plaice-paper-'));
    try {
      console.log(`ok    ${manual.name}: ${check(manual, scratch)}`);
    } catch (error) {
      console.log(`FAIL  ${manual.name}: ${error.message}`);
      process.exitCode = 1;
    }
    rmSync(scratch, { recursive: true });
  }
}
