import type { Manual, Origin } from './tree';

/** Bounds that turn runaway input into an error. One file is held to `LIMITS.fileSize`, as a source is. */
export const IMPORT_LIMITS = {
  /** Bytes of text that one file may hold, once it is unpacked. */
  text: 32 * 1024 * 1024,
  /** Characters in one Markdown file, each of which may cost hundreds of bytes while it is read. */
  markdown: 8 * 1024 * 1024,
  /** Lines in one file of text. */
  lines: 500_000,
  /** Elements in one page of HTML, or in the HTML that another format is read through. */
  elements: 1_000_000,
  /** Bytes read in one import, pictures included. */
  totalBytes: 1024 * 1024 * 1024,
  /** Files in an imported folder. */
  files: 20_000,
  /** Blocks within blocks, and styles within styles. */
  nesting: 90,
  /** Cells in one table, counting each place that a cell spans. */
  cells: 1_000_000,
  /** Seconds that an outside program may take over one file. */
  programSeconds: 120,
} as const;

/** Why an input cannot be imported. `message` is lower case with no full stop, and `hint` is a sentence. */
export class ImportError extends Error {
  constructor(
    readonly origin: Origin | undefined,
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

/** All that a reader knows of the machine. Paths have forward slashes, and start from the inputs' common folder. */
export interface ImportHost {
  /** Throws an `Error` whose message can follow a colon, as it does for any file outside the inputs' folders. */
  read(path: string): Uint8Array;
  /** The paths of the files in a folder and below it, but for hidden ones. Nothing if it is no folder. */
  list(folder: string): string[] | undefined;
  /** Throws an `ImportError` if the program is not installed, or fails. */
  run(run: ProgramRun): Promise<ProgramOutput>;
}

/** A run of an installed converter, with no shell, in a new folder that holds only `files`. */
export interface ProgramRun {
  readonly program: string;
  readonly args: readonly string[];
  /** Its standard input. */
  readonly input: Uint8Array | string;
  readonly files?: Readonly<Record<string, string>>;
  readonly environment?: Readonly<Record<string, string>>;
  /** The messages that are of no use to anybody. */
  readonly harmless?: RegExp;
}

export interface ProgramOutput {
  readonly output: string;
  /** From its standard error. */
  readonly messages: readonly string[];
}

/** Reads one file, whose content is `bytes`. Throws an `ImportError` if it is damaged, encrypted or huge. */
export type Reader = (file: string, bytes: Uint8Array, host: ImportHost) => Manual | Promise<Manual>;

/** A line of a table of contents. One with no file is only a heading. */
export interface Entry {
  readonly file?: string | undefined;
  readonly title?: string | undefined;
  /** 1 for a chapter, and 0 for the page that holds the title and what comes before the chapters. */
  readonly depth: number;
}

export interface Contents {
  readonly title?: string | undefined;
  readonly entries: readonly Entry[];
  /** Files that are left out, for the report. */
  readonly omitted?: readonly { readonly file: string; readonly reason: string }[];
}

export function placeName({ file, line, paragraph }: Origin): string {
  if (paragraph !== undefined) return `${file}, paragraph ${paragraph}`;
  return line === undefined ? file : `${file}:${line}`;
}

/** `amount` follows "more than". */
export function tooLarge(file: string, amount: string): ImportError {
  return new ImportError({ file }, `it holds more than ${amount}`, 'Split it.');
}

export const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

export function tooDeep(origin: Origin | undefined): ImportError {
  return new ImportError(origin, 'the text is nested too deeply', 'Make its structure flatter.');
}

export function describeError({ origin, message, hint }: ImportError): string {
  return `${origin ? placeName(origin) : 'cannot import'}: ${message}. ${hint}`;
}
