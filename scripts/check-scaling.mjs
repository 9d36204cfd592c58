// Usage: npm run check:scaling -- [--only words,tables] [--formats pdf,site] [--size 1000]
// Grows each dimension of input tenfold, and fails where the time grows much faster than that.
import { parseArgs } from 'node:util';
import { loadSource } from './load-source.mjs';
import { DIMENSIONS, PICTURE } from './scaling/dimensions.mjs';

const GROWTH = 10;
/** Linear work takes 10 times as long, and quadratic work 100. Caches and garbage collection need the margin. */
const WORST_RATIO = 30;
/** A shorter time is mostly noise, so a ratio is never taken against less. */
const FLOOR_MS = 8;
/** Work that is too quick to judge at the first size is judged at this many times that. */
const LARGER = 5;

const { compileText, FORMATS, writeFormat } = await loadSource(
  'test/support/compile',
  'main/compiler/compile',
  'main/compiler/formats/registry',
);
const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    formats: { type: 'string' },
    size: { type: 'string', default: '1000' },
  },
});

function chosen(typed, known) {
  const names = typed?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  console.error(`"${unknown}" is not one of ${known.join(', ')}.`);
  process.exit(1);
}

async function processorMs(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Each stage gets a new document, since writers keep what they learn of one. */
function timeStage(stage, source) {
  const compile = () => compileText(source, { files: { 'dot.png': PICTURE } });
  if (stage === 'compile') return processorMs(compile);
  const { document, diagnostics, host } = compile();
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`the generated document has an error: ${error.message}`);
  return processorMs(() => writeFormat(stage, document, host));
}

/** The large run goes first, so that both are timed on warm code. */
async function measure(stage, make, size) {
  const largeMs = await timeStage(stage, make(size * GROWTH));
  const smallMs = Math.max(FLOOR_MS, await timeStage(stage, make(size)));
  return { largeMs, ratio: largeMs / smallMs };
}

async function judge(stage, make, firstSize) {
  let size = firstSize;
  let result = await measure(stage, make, size);
  if (result.largeMs < FLOOR_MS * GROWTH) result = await measure(stage, make, (size *= LARGER));
  // A garbage collection can land in any one run, but worse than linear time shows in every one.
  return result.ratio > WORST_RATIO ? measure(stage, make, size) : result;
}

const stages = chosen(values.formats, ['compile', ...FORMATS]);
for (const stage of stages) await timeStage(stage, DIMENSIONS.sections(100));

const failures = [];
for (const dimension of chosen(values.only, Object.keys(DIMENSIONS))) {
  const results = [];
  for (const stage of stages) {
    try {
      const { ratio, largeMs } = await judge(stage, DIMENSIONS[dimension], Number(values.size));
      results.push(`${stage} ${ratio.toFixed(0)}`);
      if (ratio > WORST_RATIO)
        failures.push(`${dimension}, ${stage}: ${ratio.toFixed(0)} times as long, ${largeMs.toFixed(0)} ms`);
    } catch (error) {
      failures.push(`${dimension}, ${stage}: ${error.message}`);
    }
  }
  console.log(`${dimension.padEnd(16)}${results.join(', ')}`);
}
console.log(failures.length > 0 ? `\nFailed:\n${failures.join('\n')}` : '\nAll are near linear.');
process.exitCode = failures.length > 0 ? 1 : 0;
