import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  IMPORT_LIMITS,
  ImportError,
  type ProgramOutput,
  type ProgramRun,
} from '../../compiler/readers/reader';

/** Throws an `ImportError` that has no origin yet. */
export async function runProgram(
  { program, args, input, files = {}, environment, harmless }: ProgramRun,
  signal?: AbortSignal,
): Promise<ProgramOutput> {
  const cwd = await mkdtemp(join(tmpdir(), 'plaice-import-'));
  const options = {
    cwd,
    signal,
    env: { ...process.env, ...environment },
    maxBuffer: IMPORT_LIMITS.text,
    timeout: IMPORT_LIMITS.programSeconds * 1000,
    killSignal: 'SIGKILL',
    windowsHide: true,
  } as const;
  try {
    for (const [name, content] of Object.entries(files)) await writeFile(join(cwd, name), content);
    return await new Promise((resolve, reject) => {
      const child = execFile(program, args, options, (error, output, said) => {
        // An indented line goes on with the message before it.
        const messages = said
          .replace(/\n[ \t]+/g, ' ')
          .split('\n')
          .filter((line) => line.trim() && !harmless?.test(line));
        if (error) reject(failure(program, error, messages));
        else resolve({ output, messages });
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
  messages: readonly string[],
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
  const [reason = 'it gave no reason'] = messages;
  return fail(
    `${program} cannot read it: ${reason.trim().slice(0, 200)}`,
    `Check that ${program} accepts the file.`,
  );
}
