import { Fragment, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../shared/text';
import type { Contribution } from '../app/feature';
import { useApp, useCompiled } from '../app/hooks';

/** The count can wait for a pause in the typing. */
const PAUSE = 300;

function Position(): ReactNode {
  const cursor = useStore(useApp().cursor);
  return cursor && <span className="status-item">{`Ln ${cursor.line}, Col ${cursor.column}`}</span>;
}

function WordCount(): ReactNode {
  const words = useCompiled('document:words', undefined, PAUSE);
  return words !== undefined && <span className="status-item">{counted(words, 'word')}</span>;
}

export function StatusBar({ features }: { readonly features: readonly Contribution[] }): ReactNode {
  const items = (side: 'statusLeft' | 'statusRight'): ReactNode =>
    features.map((feature, index) => <Fragment key={index}>{feature[side]}</Fragment>);
  return (
    <footer className="status-bar" aria-label="Status" data-area>
      {items('statusLeft')}
      <span className="spacer" />
      <Position />
      {items('statusRight')}
      <WordCount />
    </footer>
  );
}
