import { type ComponentType, type ReactNode, useCallback, useState } from 'react';
import { useStore } from 'zustand';
import { useApp } from '../../../app/hooks';
import { IconButton } from '../../../widgets/button';
import { EmptyState } from '../../../widgets/empty-state';
import { PreviewShell } from '../viewer/preview-shell';
import { Painter } from './painter';
import { PdfSession } from './pdf-session';

/** Starts a window's painter, and gives the component that uses it. */
export function createPdfView(): ComponentType {
  const painter = new Painter();
  return () => <PdfView painter={painter} />;
}

function PdfView({ painter }: { readonly painter: Painter }): ReactNode {
  const app = useApp();
  const [session] = useState(() => new PdfSession(app, painter));
  const { page, pageCount, canGoBack, error } = useStore(session.state);
  const attach = useCallback((scroller: HTMLDivElement) => session.attach(scroller), [session]);

  const keys = {
    p: () => session.goToPage(page - 1),
    n: () => session.goToPage(page + 1),
    t: () => session.goToPage(0),
    l: () => session.back(),
    'Alt+ArrowLeft': () => session.back(),
    Enter: () => session.goToSource(),
  };

  const controls = (
    <>
      <IconButton icon="arrow-left" label="Back" isDisabled={!canGoBack} onPress={keys.l} />
      <IconButton icon="chevron-up" label="Previous page" isDisabled={page === 0} onPress={keys.p} />
      <IconButton
        icon="chevron-down"
        label="Next page"
        isDisabled={page + 1 >= (pageCount ?? 0)}
        onPress={keys.n}
      />
      <span className="preview-title">
        {pageCount !== undefined && (
          <>
            <PageField page={page} onChoose={(chosen) => session.goToPage(chosen)} /> of {pageCount}
          </>
        )}
      </span>
    </>
  );

  return (
    <PreviewShell zoom="pdfZoom" normalZoom="Fit" {...{ keys, controls, error }}>
      <div
        ref={attach}
        className="preview-page pdf-scroller"
        role="document"
        aria-label="PDF pages"
        tabIndex={0}
      />
      {pageCount === undefined && !error && (
        <div className="pdf-waiting" role="status">
          <EmptyState icon="file-pdf" title="Laying out the pages…" />
        </div>
      )}
    </PreviewShell>
  );
}

interface PageFieldProps {
  readonly page: number;
  readonly onChoose: (page: number) => void;
}

function PageField({ page, onChoose }: PageFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      className="pdf-page-field"
      aria-label="Page"
      inputMode="numeric"
      value={typed ?? page + 1}
      onFocus={(event) => event.target.select()}
      onChange={(event) => setTyped(event.target.value.replace(/\D/g, ''))}
      onBlur={() => setTyped(undefined)}
      onKeyDown={({ key }) => {
        if (key !== 'Enter') return;
        if (typed) onChoose(Number(typed) - 1);
        setTyped(undefined);
      }}
    />
  );
}
