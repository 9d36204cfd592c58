import { parseHtml } from '../html/dom';
import type { Page } from '../html/page';
import { readPage } from '../html/read-html';
import type { ImportHost, ProgramRun } from '../reader';
import { loss, type Manual } from '../tree';

const MOST_MESSAGES = 100;

interface Options extends Pick<Page, 'pictureEndings'> {
  /** Changes the HTML before it is read. */
  readonly adjust?: (html: string) => string;
}

/** Reads the HTML that a program makes of a file. Its lines are not the file's, so places name only the file. */
export async function readConverted(
  file: string,
  run: ProgramRun,
  host: ImportHost,
  { pictureEndings, adjust }: Options = {},
): Promise<Manual> {
  const { output, messages } = await host.run(run);
  const manual = readPage(parseHtml(adjust?.(output) ?? output, { file }), {
    file,
    host,
    made: 'generated',
    originOf: () => ({ file }),
    pictureEndings,
  });
  const notes = messages
    .slice(0, MOST_MESSAGES)
    .map((message) => loss({ file }, `${run.program} says: ${message.replace(/^input\.\w+:\d+: /, '')}`));
  return { ...manual, blocks: [...notes, ...manual.blocks] };
}
