import { withDuplicate } from '../../../shared/project-edits';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { invoke } from '../../core/ipc';
import { dimHiddenText } from './hidden-text';

async function switchEdition(app: App): Promise<void> {
  const { editions = [] } = app.workspace.getState().project;
  if (editions.length === 0)
    return void app.toasts.show('This project has no editions. Add some in Project Settings.');
  const choices = editions.map(({ name, flags }, index) => ({
    value: String(index),
    label: name,
    detail: flags.join(', '),
  }));
  const index = await app.picker.pick({ title: 'Switch edition', placeholder: 'Show an edition', choices });
  if (index !== undefined) await invoke('project:select-edition', Number(index));
}

async function duplicateDocument(app: App): Promise<void> {
  const { project, current } = app.workspace.getState();
  const document = project.documents[current];
  if (!document) return;
  await invoke('project:update', withDuplicate(project, document));
  await invoke('project:select', project.documents.length);
  app.commands.run('project.settings');
}

export const editions: Feature = (app) => {
  dimHiddenText(app);
  return {
    commands: {
      'project.switch-edition': () => switchEdition(app),
      'project.duplicate-document': () => duplicateDocument(app),
    },
  };
};
