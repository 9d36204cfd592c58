/** A `\cfg` directive: its key, then its values. */
export type ProjectDirective = readonly string[];

/** The contents of a `.plaice` file. Paths are relative to it, with forward slashes. */
export interface Project {
  readonly documents: readonly ProjectDocument[];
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
