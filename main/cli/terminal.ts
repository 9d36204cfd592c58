import { fstatSync, writeSync } from 'node:fs';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Options } from './arguments';
import { showDiagnostic } from './show-diagnostics';

const STANDARD_ERROR = 2;

/** The command's standard output and standard error. */
export class Terminal {
  private lastWrite: Promise<unknown> = Promise.resolve();
  /** Once the stream has been given some, all must go through it, to stay in order. */
  private errorsAreQueued = false;

  print(data: string | Uint8Array): void {
    this.queue('stdout', data);
  }

  printLines(lines: readonly string[]): void {
    this.print(lines.map((line) => `${line}\n`).join(''));
  }

  /** A line from the command itself, on standard error. */
  say(message: string): void {
    this.writeError(`plaice: ${message}\n`);
  }

  report(diagnostics: readonly Diagnostic[], { flags }: Options): void {
    if (diagnostics.length === 0) return;
    const terminal = errorsGoToTerminal();
    const colour = terminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const style = { precise: flags.has('precise'), terminal, colour };
    this.writeError(diagnostics.map((diagnostic) => showDiagnostic(diagnostic, style)).join(''));
  }

  /** Waits for all that has been written to leave the process, and fails if some could not. */
  async flush(): Promise<void> {
    await this.lastWrite;
  }

  /**
   * Node takes as long to make `process.stderr` as Plaice does to compile a chapter, so this writes directly. The
   * stream is left what only it can do: wait for a full pipe, and talk to a console.
   */
  private writeError(text: string): void {
    let rest = Buffer.from(text);
    try {
      if (!this.errorsAreQueued && !errorsGoToTerminal())
        rest = rest.subarray(writeSync(STANDARD_ERROR, rest));
    } catch {
      // The stream will try again, and report a lasting failure.
    }
    this.errorsAreQueued ||= rest.length > 0;
    this.queue('stderr', rest);
  }

  private queue(stream: 'stdout' | 'stderr', data: string | Uint8Array): void {
    if (data.length === 0) return;
    const written = new Promise<void>((resolve, reject) =>
      process[stream].write(data, (error) => (error ? reject(error) : resolve())),
    );
    this.lastWrite = Promise.all([this.lastWrite, written]);
  }
}

function errorsGoToTerminal(): boolean {
  return fstatSync(STANDARD_ERROR).isCharacterDevice() && process.stderr.isTTY;
}
