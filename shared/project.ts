/** A `\cfg` directive: its key, then its values. */
export type ProjectDirective = readonly string[];

/** The contents of a `.plaice` file. Paths are relative to it, with forward slashes. */
export interface Project {
  readonly documents: readonly ProjectDocument[];
  /** With none, each document is built once, with no flags set. */
  readonly editions?: readonly Edition[] | undefined;
  /** Whether to report everything that Halibut would not accept. */
  readonly strict: boolean;
  /** Words that the spelling checker accepts. */
  readonly words: readonly string[];
}

export interface ProjectDocument {
  readonly name: string;
  /** In reading order. */
  readonly sources: readonly string[];
  readonly fonts: readonly string[];
  /** For sources that do not declare their own. */
  readonly inputCharset?: string | undefined;
  /** These take effect after the sources' own. */
  readonly directives: readonly ProjectDirective[];
  readonly targets: readonly ExportTarget[];
  readonly checks?: ProgramChecks | undefined;
}

/** The files of the program that a document is compared with. */
export interface ProgramChecks {
  /** Its header of help identifiers. */
  readonly topics?: string | undefined;
  /** Its saved `--help` text. */
  readonly options?: string | undefined;
}

/** One way to build all of a project's documents. */
export interface Edition {
  readonly name: string;
  /** The flags that it sets. */
  readonly flags: readonly string[];
  readonly variables: Readonly<Record<string, string>>;
  /** These take effect after a document's, and before a target's. */
  readonly directives: readonly ProjectDirective[];
  /** The PO file that translates it. */
  readonly catalogue?: string | undefined;
}

export interface ExportTarget {
  /** A name from the compiler's registry of formats. */
  readonly format: string;
  readonly folder: string;
  /** As in `--html=name`. Without it, the document's directives name the files. */
  readonly filename?: string | undefined;
  /** These take effect after the document's. */
  readonly directives: readonly ProjectDirective[];
}
