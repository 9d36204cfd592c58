import { readable, type Remark, subjectOf, summaryOf } from '../../shared/review';
import { placeName } from '../compiler/source/source-file';
import { Placer } from '../language/review/placing';
import { readReview } from '../language/review/read-review';
import { Refusal } from '../language/edits';
import { readWithinLimit } from '../workspace/build/read-file';
import { type Options, valueOf } from './arguments';
import { isProjectFile } from './build';
import { BuildContext } from './build-context';
import { buildProjectFile } from './build-project-file';
import { runJob } from './job';
import type { Terminal } from './terminal';

/** `--review`: lists the comments and tracked changes of a Word file at their places in the sources. */
export async function listReview(options: Options, terminal: Terminal): Promise<boolean> {
  const name = valueOf(options, 'review') ?? '';
  if (options.files.length === 0) {
    terminal.say(
      '--review needs the project or its sources, as in plaice --review=reviewed.docx manual.plaice',
    );
    return false;
  }
  const remarks = remarksOf(name, terminal);
  if (!remarks) return false;
  const { documents, diagnostics } = await compileInputs(options);
  // A mistake in one paragraph should not hide the remarks on all the others.
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  terminal.report(errors, options);
  if (documents.length === 0) return false;
  const placer = new Placer(documents.filter(({ translator }) => !translator));
  const lines = remarks.map((remark) => {
    const { span, caveat } = placer.place(remark);
    const column = span && options.flags.has('precise') ? `:${span.file.positionAt(span.start).column}` : '';
    const subject = span ? subjectOf(remark) : readable(remark.paragraph.text);
    const about = subject && (remark.kind === 'comment' || !span) ? ` on “${subject}”` : '';
    const line = `${span ? placeName(span) + column : name}: ${remark.kind} by ${remark.author || 'a reviewer'}${about}: ${summaryOf(remark)}`;
    // A reviewer's words must not steer the terminal.
    return (caveat ? `${line} (${caveat})` : line).replace(/\p{Cc}/gu, ' ');
  });
  terminal.printLines(lines);
  if (lines.length === 0) terminal.say(`${name} has no comments or tracked changes`);
  return errors.length === 0;
}

function remarksOf(name: string, terminal: Terminal): Remark[] | undefined {
  let bytes: Uint8Array | undefined;
  try {
    bytes = readWithinLimit(name);
    return readReview(name, bytes);
  } catch (error) {
    if (bytes && !(error instanceof Refusal)) throw error;
    return void terminal.say(
      bytes ? (error as Error).message : `${name} cannot be read: ${(error as Error).message}`,
    );
  }
}

function compileInputs(options: Options): ReturnType<typeof runJob> {
  const context = new BuildContext();
  const project = options.files.find(isProjectFile);
  if (!project) return runJob({ options, formats: [], date: new Date(), tunesV8: false }, context);
  const flags = new Map(options.flags).set('check', []);
  return buildProjectFile(project, { ...options, flags, formats: new Set(['docx']) }, context);
}
