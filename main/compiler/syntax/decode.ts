import { type Diagnostic, Reporter } from '../diagnostics/diagnostic';
import { type BadBytes, findBadBytes, findFirstNotUtf8 } from '../source/bad-bytes';
import { SourceFile, type Span } from '../source/source-file';
import { type DecodeOptions, readStoredText } from '../source/stored-text';

export type { CharsetSwitch, DecodeOptions } from '../source/stored-text';

export interface DecodedSource {
  readonly file: SourceFile;
  readonly diagnostics: readonly Diagnostic[];
}

/** A file in the wrong charset has bad bytes on every line, and a screenful says as much. */
const MOST_REPORTED = 20;

export function decodeSource(name: string, bytes: Uint8Array, options: DecodeOptions): DecodedSource {
  const stored = readStoredText(bytes, options);
  const charsets = stored.runs.map(({ start, charset }) => ({ start, charset }));
  const file = new SourceFile(name, stored.text, charsets);
  const guessedAt = stored.guessed ? findFirstNotUtf8(stored) : undefined;
  return {
    file,
    diagnostics: decodingProblems(file, guessedAt, findBadBytes(stored, MOST_REPORTED + 1)),
  };
}

/** Warns of the character for which the charset had to be guessed, if any, and of bad bytes. */
export function decodingProblems(
  file: SourceFile,
  guessedAt: number | undefined,
  bad: readonly BadBytes[],
): Diagnostic[] {
  const reporter = new Reporter();
  const at = (start: number, length = 1): Span => ({ file, start, end: start + length });
  if (guessedAt !== undefined) {
    const directive = '\\cfg{input-charset}{CP1252}';
    reporter.warn('undeclared-charset', at(guessedAt), {
      message: 'this file is not UTF-8 and does not name its charset, so it was read as Windows-1252',
      hint: `Start the file with ${directive}, or with the name of the charset that it is in.`,
      fixes: [{ title: 'Declare Windows-1252', span: at(0, 0), replacement: `${directive}\n\n` }],
    });
  }
  for (const [index, { offset, message }] of bad.slice(0, MOST_REPORTED + 1).entries())
    reporter.warn('bad-bytes', at(offset), {
      message: index < MOST_REPORTED ? message : `${message}; later bad bytes in this file are not listed`,
      hint: 'Type the character again, or name the charset that the file is really in with \\cfg{input-charset}.',
    });
  return reporter.diagnostics;
}
