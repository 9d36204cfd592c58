// The files that tie a manual to its program: the header and help text that are checked, and the topic map.
import { resolve } from 'node:path';
import { writeTopicMap } from '../compiler/checks/topic-map';
import { type Diagnostic, Reporter } from '../compiler/diagnostics/diagnostic';
import type { Document } from '../compiler/document/model';
import type { SourceFile } from '../compiler/source/source-file';
import { checkProgram, decodeProgramFile } from '../workspace/build/check-program';
import { type FinishedFile, namedFile } from '../workspace/build/output';
import { readNamedInput, shownName } from '../workspace/build/read-inputs';
import { type Options, valueOf } from './arguments';
import type { BuildContext } from './build-context';

export function handleProgramFiles(
  documents: readonly Document[],
  options: Options,
  context: BuildContext,
): { diagnostics: Diagnostic[]; files: FinishedFile[] } {
  const read = (name: string): SourceFile => {
    context.addInput(resolve(name));
    return decodeProgramFile(shownName(name), readNamedInput(name, ''));
  };
  const checked = { topics: valueOf(options, 'check-topics'), options: valueOf(options, 'check-options') };
  const report = new Reporter();
  const files = (options.flags.get('topic-map') ?? []).map((name) =>
    namedFile('topic map', name, writeTopicMap(documents, /\.json$/i.test(name) ? 'json' : 'c', report)),
  );
  return { diagnostics: [...report.diagnostics, ...checkProgram(documents, checked, read)], files };
}
