import { accessSync, constants, lstatSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { FinishedFile } from './output';
import { isInside, realLocation } from './paths';
import { deviceNameIn, foldedPath } from './portable-names';
import { STANDARD_STREAM } from './read-inputs';
import { type Destination, Staging } from './staging';
import { mayBeHeldOpen, reasonFor } from './system-errors';

export interface StoreOptions {
  /** The absolute paths of the build's inputs, which are never overwritten. */
  readonly inputs: readonly string[];
  /** Whether to leave a file alone if it has the right bytes. Not for make, which goes by the file's time. */
  readonly keepsUnchanged?: boolean | undefined;
  /** Takes the outputs named `-`. Without it, they are an error. */
  readonly toStandardOutput?: ((bytes: Uint8Array) => void) | undefined;
}

/**
 * Stores every output, or none: each is written beside its destination, and only when all are whole are they
 * renamed into place. If one of those renames fails, the others are undone. Returns the errors, if any.
 */
export function storeOutputs(outputs: readonly FinishedFile[], options: StoreOptions): Diagnostic[] {
  const survey = new Survey(options);
  const staging = new Staging();
  let current: FinishedFile | undefined;
  try {
    for (current of outputs) survey.add(current);
    for (const step of ['write', 'install'] as const) {
      for (const destination of survey.files) {
        current = destination.output;
        staging[step](destination);
      }
    }
    // These go last, since they cannot be taken back.
    for (current of survey.streams) {
      if (current.path === STANDARD_STREAM) options.toStandardOutput?.(current.bytes);
      else writeFileSync(current.path, current.bytes);
    }
  } catch (error) {
    const message = `cannot write "${current?.name}": ${reasonFor(error)}`;
    const stranded = staging.rollBack();
    const state = stranded.map(
      ({ location, backup }) => `The old "${location}" could not be put back, and is kept as "${backup}".`,
    );
    const hint = [
      ...(stranded.length > 0 ? state : ['The old outputs are unchanged.']),
      ...(mayBeHeldOpen(error) ? ['Close the program that shows it, and try again.'] : []),
    ].join(' ');
    return [{ severity: 'error', code: 'unwritable-output', span: undefined, message, hint }];
  }
  staging.finish();
  return [];
}

/** Node would write a file that no other program can open or, after a colon, a hidden stream of another file. */
function checkWindowsName({ name, path }: FinishedFile): void {
  if (deviceNameIn(name) !== undefined) throw new Error('Windows reserves that name for a device');
  if (/[<>:"|?*]|[. ]$/.test(basename(path))) throw new Error('Windows does not allow that name');
}

/** Works out where each output goes, and throws for one that must not be written. */
class Survey {
  readonly files: Destination[] = [];
  /** Standard output, pipes and devices, which cannot be replaced. */
  readonly streams: FinishedFile[] = [];
  private readonly byFoldedPath = new Map<string, Destination[]>();
  private readonly realFolders = new Map<string, string>();
  private inputs: ReadonlySet<string> | undefined;

  constructor(private readonly options: StoreOptions) {}

  add(output: FinishedFile): void {
    if (output.path === STANDARD_STREAM) {
      if (!this.options.toStandardOutput) throw new Error('only the plaice command has a standard output');
      return void this.streams.push(output);
    }
    if (process.platform === 'win32') checkWindowsName(output);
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
    const twins = this.byFoldedPath.get(foldedPath(location)) ?? [];
    const rival = twins.find((twin) => twin.location === location)?.output;
    // Two formats may each bring a copy of the same picture.
    if (rival && Buffer.compare(rival.bytes, output.bytes) === 0) return;
    if (rival && rival.path !== output.path && foldedPath(rival.path) === foldedPath(output.path))
      throw new Error(`this disk cannot tell its name from "${rival.name}"`);
    if (rival) throw new Error(`the ${rival.target.format} output has a file of that name too`);
    const destination = { output, location, existing, twins };
    this.byFoldedPath.set(foldedPath(location), [...twins, destination]);
    const mayBeKept = this.options.keepsUnchanged && existing?.size === output.bytes.length;
    if (mayBeKept && readFileSync(location).equals(output.bytes)) return;
    if (existing) accessSync(location, constants.W_OK);
    this.files.push(destination);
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
