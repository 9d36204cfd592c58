import { basename, dirname, join } from 'node:path';
import type { ExportTarget } from '../../../shared/project';
import { slug } from '../../../shared/project-edits';
import { describeFormat, type Format } from '../../compiler/formats/registry';
import type { OpenProject } from '../project/open-project';
import type { Compilers } from '../threads/compilers';

/** Asks where one format should go. The document's own target of that format, if any, lends its settings. */
export async function chooseTarget(
  format: Format,
  project: OpenProject,
  compilers: Compilers,
): Promise<ExportTarget | undefined> {
  const { dialogs } = project.client;
  const { document, folder: projectFolder } = project.compiledDocument();
  const { title: formatTitle, output } = describeFormat(format);
  const own = document.targets.find((target) => target.format === format);
  const target = { format, directives: own?.directives ?? [] };
  const title = `Export as ${formatTitle}`;
  const start = project.visit.exportFolder ?? (projectFolder || dialogs.usualFolder());

  if (output.kind === 'folder') {
    const folder = await dialogs.chooseFolder({ title, buttonLabel: 'Export Here', defaultPath: start });
    if (!folder) return undefined;
    project.remember({ exportFolder: folder });
    return { ...target, folder, filename: output.named === 'folder' ? '.' : own?.filename };
  }

  const { value: named } = await compilers.ask('document:output-name', format);
  const name = own?.filename ?? (named || `${slug(document.name)}.${output.extension}`);
  const defaultPath = join(start, basename(name));
  const chosen = await dialogs.chooseWhereToSave({ title, buttonLabel: 'Export', defaultPath });
  if (!chosen) return undefined;
  project.remember({ exportFolder: dirname(chosen) });
  return { ...target, folder: dirname(chosen), filename: basename(chosen) };
}
