import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  chmodSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Diagnostic, hasErrors, Reporter } from '../../compiler/diagnostics/diagnostic';
import type { Output } from './build-document';
import { isInside, realLocation } from './paths';
import { STANDARD_STREAM } from './read-inputs';
import { reasonFor } from './system-errors';

export interface StoreOptions {
  /** The absolute paths of the build's inputs, which are never overwritten. */
  readonly inputs: readonly string[];
  /** Takes the outputs named `-`. Without it, they are an error. */
  readonly toStandardOutput?: ((bytes: Uint8Array) => void) | undefined;
}

interface Destination {
  readonly output: Output;
  /** With symbolic links followed, so that they stay links. */
  readonly location: string;
  readonly existing: Stats | undefined;
}

/**
 * Stores every output, or none: each is written beside its destination, and only when all are whole are they
 * renamed into place. Returns the errors, if any.
 */
export function storeOutputs(outputs: readonly Output[], options: StoreOptions): Diagnostic[] {
  const report = new Reporter();
  const attempt = (output: Output, action: () => void): void => {
    try {
      if (!hasErrors(report.diagnostics)) action();
    } catch (error) {
      report.error('unwritable-output', undefined, {
        message: `cannot write "${output.name}": ${reasonFor(error)}`,
        hint: 'The old outputs are unchanged.',
      });
    }
  };
  const survey = new Survey(options);
  for (const output of outputs) attempt(output, () => survey.add(output));

  const staging = new Staging();
  for (const destination of survey.files) attempt(destination.output, () => staging.write(destination));
  for (const output of survey.streams) {
    attempt(output, () => {
      if (output.path === STANDARD_STREAM) options.toStandardOutput?.(output.bytes);
      else writeFileSync(output.path, output.bytes);
    });
  }
  for (const [temporary, { output, location }] of staging.files)
    attempt(output, () => renameSync(temporary, location));
  if (hasErrors(report.diagnostics)) staging.discard();
  return report.diagnostics;
}

/** Works out where each output goes, and throws for one that must not be written. */
class Survey {
  readonly files: Destination[] = [];
  /** Standard output, pipes and devices, which cannot be replaced. */
  readonly streams: Output[] = [];
  private readonly taken = new Map<string, Output>();
  private readonly realFolders = new Map<string, string>();
  private inputs: ReadonlySet<string> | undefined;

  constructor(private readonly options: StoreOptions) {}

  add(output: Output): void {
    if (output.path === STANDARD_STREAM) {
      if (!this.options.toStandardOutput) throw new Error('only the plaice command has a standard output');
      return void this.streams.push(output);
    }
    const entry = lstatSync(output.path, { throwIfNoEntry: false });
    const existing = entry?.isSymbolicLink() ? statSync(output.path, { throwIfNoEntry: false }) : entry;
    const location = entry
      ? realLocation(output.path)
      : join(this.realFolder(dirname(output.path)), basename(output.path));
    if (output.namedByDocument && !isInside(this.realFolder(output.target.folder), location)) {
      throw new Error('a link leads it outside the output folder');
    }
    if (existing?.isDirectory()) throw new Error('it is a folder');
    if (existing && (!existing.isFile() || /^\/(dev|proc)\/(std|fd|self)/.test(output.path)))
      return void this.streams.push(output);
    if (existing && this.isInput(location)) {
      // Building in the sources' own folder, a picture is already where its copy would go.
      if (readFileSync(location).equals(output.bytes)) return;
      throw new Error('it is one of the inputs');
    }
    if (existing) accessSync(location, constants.W_OK);
    const rival = this.taken.get(location);
    // Two formats may each bring a copy of the same picture.
    if (rival && Buffer.compare(rival.bytes, output.bytes) === 0) return;
    if (rival) throw new Error(`the ${rival.target.format} output has a file of that name too`);
    this.taken.set(location, output);
    this.files.push({ output, location, existing });
  }

  private isInput(location: string): boolean {
    return (this.inputs ??= new Set(this.options.inputs.map((input) => realLocation(input)))).has(location);
  }

  private realFolder(folder: string): string {
    const real = this.realFolders.get(folder) ?? realLocation(folder);
    this.realFolders.set(folder, real);
    return real;
  }
}

class Staging {
  readonly files = new Map<string, Destination>();
  private readonly knownFolders = new Set<string>();
  private readonly madeFolders: string[] = [];
  private readonly prefix = `.plaice-${process.pid}-${Math.random().toString(36).slice(2, 8)}`;

  write(destination: Destination): void {
    const { output, location, existing } = destination;
    this.makeFolder(output.makesFolder ? dirname(location) : output.target.folder);
    const temporary = join(dirname(location), `${this.prefix}-${this.files.size}.tmp`);
    this.files.set(temporary, destination);
    writeFileSync(temporary, output.bytes, { flag: 'wx' });
    if (existing) chmodSync(temporary, existing.mode);
  }

  discard(): void {
    for (const path of [...this.files.keys(), ...this.madeFolders]) {
      try {
        rmSync(path, { recursive: true });
      } catch {
        // It was never made, for the reason that has been reported.
      }
    }
  }

  private makeFolder(folder: string): void {
    if (this.knownFolders.has(folder)) return;
    this.knownFolders.add(folder);
    const made = mkdirSync(folder, { recursive: true });
    if (made) this.madeFolders.push(made);
  }
}
