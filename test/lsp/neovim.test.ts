import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { PLAICE } from '../support/command';
import { scratchFolder } from '../support/scratch';

const SCRIPT = fileURLToPath(new URL('neovim.lua', import.meta.url));

test('Neovim marks a problem, fixes it, finds a definition and renames across files', () => {
  const cwd = scratchFolder({
    'a.but': '\\C{intro} Intro\r\n\r\n🫖 é \\k{brw}.\r\n',
    'b.but': '\\C{brew} Brewing\n',
  });
  const home = scratchFolder();
  const env = {
    ...process.env,
    XDG_CACHE_HOME: home,
    XDG_STATE_HOME: home,
    PLAICE: JSON.stringify([process.execPath, PLAICE, '--lsp']),
  };
  const printed = execFileSync('nvim', ['--clean', '--headless', '-n', '-S', SCRIPT], {
    cwd,
    env,
    stdio: 'pipe',
  });
  expect(JSON.parse(printed.toString())).toEqual({ marked: '\\k{brw}', definition: 'b.but' });
  expect(['a.but', 'b.but'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([
    '\\C{intro} Intro\r\n\r\n🫖 é \\k{steep}.\r\n',
    '\\C{steep} Brewing\n',
  ]);
}, 60_000);
