import { basename, join } from 'node:path';
import { describeLoss } from '../../../main/compiler/readers/project';
import { convertInputs } from '../../../main/workspace/import/import-project';
import { compileText } from '../../support/compile';
import { type Files, scratchFolder } from '../../support/scratch';

/** Imports the first of `files`, or `inputs` among them, and compiles the result, which must have no diagnostics. */
export async function imported(files: Files, inputs = Object.keys(files).slice(0, 1)) {
  const folder = scratchFolder(files);
  const result = await convertInputs(
    inputs.map((input) => join(folder, input)),
    {},
  );
  const made = Object.fromEntries(result.files);
  const { sources } = result.project.documents[0]!;
  const { document, diagnostics } = compileText(
    Object.fromEntries(sources.map((name) => [name, made[name]!])),
    { files: made },
  );
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const text = sources.map((name) => made[name]).join('\n');
  return {
    ...result,
    made,
    sources,
    document,
    text,
    /** The markup without its directives and title. */
    body: text
      .replace(/^\\(cfg|title).*\n/gm, '')
      .replace(/\n{3,}/g, '\n\n')
      .trim(),
    report: result.report.map((line) => describeLoss(line).replace(basename(folder), '')),
  };
}
