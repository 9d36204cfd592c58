import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { type Diagnostic, hasErrors, Reporter } from '../compiler/diagnostics/diagnostic';
import { findCharset } from '../compiler/source/charsets/registry';
import { type Entry, languageInName, type Status, statusOf } from '../compiler/translation/catalogue';
import { documentMessages, mergeMessages } from '../compiler/translation/merge';
import type { Message } from '../compiler/translation/messages';
import { readCatalogue } from '../compiler/translation/read-po';
import { newHeader, writeCatalogue } from '../compiler/translation/write-po';
import { namedFile } from '../workspace/build/output';
import { readWithinLimit } from '../workspace/build/read-file';
import { readInputs, STANDARD_STREAM } from '../workspace/build/read-inputs';
import { storeOutputs } from '../workspace/build/store-outputs';
import { isProjectFile } from '../workspace/project/names';
import { parseProject } from '../workspace/project/project-file';
import { type Options, valueOf } from './arguments';
import { BuildContext } from './build-context';
import type { Terminal } from './terminal';

/** `--pot` and `--update-translation`: writes a template of the inputs' messages, and merges them into catalogues. */
export function writeCatalogues(options: Options, terminal: Terminal): boolean {
  const report = new Reporter();
  const context = new BuildContext();
  const messages = readMessages(options, context, report);
  const title = basename(options.files[0] ?? '').replace(/\.\w+$/, '');
  const template = valueOf(options, 'pot');
  const updates = (options.flags.get('update-translation') ?? []).map((name) => {
    const old = existsSync(name) ? readEntries(name, report) : [newHeader(title, languageInName(name) ?? '')];
    return { name, entries: mergeMessages(messages, old) };
  });
  const catalogues = template
    ? [{ name: template, entries: mergeMessages(messages, [newHeader(title, '')]) }, ...updates]
    : updates;
  const files = catalogues.map(({ name, entries }) => namedFile('catalogue', name, writeCatalogue(entries)));
  const failures = hasErrors(report.diagnostics)
    ? []
    : storeOutputs(files, {
        inputs: [...context.inputs],
        keepsUnchanged: true,
        toStandardOutput: (bytes) => terminal.print(bytes),
      });
  const diagnostics = [...report.diagnostics, ...failures];
  terminal.report(diagnostics, options);
  if (hasErrors(diagnostics)) return false;
  for (const { name, entries } of updates) terminal.say(`${name}: ${summaryOf(entries)}`);
  return true;
}

function readMessages(options: Options, context: BuildContext, report: Reporter): Message[] {
  const { files } = options;
  const projectName = files.find(isProjectFile);
  const folder = resolve(projectName ? dirname(projectName) : '');
  const documents = projectName
    ? documentsOf(projectName, report)
    : [{ sources: files, inputCharset: undefined }];
  if (files.length === 0)
    report.error('unreadable-input', undefined, {
      message: 'no input files',
      hint: 'Name the sources or the project.',
    });
  // Places are relative to the project, so that they do not depend on where the command is run.
  const paths = documents.flatMap(({ sources }) => sources).map((name) => resolve(folder, name));
  const host = context.host(options, [...files, ...paths]);
  for (const path of [...files.filter((name) => name !== STANDARD_STREAM), ...paths])
    context.addInput(resolve(path));
  return documents.flatMap((document) => {
    const inputCharset = valueOf(options, 'input-charset') ?? document.inputCharset;
    const { sources, diagnostics } = readInputs(document.sources, { folder, inputCharset });
    addAll(report, [...diagnostics, ...sources.flatMap((source) => source.diagnostics)]);
    const within = {
      ...host,
      readText: (path: string, beside: string) =>
        relativeTo(folder, host.readText(path, resolve(folder, beside))),
    };
    return documentMessages(
      sources.map(({ file }) => file),
      within,
      findCharset(inputCharset ?? ''),
    );
  });
}

function relativeTo<File extends { name: string }>(folder: string, file: File): File {
  return { ...file, name: relative(folder, file.name) };
}

function documentsOf(
  name: string,
  report: Reporter,
): readonly { sources: readonly string[]; inputCharset?: string | undefined }[] {
  const bytes = readBytes(name, report);
  const read = bytes && parseProject(name, bytes);
  if (read && 'error' in read) report.add(read.error);
  return read && 'project' in read ? read.project.documents : [];
}

/** A catalogue that was not read whole is never written back, since some of the translator's text would be lost. */
function readEntries(name: string, report: Reporter): readonly Entry[] {
  const bytes = readBytes(name, report);
  const { entries = [], diagnostics = [] } = bytes ? readCatalogue(name, bytes) : {};
  addAll(
    report,
    diagnostics.map((each) => (each.code === 'bad-bytes' ? { ...each, severity: 'error' } : each)),
  );
  return entries;
}

function readBytes(name: string, report: Reporter): Uint8Array | undefined {
  try {
    return readWithinLimit(name);
  } catch (error) {
    return void report.error('unreadable-input', undefined, {
      message: `cannot read "${name}": ${(error as Error).message}`,
      hint: 'Check its path.',
    });
  }
}

function addAll(report: Reporter, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) report.add(diagnostic);
}

function summaryOf(entries: readonly Entry[]): string {
  const current = entries.filter(({ original, obsolete }) => original !== '' && !obsolete);
  const count = (status: Status): string =>
    `${current.filter((entry) => statusOf(entry) === status).length} ${status}`;
  const obsolete = entries.filter((entry) => entry.obsolete).length;
  return `${count('translated')}, ${count('fuzzy')}, ${count('untranslated')}, ${obsolete} obsolete`;
}
