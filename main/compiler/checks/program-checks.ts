import { type Diagnostic, Reporter } from '../diagnostics/diagnostic';
import type { Document } from '../document/model';
import { LIMITS } from '../limits';
import type { SourceFile } from '../source/source-file';
import { checkOptions } from './check-options';
import { checkTopics } from './check-topics';

const CHECKS = { topics: checkTopics, options: checkOptions };

/** A way to hold a manual to its program: by the program's header, or by its help text. */
export type CheckName = keyof typeof CHECKS;

/** In characters. The largest real headers and help texts are a small part of this. */
const LARGEST_FILE = 4_000_000;

/** `documents` are the editions and formats of one manual. */
export function runCheck(name: CheckName, documents: readonly Document[], file: SourceFile): Diagnostic[] {
  const report = new Reporter();
  if (file.text.length <= LARGEST_FILE) CHECKS[name](documents, file, report);
  else {
    report.error(
      'check-limit',
      { file, start: 0, end: 0 },
      {
        message: `this file is longer than the ${LARGEST_FILE} characters that a check reads`,
        hint: `Give the program's ${name === 'topics' ? 'header of help identifiers' : 'help text'} alone.`,
      },
    );
  }
  return report.diagnostics.slice(0, LIMITS.diagnosticsPerFile);
}
