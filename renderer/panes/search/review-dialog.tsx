import { type ReactNode, useMemo, useState } from 'react';
import type { SearchMatch, SearchResults } from '../../../shared/language';
import { counted } from '../../../shared/text';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import { renderChange, type ResultRow, rowsOf } from './results';

interface ReviewProps {
  readonly results: SearchResults;
  /** Replaces all but these. */
  readonly onReplace: (except: readonly SearchMatch[]) => unknown;
  readonly onClose: () => void;
}

/** Shows every change that Replace All would make, and lets the writer leave some out. */
export function ReviewDialog({ results, onReplace, onClose }: ReviewProps): ReactNode {
  const changes = useMemo(
    () => results.matches.filter(({ replacement }) => replacement !== undefined),
    [results],
  );
  const rows = useMemo(() => rowsOf(changes), [changes]);
  const [skipped, setSkipped] = useState<readonly SearchMatch[]>([]);
  const [selected, setSelected] = useState<string>();
  const matchesOf = ({ level, match }: ResultRow): SearchMatch[] =>
    level === 1 ? changes.filter(({ path }) => path === match.path) : [match];
  const isSkipped = (row: ResultRow): boolean => matchesOf(row).every((match) => skipped.includes(match));
  function toggle(row: ResultRow): true {
    const own = matchesOf(row);
    setSkipped([...skipped.filter((match) => !own.includes(match)), ...(isSkipped(row) ? [] : own)]);
    return true;
  }
  function submit(): true {
    onClose();
    onReplace(skipped);
    return true;
  }
  const count = results.replaceable - skipped.length;
  const [unlisted, kept] = [results.replaceable - changes.length, results.total - results.replaceable];
  return (
    <Dialog
      title="Review Replacements"
      size="large"
      onClose={onClose}
      onSubmit={submit}
      actions={
        <DialogActions
          action={`Replace ${counted(count, 'Result')}`}
          isDisabled={count === 0}
          onCancel={onClose}
        />
      }
    >
      <p className="muted">
        Click a line, or press Space, to leave it as it is. Enter makes the changes.
        {kept > 0 && ` Left alone in code, keywords, comments or markup: ${counted(kept, 'result')}.`}
        {unlisted > 0 && ` Too many to list, but replaced too: ${counted(unlisted, 'result')}.`}
      </p>
      <div className="pane review-list">
        <Tree
          label="Replacements"
          rows={rows}
          selected={selected}
          onFocusRow={(row) => setSelected(row?.id)}
          onActivate={toggle}
          onKey={({ key }, row) => (key === ' ' ? toggle(row) : key === 'Enter' && submit())}
          renderRow={(row) => (
            <>
              <Icon name={isSkipped(row) ? 'circle-large' : 'pass-filled'} />
              <span className="visually-hidden">{isSkipped(row) ? 'Leave' : 'Replace'}</span>
              {renderChange(row, !isSkipped(row))}
            </>
          )}
        />
      </div>
    </Dialog>
  );
}
