import { run } from './run';
import { Terminal } from './terminal';

/** For the build, which runs the command before it saves the bytecode. */
export { run, Terminal };

function fail(error: unknown): void {
  // Whoever was reading our output has what they wanted, as with `plaice --text=- a.but | head`.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit();
  const detail = error instanceof Error && process.env.PLAICE_DEBUG ? error.stack : undefined;
  process.stderr.write(`plaice: ${detail ?? (error instanceof Error ? error.message : String(error))}\n`);
  process.exit(1);
}

async function main(): Promise<void> {
  const terminal = new Terminal();
  const succeeded = await run(process.argv.slice(2), terminal);
  await terminal.flush();
  // Left to end by itself, Node would first finish collecting garbage and optimising code.
  process.exit(succeeded ? 0 : 1);
}

/** Runs the command that the process was given, and ends the process. */
export function start(): void {
  process.on('uncaughtException', fail);
  main().catch(fail);
}
