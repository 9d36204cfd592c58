import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PLAICE, runPlaice } from '../support/command';
import { scratchFolder } from '../support/scratch';

const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000 });

test('--serve shows the last good build and nothing else, and a second cannot take its port', async () => {
  const cwd = scratchFolder({ 'a.but': 'One.', 'site/notes.txt': 'Private.' });
  const child = spawn(process.execPath, [PLAICE, '--watch', '--serve', '--port=0', '--text', 'a.but'], {
    cwd,
  });
  onTestFinished(() => void child.kill());
  let log = '';
  child.stderr.on('data', (data) => (log += data));
  const [address, port] = await until(() => /http:\/\/127\.0\.0\.1:(\d+)\//.exec(log)!.slice());
  const home = async () => (await fetch(address)).text();
  expect(await home()).toContain('One.');
  for (const name of ['notes.txt', 'a.but', 'output.txt']) {
    const response = await fetch(address + name);
    expect([response.status, await response.text()]).toEqual([
      404,
      expect.stringContaining('Page not found'),
    ]);
  }

  writeFileSync(join(cwd, 'a.but'), '\\oops');
  await until(() => expect(log).toContain('build failed'));
  expect(await home()).toContain('One.');
  writeFileSync(join(cwd, 'a.but'), 'Two.');
  await until(async () => expect(await home()).toContain('Two.'));

  const second = runPlaice(['--serve', `--port=${port}`, 'a.but'], { 'a.but': 'One.' });
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('another program is using it') });
});

test.each([
  [['--serve', '--port=tea'], 'needs a number'],
  [['--port=8000'], 'only for --serve'],
  [['--serve', '--check'], 'writes nothing'],
])('%s is refused', (options, reason) => {
  expect(runPlaice([...options, 'a.but'], { 'a.but': 'One.' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
});
