import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { HISTORY_LIMITS, type Reason } from '../../../shared/ipc/history';
import { messageOf } from '../../../shared/ipc/replies';
import { fileName } from '../../../shared/text';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { LANGUAGE } from '../../editor/monaco';
import { EmptyState } from '../../widgets/empty-state';
import { Comparison } from './comparison';
import { ListAndDetail } from './list-and-detail';
import { useFresh } from './use-fresh';

const REASONS: Readonly<Record<Reason, string>> = {
  save: 'Saved',
  autosave: 'Autosaved',
  found: 'Found on disk',
  edit: 'Before a multi-file edit',
};

function timeLabel(time: number): string {
  const [date, yesterday] = [new Date(time), new Date()];
  yesterday.setDate(yesterday.getDate() - 1);
  const names = { [new Date().toDateString()]: 'Today', [yesterday.toDateString()]: 'Yesterday' };
  const day =
    names[date.toDateString()] ?? date.toLocaleDateString(undefined, { day: 'numeric', month: 'short' });
  return `${day}, ${date.toLocaleTimeString(undefined, { timeStyle: 'short' })}`;
}

function VersionComparison({ path, time }: { readonly path: string; readonly time: number }): ReactNode {
  const { buffers } = useApp();
  const [earlier, setEarlier] = useState<{ readonly text: string } | { readonly failure: string }>();
  useEffect(() => {
    invoke('history:text', { path, time }).then(
      (text) => setEarlier({ text }),
      (error: unknown) => setEarlier({ failure: messageOf(error) }),
    );
  }, []);
  const present = useFresh(() => buffers.model(path)?.getValue(), path);
  if (!earlier || present === undefined) return null;
  if ('failure' in earlier)
    return (
      <EmptyState icon="warning" title={earlier.failure}>
        Your file and its other versions are not affected.
      </EmptyState>
    );
  const isMarkup = buffers.model(path)?.getLanguageId() === LANGUAGE;
  return (
    <Comparison
      path={path}
      earlier={earlier.text}
      present={present}
      isMarkup={isMarkup}
      since="this version"
    />
  );
}

/** The kept versions of the active file. */
export function HistoryPane(): ReactNode {
  const path = useStore(useApp().activePath) ?? '';
  const versions = useFresh(async () => (path ? invoke('history:versions', path) : []), path);
  const rows = useMemo(
    () =>
      versions?.map(({ time, reason }) => ({
        id: `${path} ${time}`,
        level: 1,
        text: timeLabel(time),
        detail: REASONS[reason],
        time,
      })),
    [versions],
  );
  return (
    <ListAndDetail
      label="Versions"
      rows={rows}
      renderDetail={({ id, time }) => <VersionComparison key={id} path={path} time={time} />}
    >
      <EmptyState icon="history" title={path ? `${fileName(path)} has no history yet` : 'No file is open'}>
        Each save is kept for {HISTORY_LIMITS.days} days.
      </EmptyState>
    </ListAndDetail>
  );
}
