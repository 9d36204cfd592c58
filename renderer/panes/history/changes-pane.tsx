import { type ReactNode, useMemo } from 'react';
import type { Baseline } from '../../../shared/ipc/history';
import { counted, fileName } from '../../../shared/text';
import { invoke } from '../../core/ipc';
import { EmptyState } from '../../widgets/empty-state';
import { Comparison } from './comparison';
import { differences } from './differences';
import { ListAndDetail } from './list-and-detail';
import { useFresh } from './use-fresh';

const SINCE: Readonly<Record<Baseline['source'], string>> = {
  git: 'the last Git commit',
  new: 'the last Git commit, which lacks this file',
  saved: 'the file was saved',
};

/** Every file that differs from Git's HEAD, or else from what was saved. */
export function ChangesPane(): ReactNode {
  const files = useFresh(() => invoke('history:changed-files'), '');
  const rows = useMemo(
    () =>
      files?.flatMap((file) => {
        const { path, baseline, text, isMarkup } = file;
        const count = differences(baseline.text, text, isMarkup).length;
        const detail = baseline.source === 'new' ? 'New' : counted(count, 'change');
        return count > 0 ? { id: path, level: 1, text: fileName(path), detail, file } : [];
      }),
    [files],
  );
  return (
    <ListAndDetail
      label="Changed files"
      rows={rows}
      renderDetail={({ file: { path, baseline, text, isMarkup } }) => (
        <Comparison
          key={path}
          path={path}
          earlier={baseline.text}
          present={text}
          isMarkup={isMarkup}
          since={SINCE[baseline.source]}
        />
      )}
    >
      <EmptyState icon="check" title="No changes">
        Files are compared with the last Git commit, or else with what was saved.
      </EmptyState>
    </ListAndDetail>
  );
}
