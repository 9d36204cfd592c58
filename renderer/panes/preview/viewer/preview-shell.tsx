import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { App } from '../../../app/app';
import { useApp } from '../../../app/hooks';
import { IconButton } from '../../../widgets/button';

const ZOOMS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3];
/** How far a wheel turns for one step of zoom. A pinch comes as many small turns. */
const WHEEL_STEP = 40;

type ZoomSetting = 'previewZoom' | 'pdfZoom';

function stepZoom(app: App, setting: ZoomSetting, direction: 1 | -1): void {
  const zoom = app.layout.getState()[setting];
  const next = direction > 0 ? ZOOMS.find((each) => each > zoom) : ZOOMS.findLast((each) => each < zoom);
  app.layout.setState({ [setting]: next ?? zoom });
}

const resetZoom = (app: App, setting: ZoomSetting): void => app.layout.setState({ [setting]: 1 });

interface PreviewShellProps {
  readonly zoom: ZoomSetting;
  /** What a zoom of 1 is called. */
  readonly normalZoom: string;
  /** What keys do while the page has the keyboard. */
  readonly keys: Readonly<Record<string, () => void>>;
  readonly controls: ReactNode;
  readonly error: string | undefined;
  readonly children: ReactNode;
}

/** A preview's toolbar, its zoom and its keys, around the page itself. */
export function PreviewShell({
  zoom,
  normalZoom,
  keys,
  controls,
  error,
  children,
}: PreviewShellProps): ReactNode {
  const app = useApp();
  const factor = useStore(app.layout, (layout) => layout[zoom]);
  const body = useRef<HTMLDivElement>(null);
  const actions: PreviewShellProps['keys'] = {
    ...keys,
    '+': () => stepZoom(app, zoom, 1),
    '=': () => stepZoom(app, zoom, 1),
    '-': () => stepZoom(app, zoom, -1),
    '0': () => resetZoom(app, zoom),
    Escape: () => app.editor.focus(),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const target = event.target as Element;
    const isForPage = target.matches(key === 'Enter' ? '.preview-page' : '.preview-page, .preview-page *');
    const action = actions[altKey ? `Alt+${key}` : key];
    if (!action || !isForPage || ctrlKey || metaKey) return;
    event.preventDefault();
    action();
  }

  // React's own wheel listeners are passive.
  useEffect(() => {
    const stop = new AbortController();
    let turned = 0;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      turned += event.deltaY;
      if (Math.abs(turned) < WHEEL_STEP) return;
      stepZoom(app, zoom, turned < 0 ? 1 : -1);
      turned = 0;
    };
    body.current?.addEventListener('wheel', onWheel, { passive: false, signal: stop.signal });
    return () => stop.abort();
  }, [zoom]);

  return (
    <>
      <div className="toolbar preview-toolbar">
        {controls}
        <IconButton icon="zoom-out" label="Zoom out" onPress={() => stepZoom(app, zoom, -1)} />
        <button
          className="preview-zoom"
          type="button"
          title="Reset the zoom"
          onClick={() => resetZoom(app, zoom)}
        >
          {factor === 1 ? normalZoom : `${Math.round(factor * 100)}%`}
        </button>
        <IconButton icon="zoom-in" label="Zoom in" onPress={() => stepZoom(app, zoom, 1)} />
      </div>
      {error && (
        <div className="notice error" role="alert">
          <p>This preview is incomplete: {error}</p>
        </div>
      )}
      <div ref={body} className="preview-body" onKeyDown={onKeyDown}>
        {children}
      </div>
    </>
  );
}
