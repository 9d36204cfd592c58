import { resolve } from 'node:path';
import type { Edition } from '../../../shared/project';
import type { Override } from '../../compiler/config/settings';
import type { Format } from '../../compiler/formats/registry';
import { STANDARD_STREAM } from './read-inputs';

export interface BuildTarget {
  readonly format: Format;
  /** Absolute. It is made if it is missing. */
  readonly folder: string;
  /** As in `--html=name`. */
  readonly filename?: string | undefined;
  readonly directives?: readonly Override[] | undefined;
  /** For a site: the editions that it links to. Each has a folder beside `folder`. */
  readonly siblings?: { readonly own: Edition; readonly all: readonly Edition[] } | undefined;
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

/** A file that belongs to no format. It goes where its name says, whatever the output folder. */
export function namedFile(what: string, name: string, text: string): FinishedFile {
  return {
    target: { format: what, folder: process.cwd() },
    name,
    path: name === STANDARD_STREAM ? name : resolve(name),
    bytes: Buffer.from(text),
    namedByDocument: false,
    makesFolder: true,
  };
}
