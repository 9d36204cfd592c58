import { type CheckName, runCheck } from '../../compiler/checks/program-checks';
import { type Diagnostic, Reporter } from '../../compiler/diagnostics/diagnostic';
import type { Document } from '../../compiler/document/model';
import { decodeSource } from '../../compiler/syntax/decode';
import type { SourceFile } from '../../compiler/source/source-file';

/** The file that each check reads. */
export type CheckedFiles = Readonly<Partial<Record<CheckName, string | undefined>>>;

const CHECK_NAMES: readonly CheckName[] = ['topics', 'options'];

/** A program's file is not markup, and its charset does not matter to the names in it. */
export function decodeProgramFile(name: string, bytes: Uint8Array): SourceFile {
  return decodeSource(name, bytes, { findSwitches: () => [] }).file;
}

/** Runs each check that has a file. `read` throws an `Error` that says why a file cannot be read. */
export function checkProgram(
  documents: readonly Document[],
  files: CheckedFiles,
  read: (name: string) => SourceFile,
): Diagnostic[] {
  const report = new Reporter();
  for (const check of CHECK_NAMES) {
    const name = files[check];
    if (name === undefined) continue;
    let file: SourceFile;
    try {
      file = read(name);
    } catch (error) {
      report.error('unreadable-input', undefined, {
        message: `cannot read "${name}": ${(error as Error).message}`,
        hint: `Check the path that is given for the check of ${check}.`,
      });
      continue;
    }
    for (const diagnostic of runCheck(check, documents, file)) report.add(diagnostic);
  }
  return report.diagnostics;
}
