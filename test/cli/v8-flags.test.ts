import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { FLAGS_BY_NODE } from '../../main/cli/v8-flags';
import { runPlaice } from '../support/command';

const flags = FLAGS_BY_NODE[parseInt(process.versions.node)];

/** Each flag as V8 has it unless told otherwise. */
function defaultsOf(tuned: readonly string[]): string[] {
  const options = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' });
  return tuned.map((flag) => {
    const name = flag.replace(/^--(no-)?|=.*/g, '');
    return new RegExp(`default: (--(no-)?${name}(=\\S+)?)$`, 'm').exec(options)![1]!;
  });
}

/** A script that keeps a thread switching between the settings for as long as the process lives. */
function switcher(settings: string[]): string {
  const thread = `const { setFlagsFromString } = require('node:v8');
    const settings = ${JSON.stringify(settings)};
    for (const clock = new Int32Array(new SharedArrayBuffer(4)); ; Atomics.wait(clock, 0, 0, 0.05))
      for (const setting of settings.reverse()) setFlagsFromString(setting);`;
  return `const { isMainThread, Worker } = require('node:worker_threads');
    if (isMainThread) new Worker(${JSON.stringify(thread)}, { eval: true }).unref();`;
}

test.runIf(flags)('the flags can be set by one thread while another is building', () => {
  const chapter = (n: number) => `\\C{c${n}} Pot\n\n${'Warm the \\i{pot} \\e{first}.\n\n'.repeat(150)}`;
  const files = {
    'a.but': Array.from({ length: 100 }, (_, n) => chapter(n)).join(''),
    'switcher.cjs': switcher([...flags!, ...defaultsOf(flags!)]),
  };
  const build = (env: object) =>
    runPlaice(['--pdf', '--ps', 'a.but'], files, { env: { SOURCE_DATE_EPOCH: '1', ...env } });
  const undisturbed = build({}).files['output.pdf']!;
  for (let run = 0; run < 3; run++) {
    const { status, stderr, files } = build({ NODE_OPTIONS: '--require ./switcher.cjs' });
    expect([status, stderr]).toEqual([0, '']);
    expect(files['output.pdf']!.equals(undisturbed)).toBe(true);
  }
});
