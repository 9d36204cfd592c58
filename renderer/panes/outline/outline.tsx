import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Feature } from '../../app/feature';
import { useApp, useCompiled } from '../../app/hooks';
import { showPane } from '../../app/layout';
import { goToSection, moveSectionByPicker, shiftSection, withCurrentSection } from './actions';
import { OutlinePane } from './outline-pane';

/** The title can wait for a pause in the typing. */
const PAUSE = 300;

function CurrentSection(): ReactNode {
  const app = useApp();
  const path = useStore(app.cursor, (cursor) => cursor?.path ?? '');
  const line = useStore(app.cursor, (cursor) => cursor?.line ?? 0);
  const section = useCompiled('document:section', { path, line }, PAUSE);
  if (!section) return null;
  return (
    <button
      className="status-item section"
      title="Show in the Outline"
      onClick={() => showPane(app, 'outline')}
    >
      <span>{section}</span>
    </button>
  );
}

export const outline: Feature = (app) => ({
  commands: {
    'view.outline': () => showPane(app, 'outline'),
    'go.section': () => goToSection(app),
    'section.promote': () => withCurrentSection(app, (id) => shiftSection(app, id, 'promote')),
    'section.demote': () => withCurrentSection(app, (id) => shiftSection(app, id, 'demote')),
    'section.move': () => withCurrentSection(app, (id) => moveSectionByPicker(app, id)),
  },
  sidePanes: [{ id: 'outline', title: 'Outline', content: <OutlinePane /> }],
  statusLeft: <CurrentSection />,
});
