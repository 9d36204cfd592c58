import './export.css';
import type { ReactNode } from 'react';
import { type StoreApi, useStore } from 'zustand';
import type { Problem } from '../../../shared/ipc/document';
import { canOpenExport, type ExportItem } from '../../../shared/ipc/export';
import { counted } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { type MenuAction, revealAction } from '../../core/context-menu';
import { invoke } from '../../core/ipc';
import { tally } from '../../core/problems';
import { Button } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import type { TreeRow } from '../../widgets/tree-rows';
import { goToProblem, ProblemRow } from '../problems/problem-row';

/** The export that is running, or else the last one. */
export type ExportProgress = StoreApi<readonly ExportItem[]>;

export const isUnfinished = ({ state }: ExportItem): boolean =>
  ['waiting', 'running', 'built'].includes(state);

export const countDone = (items: readonly ExportItem[]): number =>
  items.filter(({ state }) => state !== 'waiting' && state !== 'running').length;

interface Row extends TreeRow {
  readonly item: ExportItem;
  readonly problem?: Problem;
}

const STATES: Readonly<Record<ExportItem['state'], readonly [icon: string, title: string]>> = {
  waiting: ['circle-large', 'Waiting'],
  running: ['loading codicon-modifier-spin', 'Building…'],
  built: ['check', 'Built'],
  written: ['pass', ''],
  failed: ['error', 'Nothing was written'],
  cancelled: ['circle-slash', 'Cancelled'],
};

function rowsOf(app: App, item: ExportItem, index: number): Row[] {
  const problems = item.problems.map((problem, at) => ({
    id: `${index}.${at}`,
    level: 2,
    text: problem.message,
    item,
    problem,
  }));
  return [
    {
      id: String(index),
      level: 1,
      text: `${item.document}${item.edition ? ` (${item.edition})` : ''}: ${app.formatTitle(item.format)}`,
      item,
    },
    ...problems,
  ];
}

/** What can be done with a target's first file. The first of these is what a click does. */
function actionsOf({ files: [first] }: ExportItem): MenuAction[] {
  if (!first) return [];
  const open = { label: 'Open', run: () => invoke('app:open-export', first) };
  return [...(canOpenExport(first) ? [open] : []), revealAction(first)];
}

function TargetRow({ row: { text, item } }: { readonly row: Row }): ReactNode {
  const app = useApp();
  const folder = useStore(app.workspace, (workspace) => workspace.folder);
  const [icon, title] = STATES[item.state];
  const [first, ...rest] = item.files;
  const shown =
    folder && first?.startsWith(folder) && /[\\/]/.test(first.charAt(folder.length))
      ? first.slice(folder.length + 1)
      : first;
  return (
    <>
      <Icon name={icon} />
      <span className="label">{text}</span>
      <span className="detail">
        {shown ?? title}
        {rest.length > 0 && ` and ${counted(rest.length, 'other file')}`}
      </span>
      <span className="place">{tally(item.problems)}</span>
      {first && <span className="export-action">{actionsOf(item)[0]?.label}</span>}
    </>
  );
}

function summaryOf(items: readonly ExportItem[]): string {
  const count = (state: ExportItem['state']): number => items.filter((item) => item.state === state).length;
  if (items.some(isUnfinished)) return 'Exporting…';
  const written = count('written');
  const outcome =
    written === items.length
      ? `Exported ${counted(written, 'target')}`
      : `Exported ${written} of ${counted(items.length, 'target')}`;
  const problems = tally(items.flatMap((item) => item.problems));
  return `${count('cancelled') > 0 ? 'Cancelled. ' : ''}${outcome}${problems && `, with ${problems}`}.`;
}

export function ExportPane({ progress }: { readonly progress: ExportProgress }): ReactNode {
  const app = useApp();
  const items = useStore(progress);
  if (items.length === 0) {
    return (
      <EmptyState icon="export" title="Nothing has been exported yet">
        <Button variant="link" onPress={() => app.commands.run('export.all')}>
          Export All
        </Button>
      </EmptyState>
    );
  }
  const left = items.filter(isUnfinished).length;
  const [file] = items.flatMap(({ files }) => files.slice(0, 1));
  const reveal = file && revealAction(file);
  return (
    <>
      <div className="toolbar export-summary">
        <strong role="status">{summaryOf(items)}</strong>
        {left > 0 && (
          <progress
            aria-label="Export progress"
            max={items.length}
            value={items.length > 1 ? countDone(items) : undefined}
          />
        )}
        {left > 0 && (
          <Button variant="link" onPress={() => invoke('export:cancel')}>
            Cancel
          </Button>
        )}
        {left === 0 && reveal && (
          <Button variant="link" icon="folder-opened" onPress={reveal.run}>
            {reveal.label}
          </Button>
        )}
      </div>
      <Tree<Row>
        label="Export"
        rows={items.flatMap((item, index) => rowsOf(app, item, index))}
        renderRow={(row) => (row.problem ? <ProblemRow problem={row.problem} /> : <TargetRow row={row} />)}
        onActivate={({ item, problem }) => (problem ? goToProblem(app, problem) : actionsOf(item)[0]?.run())}
        menu={({ item }) => actionsOf(item)}
      />
    </>
  );
}
