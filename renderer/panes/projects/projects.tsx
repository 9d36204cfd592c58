import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { invoke } from '../../core/ipc';
import { monaco } from '../../editor/monaco';
import { ImportDialog } from '../import/import-dialog';
import { acceptDrops } from './drops';
import { NewProjectDialog } from './new-project-dialog';
import { Opener } from './open';
import { ProjectNotices } from './project-notices';
import { Welcome } from './welcome';

async function openSample(app: App, opener: Opener): Promise<void> {
  const file = await invoke('project:sample');
  await opener.open([file]);
  // On a first visit, its first chapter has more to show than its title page.
  const { file: opened, entries } = app.workspace.getState();
  const chapter = entries[1];
  if (opened === file && chapter && app.editor.tabs.getState().paths.length === 1)
    await app.editor.open(chapter.path, { range: new monaco.Range(5, 1, 5, 1) });
}

async function openInNewWindow(): Promise<void> {
  const paths = await invoke('project:choose', 'files');
  if (paths.length > 0) await invoke('app:new-window', paths);
}

/** Creating, opening and closing projects, in this window or a new one. */
export const projects: Feature = (app) => {
  const opener = new Opener(app);
  app.events.on('app:open', (paths) => void opener.open(paths));
  acceptDrops(opener);
  return {
    commands: {
      'project.new': () => app.dialogs.show(<NewProjectDialog onCreated={opener.open} />),
      'file.open': async () => opener.open(await invoke('project:choose', 'files')),
      'project.open-folder': async () => opener.open(await invoke('project:choose', 'folder')),
      'file.import': () => app.dialogs.show(<ImportDialog onImported={opener.open} />),
      'file.newWindow': () => invoke('app:new-window', []),
      'file.openInNewWindow': openInNewWindow,
      'help.sample': () => openSample(app, opener),
      'project.save-as': () => invoke('project:save-as'),
      'project.close': () => opener.switchProject([]),
    },
    notices: () => <ProjectNotices />,
    welcome: <Welcome opener={opener} />,
  };
};
