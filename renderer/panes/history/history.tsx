import './history.css';
import type { App } from '../../app/app';
import { afterLaunch, type Feature } from '../../app/feature';
import { showAndFocus } from '../../app/layout';
import { ChangesPane } from './changes-pane';
import { HistoryPane } from './history-pane';
import { MarginMarks } from './margin-marks';

/** A comparison needs more height than a list of problems. */
const PANEL_PIXELS = 280;

function show(app: App, tab: string): void {
  const panelPixels = Math.max(app.layout.getState().panelPixels, PANEL_PIXELS);
  app.panelTab.setState(tab, true);
  showAndFocus(app, { panel: true, panelPixels }, '.versions [role=tree]', '.versions');
}

/** Seeing and undoing changes: marks in the margin, and the Changes and History panes. */
export const history: Feature = (app) => {
  const marks = new MarginMarks(app);
  afterLaunch(() => marks.start());
  return {
    commands: {
      'view.changes': () => show(app, 'changes'),
      'view.history': () => show(app, 'history'),
      'go.nextChange': () => marks.step(1),
      'go.previousChange': () => marks.step(-1),
    },
    panelPanes: [
      { id: 'changes', title: 'Changes', content: <ChangesPane /> },
      { id: 'history', title: 'History', content: <HistoryPane /> },
    ],
  };
};
