import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { INDEX_ADDRESS, type Neighbours, type SheetFormat, TOP_ADDRESS } from '../../../../shared/preview';
import { useApp } from '../../../app/hooks';
import { IconButton } from '../../../widgets/button';
import { HelpNavigator } from '../help/help-navigator';
import { PreviewShell } from '../viewer/preview-shell';
import { FRAME_SOURCE } from './sheet-frame';
import { SheetSession } from './sheet-session';

const STEPS = [
  { to: 'previous', label: 'Previous', icon: 'chevron-left' },
  { to: 'up', label: 'Up', icon: 'chevron-up' },
  { to: 'next', label: 'Next', icon: 'chevron-right' },
] as const;

/** Every preview but PDF. They share one frame, so that changing between them shows no blank. */
export function SheetView({ format }: { readonly format: SheetFormat }): ReactNode {
  const app = useApp();
  const [session] = useState(() => new SheetSession(app, format));
  const [page, setPage] = useState<Document | null>(null);
  const { address, title, neighbours, canGoBack, error } = useStore(session.state);
  const zoom = useStore(app.layout, (layout) => layout.previewZoom);

  useEffect(() => (page ? session.attach(page) : undefined), [session, page]);
  useEffect(() => session.setFormat(format), [session, format]);
  useEffect(() => page?.documentElement.style.setProperty('--zoom', String(zoom)), [page, zoom]);

  const step = (to: keyof Neighbours) => () => session.follow(neighbours[to]?.address);
  const showIndex = (): void => session.follow(INDEX_ADDRESS);
  // The letters are those of the `info` program.
  const keys = {
    p: step('previous'),
    u: step('up'),
    n: step('next'),
    t: () => session.follow(TOP_ADDRESS),
    l: () => session.back(),
    'Alt+ArrowLeft': () => session.back(),
    Enter: () => session.goToSource(),
    ...(format === 'info' && { i: showIndex }),
  };

  const controls = (
    <>
      <IconButton icon="arrow-left" label="Back" isDisabled={!canGoBack} onPress={() => session.back()} />
      {STEPS.map(({ to, label, icon }) => (
        <IconButton
          key={to}
          icon={icon}
          label={neighbours[to] ? `${label}: ${neighbours[to].title}` : label}
          isDisabled={!neighbours[to]}
          onPress={step(to)}
        />
      ))}
      {format === 'info' && <IconButton icon="list-unordered" label="Index node" onPress={showIndex} />}
      <span className="preview-title">{title}</span>
    </>
  );

  return (
    <PreviewShell zoom="previewZoom" normalZoom="100%" {...{ keys, controls, error }}>
      {format === 'help' && <HelpNavigator address={address} onOpen={(to) => session.follow(to)} />}
      <iframe
        className="preview-page"
        title="Preview"
        sandbox="allow-same-origin"
        srcDoc={FRAME_SOURCE}
        onLoad={(event) => setPage(event.currentTarget.contentDocument)}
      />
    </PreviewShell>
  );
}
