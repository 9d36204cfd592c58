import type { SourceEntry } from '../../../shared/ipc/project';
import { changeDocument } from '../../../shared/project-edits';
import type { App } from '../../app/app';
import { moveBuffer, saveBuffer } from '../../app/saving';
import { invoke } from '../../core/ipc';
import { NameDialog } from './name-dialog';

/** Changes the current document's list of files. */
export function changeSources(
  app: App,
  change: (sources: readonly string[]) => readonly string[],
): Promise<void> {
  const { project, current } = app.workspace.getState();
  const sources = change(project.documents[current]?.sources ?? []);
  return invoke('project:update', changeDocument(project, current, { sources }));
}

export async function addFiles(app: App): Promise<void> {
  const names = await invoke('project:choose-files', 'sources');
  if (names.length > 0) await changeSources(app, (sources) => [...new Set([...sources, ...names])]);
}

/** `after` is the name of the file that it should follow. */
export function createFile(app: App, after?: string): void {
  const create = async (name: string): Promise<() => Promise<void>> => {
    const path = await invoke('project:create-file', { name, after });
    return () => app.editor.open(path);
  };
  app.dialogs.show(<NameDialog title="New File" action="Create" name="" onSubmit={create} />);
}

export function renameFile(app: App, { path, name: oldName }: SourceEntry): void {
  const rename = async (name: string): Promise<undefined> => {
    if (name === oldName) return;
    if (app.buffers.states.getState()[path]?.dirty && !(await saveBuffer(app, path)))
      throw new Error('The file must be saved before it can be renamed.');
    await moveBuffer(app, path, await invoke('project:rename-file', { path, name }));
  };
  app.dialogs.show(<NameDialog title="Rename File" action="Rename" name={oldName} onSubmit={rename} />);
}
