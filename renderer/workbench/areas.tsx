// The three areas of the window that hold the features' panes.
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Contribution } from '../app/feature';
import { useApp } from '../app/hooks';
import { hidePanel } from '../app/layout';
import { IconButton } from '../widgets/button';
import { PaneTabs } from './pane-tabs';

interface AreaProps {
  readonly features: readonly Contribution[];
}

export function Sidebar({ features }: AreaProps): ReactNode {
  const { layout } = useApp();
  return (
    <section className="pane sidebar" aria-label="Side bar" data-area>
      <PaneTabs
        label="Side bar"
        className="side-pane"
        panes={features.flatMap(({ sidePanes = [] }) => sidePanes)}
        selected={useStore(layout, ({ pane }) => pane)}
        onSelect={(pane) => layout.setState({ pane })}
      />
    </section>
  );
}

export function BottomPanel({ features }: AreaProps): ReactNode {
  const app = useApp();
  return (
    <section className="pane bottom-panel" aria-label="Problems and export" data-area>
      <PaneTabs
        label="Panel"
        panes={features.flatMap(({ panelPanes = [] }) => panelPanes)}
        selected={useStore(app.panelTab)}
        onSelect={(tab) => app.panelTab.setState(tab, true)}
      >
        <IconButton icon="close" label="Hide Panel" onPress={() => hidePanel(app)} />
      </PaneTabs>
    </section>
  );
}

export function PreviewArea({ features }: AreaProps): ReactNode {
  const { layout, preferences, commands } = useApp();
  const isSynced = useStore(preferences, ({ previewSync }) => previewSync);
  return (
    <section className="pane" aria-label="Preview" data-area>
      <div className="pane preview">
        <PaneTabs
          label="Preview format"
          panes={features.flatMap(({ previews = [] }) => previews)}
          selected={useStore(layout, ({ previewFormat }) => previewFormat)}
          onSelect={(previewFormat) => layout.setState({ previewFormat })}
        >
          <IconButton
            icon="arrow-swap"
            label="Sync with the editor"
            isSelected={isSynced}
            onPress={() => commands.run('preview.sync')}
          />
        </PaneTabs>
      </div>
    </section>
  );
}
