/**
 * V8 is set up for programs that run for hours. These suit one that runs for a second. They may be set while another
 * thread is at work, so each must bear that: a limit on inlining, which the optimiser reads twice, makes V8 abort.
 */
const FLAGS = [
  // Leave the interpreter at once.
  '--no-lazy-feedback-allocation',
  '--no-baseline-batch-compilation',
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
  // Nearly all that outlives the young heap is needed to the end. With these, the old heap is collected only
  // once it is well past its limit.
  '--incremental-marking-soft-trigger=1',
  '--no-incremental-marking-task',
  '--heap-growing-percent=200',
  // The other core is busy with the second thread or the optimiser.
  '--no-parallel-scavenge',
];

/** A brief run would be over before optimised code had paid for itself. */
const BRIEF_FLAGS = ['--no-opt'];

export type RunLength = 'brief' | 'short';

/** Flags come and go, and V8 complains of one that it lacks, so only a Node that was measured is given any. */
export const FLAGS_BY_NODE: Readonly<Record<string, readonly string[]>> = {
  20: [...FLAGS, '--interrupt-budget=300000'],
  22: FLAGS,
  24: FLAGS,
};

/** Call it once the code that the run needs is loaded: V8 refuses bytecode that was saved under other flags. */
export async function tuneForShortRun(length: RunLength = 'short'): Promise<void> {
  // Electron has a V8 of its own, whatever its Node.
  const flags = process.versions.electron ? undefined : FLAGS_BY_NODE[parseInt(process.versions.node)];
  if (!flags) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of length === 'brief' ? [...flags, ...BRIEF_FLAGS] : flags) setFlagsFromString(flag);
}
