/** Bounds that turn runaway input into an error. Each is far above what a real manual needs. */
export const LIMITS = {
  /** Bytes in one input file. */
  fileSize: 64 * 1024 * 1024,
  /** Braces within braces in a paragraph, and blocks within blocks. */
  nesting: 200,
  /** Macros that use macros. */
  macroDepth: 200,
  /** Macro expansions in one document. */
  macroExpansions: 1_000_000,
  /** Characters that macros expand to in one document. */
  macroText: 8_000_000,
  /** Files that include files. */
  includeDepth: 50,
  /** Times that a document includes a file. */
  inclusions: 20_000,
  /** Characters that a document includes in all. */
  includedText: 32_000_000,
  /** Bytes in an SVG picture, with its entities expanded. */
  svgSize: 16 * 1024 * 1024,
  /** Elements in an SVG picture, counting each use of one. */
  svgElements: 200_000,
  /** Levels of heading. */
  headingDepth: 200,
  /** Cells in a table row. */
  tableColumns: 100,
  /** Diagnostics from one file's syntax. The last says that there were more. */
  diagnosticsPerFile: 1000,
} as const;
