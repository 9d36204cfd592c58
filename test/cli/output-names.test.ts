import { expect, test } from 'vitest';
import { runPlaice } from '../support/command';

const onLinux = test.runIf(process.platform === 'linux');
const MANUAL = { 'a.but': 'Tea.\n' };

onLinux.each([
  [['--text=Tea', '--man=tea'], ['Tea', 'tea'], 'the outputs "Tea" and "tea" are one file'],
  [['--text=aux.txt'], ['aux.txt'], 'reserves the name "aux.txt"'],
  [['--text=COM1'], ['COM1'], 'reserves the name "COM1"'],
])('%j is written, with a warning for other systems', (args, names, warning) => {
  const { status, stderr, files } = runPlaice([...args, 'a.but'], MANUAL);
  expect([status, Object.keys(files)]).toEqual([0, names]);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(warning)]);
});

test('a name that only starts like a device gets no warning', () => {
  expect(runPlaice(['--text=console.txt', 'a.but'], MANUAL).stderr).toBe('');
});

onLinux('the names of two documents of a project are compared', () => {
  const documents = ['Tea', 'tea'].map((filename) => ({
    name: filename + filename.charCodeAt(0),
    sources: ['a.but'],
    targets: [{ format: 'text', folder: '.', filename }],
  }));
  const files = { ...MANUAL, 'a.plaice': JSON.stringify({ version: 1, documents }) };
  expect(runPlaice(['--check', 'a.plaice'], files).stderr).toContain('[unportable-name]');
});
