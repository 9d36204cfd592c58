// Feeds the parser and the writers arbitrary and mutated input, and shrinks whatever breaks one.
import { loadSource } from './load-source.mjs';
import { printSources, seedOptions } from './seed-runner.mjs';

const SLOW_MS = 3000;

const { FORMATS, findFault, mutateDocument, shrink } = await loadSource(
  'main/compiler/formats/registry',
  'test/support/robustness',
  'test/support/mutate-document',
  'test/support/shrink',
);
const { seeds, formats, shrinks, prints } = seedOptions('scripts/fuzz.mjs', FORMATS);

const seen = new Set();
let faults = 0;
for (const seed of seeds) {
  const sources = mutateDocument(seed);
  if (prints) printSources(sources);
  for (const format of formats) {
    // If a writer hangs, this is the last thing on the terminal.
    if (process.stderr.isTTY) process.stderr.write(`\x1b[Kseed ${seed} --${format}\r`);
    const before = process.cpuUsage();
    const fault = await findFault(format, sources);
    const ms = process.cpuUsage(before).user / 1000;
    if (ms > SLOW_MS) console.log(`seed ${seed} --${format} is slow: ${Math.round(ms)} ms`);
    if (fault) faults++;
    if (!fault || seen.has(fault)) continue;
    seen.add(fault);
    console.log(`seed ${seed} --${format}: ${fault}`);
    if (shrinks)
      printSources(await shrink(sources, async (fewer) => (await findFault(format, fewer)) === fault));
  }
}
console.log(`${seeds.length * formats.length} builds, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
