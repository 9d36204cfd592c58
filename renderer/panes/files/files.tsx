import { fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { showPane } from '../../app/layout';
import { invoke } from '../../core/ipc';
import { addFiles, createFile } from './actions';
import { FilesPane } from './files-pane';

/** Offers the files of every document, and any others that have tabs. */
async function goToFile(app: App): Promise<void> {
  const hasSeveral = app.workspace.getState().project.documents.length > 1;
  const choices = invoke('project:files').then((files) => {
    const readable = files.filter(({ status }) => status !== 'outside');
    const others = app.editor.tabs
      .getState()
      .paths.filter((tab) => !readable.some(({ path }) => path === tab));
    return [
      ...readable.map(({ path, name, documents }) => ({
        value: path,
        label: name,
        detail: hasSeveral ? documents.join(', ') : undefined,
      })),
      ...others.map((path) => ({ value: path, label: fileName(path), detail: path.split(/[\\/]/).at(-2) })),
    ];
  });
  const path = await app.picker.pick({ title: 'Go to file', placeholder: 'Go to a file', choices });
  if (path) await app.editor.open(path);
}

export const files: Feature = (app) => ({
  commands: {
    'view.files': () => showPane(app, 'files'),
    'go.file': () => goToFile(app),
    'project.add-files': () => addFiles(app),
    'project.create-file': () => createFile(app),
  },
  sidePanes: [{ id: 'files', title: 'Files', content: <FilesPane /> }],
});
