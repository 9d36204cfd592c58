import { Fragment, type ReactNode, useMemo, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import type { Contribution } from '../app/feature';
import { useApp } from '../app/hooks';
import { Boundary } from '../widgets/boundary';
import { BottomPanel, PreviewArea, Sidebar } from './areas';
import { EditorArea } from './editor-area';

interface WorkbenchProps {
  readonly features: readonly Contribution[];
}

interface SizedProps {
  readonly setting: 'sidebarPixels' | 'panelPixels' | 'previewPercent';
  readonly minSize: number;
  readonly children: ReactNode;
}

/** A panel whose size is remembered. */
function Sized({ setting, minSize, children }: SizedProps): ReactNode {
  const app = useApp();
  const [initial] = useState(app.layout.getState()[setting]);
  const relative = setting === 'previewPercent';
  return (
    <Panel
      id={setting}
      minSize={minSize}
      maxSize={setting === 'panelPixels' ? '60%' : undefined}
      defaultSize={relative ? `${initial}%` : initial}
      groupResizeBehavior={relative ? 'preserve-relative-size' : 'preserve-pixel-size'}
      onResize={({ asPercentage, inPixels }) =>
        app.layout.setState({ [setting]: relative ? asPercentage : inPixels })
      }
    >
      <Boundary>{children}</Boundary>
    </Panel>
  );
}

const SMALLEST_HALF = 90;

/** The editor, or its two halves. Each keeps its panel when the other goes, and so keeps the keyboard. */
function Halves({ features }: WorkbenchProps): ReactNode {
  const { editors, layout } = useApp();
  const { shown } = useStore(editors.arrangement);
  const splitDown = useStore(layout, (state) => state.splitDown);
  const secondSize = useMemo(() => `${layout.getState().splitPercent}%`, [shown]);
  return (
    <Group orientation={splitDown ? 'vertical' : 'horizontal'}>
      {shown.map((editor, half) => (
        <Fragment key={editors.all.indexOf(editor)}>
          {half > 0 && <Separator className="splitter" aria-label="Size of the editor's halves" />}
          <Panel
            id={`half-${editors.all.indexOf(editor)}`}
            minSize={SMALLEST_HALF}
            defaultSize={half > 0 ? secondSize : undefined}
            onResize={({ asPercentage }) =>
              editors.shown[1] === editor && layout.setState({ splitPercent: asPercentage })
            }
          >
            <EditorArea editor={editor} features={features} />
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}

/** In a narrow window, the preview goes under the editor. */
function Documents({ features }: WorkbenchProps): ReactNode {
  const app = useApp();
  const wanted = useStore(app.layout, ({ preview }) => preview);
  const preview = useStore(app.workspace, ({ sources }) => sources.length > 0) && wanted;
  const narrow = useStore(app.isNarrow);
  const minSize = narrow ? 90 : 220;
  return (
    <Group orientation={narrow ? 'vertical' : 'horizontal'}>
      <Panel id="editor" minSize={minSize}>
        <Halves features={features} />
      </Panel>
      {preview && <Separator className="splitter" aria-label="Preview size" />}
      {preview && (
        <Sized setting="previewPercent" minSize={minSize}>
          <PreviewArea features={features} />
        </Sized>
      )}
    </Group>
  );
}

export function Workbench({ features }: WorkbenchProps): ReactNode {
  const app = useApp();
  const sidebar = useStore(app.layout, (layout) => layout.sidebar);
  const panel = useStore(app.layout, (layout) => layout.panel);
  return (
    <main className="workbench">
      <Group orientation="horizontal">
        {sidebar && (
          <Sized setting="sidebarPixels" minSize={230}>
            <Sidebar features={features} />
          </Sized>
        )}
        {sidebar && <Separator className="splitter" aria-label="Side bar width" />}
        <Panel id="centre" minSize={420}>
          <Group orientation="vertical">
            <Panel id="documents" minSize={190}>
              <Documents features={features} />
            </Panel>
            {panel && <Separator className="splitter" aria-label="Panel height" />}
            {panel && (
              <Sized setting="panelPixels" minSize={90}>
                <BottomPanel features={features} />
              </Sized>
            )}
          </Group>
        </Panel>
      </Group>
    </main>
  );
}
