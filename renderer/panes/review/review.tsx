import './review.css';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Feature } from '../../app/feature';
import { hidePanel, showPanel } from '../../app/layout';
import { markRemarks } from './margin';
import { ReviewPane } from './review-pane';
import { Review } from './state';

function OpenCount({ review }: { readonly review: Review }): ReactNode {
  const count = useStore(review.state, ({ items }) => items.filter(({ isOpen }) => isOpen).length);
  return count === 0 ? null : (
    <span className="badge" aria-hidden>
      {count}
    </span>
  );
}

export const review: Feature = (app) => {
  const state = new Review(app);
  markRemarks(app, state);
  const hasKeyboard = (): boolean =>
    app.panelTab.getState() === 'review' && Boolean(document.activeElement?.closest('.bottom-panel'));
  return {
    commands: {
      'review.import': () => state.importFile(),
      'view.review': () => (hasKeyboard() ? hidePanel(app) : showPanel(app, 'review')),
    },
    panelPanes: [
      {
        id: 'review',
        title: 'Review',
        badge: <OpenCount review={state} />,
        content: <ReviewPane review={state} />,
      },
    ],
  };
};
