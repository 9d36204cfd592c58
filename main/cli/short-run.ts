import type * as V8 from 'node:v8';

/**
 * V8 is set up for programs that run for hours. These suit one that runs for a second. Flags come and go, and V8
 * complains of one that it lacks, so they are given only to the V8 that they were measured on, which is Node 20's.
 */
const FLAGS = [
  // Leave the interpreter at once, and optimise only the hottest code.
  '--no-lazy-feedback-allocation',
  '--no-baseline-batch-compilation',
  '--interrupt-budget=300000',
  // The optimiser's last few per cent would take longer to find than they save.
  '--no-turbo-inlining',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
  '--no-turbo-splitting',
  '--no-turbo-move-optimization',
  '--no-turbo-store-elimination',
  // Memory costs most when it is first touched, so the young heap stays small.
  '--semi-space-growth-factor=1',
  '--no-allocation-site-pretenuring',
  '--no-parallel-scavenge',
  // Nearly all that outlives the young heap is needed to the end. With these, the old heap is collected only
  // once it is well past its limit.
  '--incremental-marking-soft-trigger=1',
  '--no-incremental-marking-task',
  '--heap-growing-percent=200',
];

/**
 * Call it once the code that the run needs is loaded: V8 refuses bytecode that was saved under other flags.
 * A run that `isBrief` would be over before any optimised code had paid for itself.
 */
export function tuneForShortRun(isBrief: boolean): void {
  if (!process.versions.v8.startsWith('11.')) return;
  const setFlag = flagSetter();
  for (const flag of isBrief ? [...FLAGS, '--no-opt'] : FLAGS) setFlag?.(flag);
}

interface WithBindings {
  noDeprecation?: boolean;
  binding(name: 'v8'): Pick<typeof V8, 'setFlagsFromString'>;
}

/** `node:v8` would first load all of Node's streams, which is a thirtieth of a run. This way is deprecated. */
function flagSetter(): ((flag: string) => void) | undefined {
  const node = process as unknown as WithBindings;
  const { noDeprecation } = node;
  try {
    if (!noDeprecation) node.noDeprecation = true;
    return node.binding('v8').setFlagsFromString;
  } catch {
    // Node's permission model refuses it, and the run is then only slower.
    return undefined;
  } finally {
    if (!noDeprecation) node.noDeprecation = false;
  }
}
