import { type ReactNode, Suspense } from 'react';
import type { Pane } from '../app/feature';
import { Boundary } from '../widgets/boundary';
import { TabList } from '../widgets/tab-list';

interface PaneTabsProps {
  readonly label: string;
  readonly panes: readonly Pane[];
  /** The first pane is shown if none has this id. */
  readonly selected: string;
  readonly onSelect: (id: string) => void;
  /** For the element that holds the selected pane. */
  readonly className?: string;
  /** Buttons after the tabs. */
  readonly children?: ReactNode;
}

/** A strip of tabs above the selected pane. */
export function PaneTabs({
  label,
  panes,
  selected,
  onSelect,
  className = '',
  children,
}: PaneTabsProps): ReactNode {
  const pane = panes.find(({ id }) => id === selected) ?? panes[0];
  if (!pane) return null;
  const tabs = panes.map(
    ({ id, title, badge }) =>
      [
        id,
        <>
          {title}
          {badge}
        </>,
      ] as const,
  );
  return (
    <>
      <div className="tab-strip">
        <TabList label={label} tabs={tabs} selected={pane.id} onSelect={onSelect} />
        {children}
      </div>
      <div className={`pane ${className}`} role="tabpanel" aria-label={pane.title}>
        <Boundary resetKey={pane.id}>
          <Suspense>{pane.content}</Suspense>
        </Boundary>
      </div>
    </>
  );
}
