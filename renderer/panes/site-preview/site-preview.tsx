import './site-preview.css';
import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { Feature } from '../../app/feature';
import { useApp } from '../../app/hooks';
import { Button } from '../../widgets/button';
import { PreviewShell } from '../preview/viewer/preview-shell';
import { SiteBuilds } from './site-builds';
import { SiteSession } from './site-session';

function SiteView({ builds }: { readonly builds: SiteBuilds }): ReactNode {
  const app = useApp();
  const [session] = useState(() => new SiteSession(app, builds));
  const { title, error } = useStore(session.state);
  const zoom = useStore(app.layout, (layout) => layout.previewZoom);
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => (holder.current ? session.attach(holder.current) : undefined), [session]);

  const controls = (
    <>
      <span className="preview-title">{title}</span>
      <Button variant="link" icon="link-external" onPress={() => builds.openInBrowser()}>
        Open in Browser
      </Button>
    </>
  );
  return (
    <PreviewShell zoom="previewZoom" normalZoom="100%" keys={{}} {...{ controls, error }}>
      <div ref={holder} className="site-frames" style={{ '--zoom': zoom } as CSSProperties} />
    </PreviewShell>
  );
}

/** The exported web site as readers will see it, in a tab of the preview or in the user's browser. */
export const sitePreview: Feature = (app) => {
  const builds = new SiteBuilds(app);
  return {
    commands: {
      'preview.site': () => app.layout.setState({ preview: true, previewFormat: 'site' }),
      'preview.open-in-browser': () => builds.openInBrowser(),
    },
    previews: [{ id: 'site', title: 'Site', content: <SiteView builds={builds} /> }],
  };
};
