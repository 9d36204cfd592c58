import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Tree } from '../../widgets/tree';
import type { TreeRow } from '../../widgets/tree-rows';

interface Props<Row> {
  readonly label: string;
  /** Nothing until they arrive. */
  readonly rows: readonly Row[] | undefined;
  readonly renderDetail: (row: Row) => ReactNode;
  /** Shown when there are no rows. */
  readonly children: ReactNode;
}

/** A list, beside the detail of the row that has the keyboard. */
export function ListAndDetail<Row extends TreeRow & { readonly detail: string }>(
  props: Props<Row>,
): ReactNode {
  const { label, rows, renderDetail, children } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<string>();
  const row = rows?.find(({ id }) => id === chosen) ?? rows?.[0];
  // The frame holds the keyboard until there is a list to take it.
  useEffect(() => {
    if (document.activeElement === frame.current)
      frame.current?.querySelector<HTMLElement>('[role=tree]')?.focus();
  }, [row === undefined]);
  return (
    <div ref={frame} className="versions" tabIndex={-1}>
      {rows && row ? (
        <>
          <div className="pane">
            <Tree
              label={label}
              rows={rows}
              selected={row.id}
              onActivate={({ id }) => setChosen(id)}
              onFocusRow={(focused) => setChosen(focused?.id)}
              renderRow={({ text, detail }) => (
                <>
                  <span className="label">{text}</span>
                  <span className="detail">{detail}</span>
                </>
              )}
            />
          </div>
          {renderDetail(row)}
        </>
      ) : (
        rows && children
      )}
    </div>
  );
}
