import { relative, resolve } from 'node:path';
import { describeLoss, REPORT_FILE } from '../compiler/readers/project';
import { describeError, ImportError } from '../compiler/readers/reader';
import { importProject } from '../workspace/import/import-project';
import type { Terminal } from './terminal';
import { tuneForShortRun } from './v8-flags';

const MOST_SHOWN = 20;

/** Makes a project in `folder` from manuals in other formats. */
export async function importFiles(
  inputs: readonly string[],
  folder: string,
  terminal: Terminal,
): Promise<boolean> {
  if (inputs.length === 0) {
    terminal.say('--import needs files or folders to read, as in plaice --import=manual README.md');
    return false;
  }
  await tuneForShortRun();
  try {
    const { project, report } = await importProject(
      inputs.map((input) => resolve(input)),
      resolve(folder),
    );
    for (const line of report.slice(0, MOST_SHOWN)) terminal.say(describeLoss(line));
    const count = report.length === 1 ? '1 thing' : `${report.length} things`;
    if (report.length > 0)
      terminal.say(`${count} had no equivalent; ${REPORT_FILE} in the project has the list`);
    terminal.printLines([relative('', project)]);
    return true;
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    terminal.say(describeError(error));
    return false;
  }
}
