import type { DirectiveUse, Settings } from '../../config/settings';
import { readNamedFile } from '../../expand/named-files';
import type { WriterContext } from '../writer';
import type { StoredFile } from './container/data-space';
import type { InternalNames } from './internal-names';

/** The files that `\cfg{chm-extra-file}` names, each once. */
export function readExtraFiles(
  settings: Settings,
  names: InternalNames,
  context: WriterContext,
): StoredFile[] {
  const seen = new Set<string>();
  return settings.uses('chm-extra-file').flatMap((use) => {
    const [path, givenName] = use.values;
    if (!path) return [];
    const name = givenName || path;
    const key = `${path}\0${name}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const bytes = read(path, use, context);
    return bytes ? { name: names.claim(name, use), bytes } : [];
  });
}

/** Looks in the working folder, as Halibut does, and then beside the source file. */
function read(
  path: string,
  { directive }: DirectiveUse,
  { host, report }: WriterContext,
): Uint8Array | undefined {
  const typed = directive?.values[0];
  const attempts = [() => host.readFile(path)];
  if (typed)
    attempts.push(() => readNamedFile(typed, host, report, (each, beside) => host.readFile(each, beside)));
  let reason = '';
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch (error) {
      reason = error instanceof Error ? error.message : String(error);
    }
  }
  report.error('missing-file', typed, {
    message: `cannot read '${path}' for the CHM file: ${reason}`,
    hint: 'Put it in the working folder or beside this source file, or correct its name.',
  });
  return undefined;
}
