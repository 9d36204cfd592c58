import type { DecodedSource } from './syntax/decode';

export interface IncludedFile {
  /** Its name in diagnostics, which paths within it are then relative to. */
  readonly name: string;
  /** An editor gives its unsaved text in place of the bytes. */
  readonly content: Uint8Array | DecodedSource;
}

/** All that the compiler knows of the machine it runs on. Reads throw an `Error` whose message says why. */
export interface Host {
  /** The moment of the build. */
  readonly date: Date;
  /** Whether dates are shown in UTC, as reproducible builds need. */
  readonly utc: boolean;
  /** A file that the document names: relative to the source file `beside`, or else to the working folder. */
  readFile(path: string, beside?: string): Uint8Array;
  /** `path` as the disk spells it, if it differs from that of a file only in case or in backslashes. */
  respell(path: string, beside: string): string | undefined;
  /** A file whose text `\include` or `\listing` copies into the outputs. Only some folders may be read so. */
  readText(path: string, beside: string): IncludedFile;
  /** A file that ships with Plaice: `assets/…` or `dist/…`. */
  readAsset(path: string): Uint8Array;
  /** The paths of the installed TrueType and OpenType fonts, sorted. */
  systemFonts(): readonly string[];
  readSystemFont(path: string): Uint8Array;
}
