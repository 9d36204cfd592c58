import { expect, test } from 'vitest';
import { plaiceIn, runPlaice } from '../support/command';

test('--import makes a project that builds at once, and shows its report', () => {
  const { status, stdout, stderr, folder } = runPlaice(['--import=manual', 'a.md'], {
    'a.md': '# Kettle\n\n## Fill\n\n~~Old~~',
  });
  expect([status, stdout.replace('\\', '/')]).toEqual([0, 'manual/kettle.plaice\n']);
  expect(stderr).toContain('plaice: a.md:5 -> fill.but:3: struck-out text is plain text\n');
  expect(plaiceIn(folder, ['manual/kettle.plaice'])).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  [['--import=manual'], '--import needs files'],
  [['--import=manual', 'gone.md'], 'gone.md: it cannot be read: there is no such file or folder'],
])('%j fails, and writes nothing', (args, message) => {
  expect(runPlaice(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message), files: {} });
});
