import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { PreferencesDialog } from './preferences-dialog';
import { ProjectSettings } from './project-settings';

export function showProjectSettings(app: App, advice?: string): void {
  app.dialogs.show(<ProjectSettings advice={advice} />);
}

export const settings: Feature = (app) => ({
  commands: {
    'app.preferences': () => app.dialogs.show(<PreferencesDialog />),
    'project.settings': () => showProjectSettings(app),
  },
});
