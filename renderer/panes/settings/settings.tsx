import type { Feature } from '../../app/feature';
import type { Painter } from '../preview/pdf/painter';
import { PreferencesDialog } from './preferences-dialog';
import { ProjectSettings } from './project-settings';

export const settings: Feature = (app) => {
  let painter: Promise<Painter> | undefined;
  const loadPainter = (): Promise<Painter> =>
    (painter ??= import('../preview/pdf/painter').then(({ Painter }) => new Painter()));
  return {
    commands: {
      'app.preferences': () => app.dialogs.show(<PreferencesDialog />),
      'project.settings': () => app.dialogs.show(<ProjectSettings loadPainter={loadPainter} />),
    },
  };
};
