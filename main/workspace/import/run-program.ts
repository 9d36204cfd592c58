import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IMPORT_LIMITS, ImportError } from '../../compiler/readers/reader';

/** Runs a converter in an empty folder, with no shell. Throws an `ImportError` that has no origin yet. */
export async function runProgram(
  program: string,
  args: readonly string[],
  input: Uint8Array | string,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const cwd = await mkdtemp(join(tmpdir(), 'plaice-import-'));
  const options = {
    cwd,
    signal,
    encoding: 'buffer',
    maxBuffer: IMPORT_LIMITS.text,
    timeout: IMPORT_LIMITS.programSeconds * 1000,
    killSignal: 'SIGKILL',
    windowsHide: true,
  } as const;
  try {
    return await new Promise((resolve, reject) => {
      const child = execFile(program, args, options, (error, output, messages) => {
        if (error) reject(failure(program, error, messages.toString()));
        else resolve(output);
      });
      // A program that gives up early closes its input, and its exit code says why.
      child.stdin?.on('error', () => undefined).end(input);
    });
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

function failure(
  program: string,
  { code, killed }: { code?: unknown; killed?: boolean },
  messages: string,
): Error {
  const fail = (message: string, hint: string): Error => new ImportError(undefined, message, hint);
  if (code === 'ENOENT')
    return fail(
      `this format needs the program ${program}, which is not installed`,
      `Install ${program}, and try again.`,
    );
  if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return fail(`${program} made more than ${IMPORT_LIMITS.text / 2 ** 20} MB of it`, 'Import it in parts.');
  if (killed)
    return fail(`${program} took more than ${IMPORT_LIMITS.programSeconds} seconds`, 'Import it in parts.');
  const [reason = 'it gave no reason'] = messages.split('\n').filter((line) => line.trim());
  return fail(
    `${program} cannot read it: ${reason.trim().slice(0, 200)}`,
    `Check that ${program} accepts the file.`,
  );
}
