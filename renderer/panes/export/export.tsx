import type { ReactNode } from 'react';
import { createStore, useStore } from 'zustand';
import type { ExportItem } from '../../../shared/ipc/export';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { useApp } from '../../app/hooks';
import { showPanel } from '../../app/layout';
import { isDialogOpen } from '../../core/commands';
import { invoke } from '../../core/ipc';
import { Icon } from '../../widgets/icon';
import { countDone, ExportPane, type ExportProgress, isUnfinished } from './export-pane';

function ExportStatus({ progress }: { readonly progress: ExportProgress }): ReactNode {
  const app = useApp();
  const items = useStore(progress);
  if (!items.some(isUnfinished)) return null;
  return (
    <button className="status-item" onClick={() => showPanel(app, 'export')}>
      <Icon name="export" />
      Exporting {Math.min(countDone(items) + 1, items.length)} of {items.length}
    </button>
  );
}

async function exportAll(app: App): Promise<void> {
  const hasTargets = app.workspace.getState().project.documents.some(({ targets }) => targets.length > 0);
  if (hasTargets) await invoke('export:start');
  else app.commands.run('project.settings');
}

export const exporting: Feature = (app) => {
  const progress: ExportProgress = createStore<readonly ExportItem[]>(() => []);
  app.workspace.subscribe(({ folder }, before) => {
    if (folder !== before.folder && !progress.getState().some(isUnfinished)) progress.setState([], true);
  });
  app.events.on('app:export', (format) => !isDialogOpen() && void invoke('export:start', format));
  app.events.on('export:progress', (items) => {
    const [before, after] = [progress.getState(), items].map((each) => each.some(isUnfinished));
    progress.setState(items, true);
    if (before !== after) showPanel(app, 'export', { focus: false });
  });
  return {
    commands: { 'export.all': () => app.changes.afterSteps(() => exportAll(app)) },
    panelPanes: [{ id: 'export', title: 'Export', content: <ExportPane progress={progress} /> }],
    statusLeft: <ExportStatus progress={progress} />,
  };
};
