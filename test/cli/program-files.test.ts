import { expect, test } from 'vitest';
import { runPlaice } from '../support/command';

const MANUAL = {
  'a.but': '\\C{fill} Filling\n\n\\cfg{topic-id}{IDH_FILL}{1001}\n\n\\dt --fill\n\n\\dd Fills.\n',
};

test('the checks read a file or standard input, and their findings can fail the build', () => {
  const inputs = {
    ...MANUAL,
    'a.h': Buffer.from('\ufeff#define IDH_FILL 1001\r\n#define IDH_LID 2\r\n', 'utf16le'),
  };
  const args = ['--text', '--check-topics=a.h', '--check-options=-', 'a.but'];
  const input = '  --fill  fill it\n  --boil  boil it\n';
  const { status, stderr } = runPlaice(args, inputs, { input });
  expect([status, ...stderr.trim().split('\n')]).toEqual([
    0,
    expect.stringMatching(/^a\.h:2: warning: IDH_LID .*\[missing-topic\]$/),
    expect.stringMatching(/^<standard input>:2: warning: .*--boil.*\[undescribed-option\]$/),
  ]);
  expect(runPlaice(['--fatal-warnings', ...args], inputs, { input })).toMatchObject({ status: 1, files: {} });
});

test.each([
  [['--check-topics=missing.h', 'a.but'], 'cannot read "missing.h"'],
  [['--check-options=-', '-'], 'only once'],
  [['--check-topics=a.h', '--topic-map=a.h', 'a.but'], 'it is one of the inputs'],
])('%j is refused', (args, message) => {
  const { status, stderr } = runPlaice(['--text', ...args], { ...MANUAL, 'a.h': '#define IDH_FILL 1001' });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test("the topic map's name chooses its language", () => {
  const { files } = runPlaice(['--text', '--topic-map=src/a.h', '--topic-map=a.json', 'a.but'], MANUAL);
  expect(files['src/a.h']!.toString()).toContain('\n#define IDH_FILL 1001\n');
  expect(JSON.parse(files['a.json']!.toString())).toEqual({ IDH_FILL: 1001 });
});
