import type { Override } from '../../compiler/config/settings';
import type { Format } from '../../compiler/formats/registry';

export interface BuildTarget {
  readonly format: Format;
  /** Absolute. It is made if it is missing. */
  readonly folder: string;
  /** As in `--html=name`. */
  readonly filename?: string | undefined;
  readonly directives?: readonly Override[] | undefined;
}

/** A file that is ready to be stored. */
export interface FinishedFile {
  /** What it belongs to: a format, or something else that a build writes, such as a dependency file. */
  readonly target: { readonly format: string; readonly folder: string };
  /** As the writer named it. */
  readonly name: string;
  /** Absolute, or `-` for standard output. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Whether a source file chose the name, and so is not trusted to leave the folder. */
  readonly namedByDocument: boolean;
  /** Whether to make its folder. As with Halibut, a name that someone typed must be in one that exists. */
  readonly makesFolder: boolean;
}

/** One file of a target. */
export interface Output extends FinishedFile {
  readonly target: BuildTarget;
}
