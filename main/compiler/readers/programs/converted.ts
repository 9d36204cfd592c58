import { parseHtml } from '../html/dom';
import type { Page } from '../html/page';
import { readPage } from '../html/read-html';
import type { ImportHost, ProgramRun } from '../reader';
import { loss, type Manual } from '../tree';

const MOST_MESSAGES = 100;

/** Reads the HTML that a program makes of a file. Its lines are not the file's, so places name only the file. */
export async function readConverted(
  file: string,
  run: ProgramRun,
  host: ImportHost,
  page: Partial<Page> = {},
): Promise<Manual> {
  const { output, messages } = await host.run(run);
  const manual = readPage(parseHtml(output, { file }), {
    file,
    host,
    made: 'generated',
    originOf: () => ({ file }),
    ...page,
  });
  const notes = messages
    .slice(0, MOST_MESSAGES)
    .map((message) => loss({ file }, `${run.program} says: ${message}`));
  return { ...manual, blocks: [...notes, ...manual.blocks] };
}
