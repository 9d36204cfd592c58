import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runPlaice } from '../support/command';
import { scratchFolder } from '../support/scratch';

/** Notes each chunk that is compiled from its source. */
const SPY = `const vm = require('node:vm');
const compiled = [];
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    compiled.push([options.filename, this.cachedDataRejected === false]);
  }
};
process.on('exit', () => require('node:fs').writeFileSync(__dirname + '/compiled', JSON.stringify(compiled)));`;

test("a build of Halibut's formats loads every chunk from its saved bytecode", () => {
  const folder = scratchFolder({ 'spy.cjs': SPY });
  const env = { NODE_OPTIONS: `--require "${join(folder, 'spy.cjs')}"` };
  expect(runPlaice(['a.but'], { 'a.but': '\\C{a} Tea\n\nPour \\i{it}.' }, { env }).status).toBe(0);
  const compiled = JSON.parse(readFileSync(join(folder, 'compiled'), 'utf8'));
  expect(compiled.length).toBeGreaterThan(8);
  expect(compiled.filter(([, fromBytecode]) => !fromBytecode)).toEqual([]);
});
