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
export async function tuneForShortRun(isBrief: boolean): Promise<void> {
  if (!process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of isBrief ? [...FLAGS, '--no-opt'] : FLAGS) setFlagsFromString(flag);
}
