import type { KeyboardEvent, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { SourceEntry } from '../../../shared/ipc/project';
import { moved, removeAt } from '../../../shared/project-edits';
import { fileName, isUntitled } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { type MenuAction, revealAction } from '../../core/context-menu';
import { invoke } from '../../core/ipc';
import { LANGUAGE } from '../../editor/monaco';
import { Button, IconButton } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { Select } from '../../widgets/field';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import type { TreeRow } from '../../widgets/tree-rows';
import { addFiles, changeSources, createFile, renameFile } from './actions';

interface Row extends TreeRow, SourceEntry {
  /** Its place in the document's list. Included files follow the list. */
  readonly index: number;
  readonly isIncluded?: true;
}

const move = (app: App, from: number, to: number, place: string): Promise<void> =>
  changeSources(app, (sources) => moved(sources, from, to, place));

async function remove(app: App, { index, name }: Row): Promise<void> {
  await changeSources(app, (sources) => removeAt(sources, index));
  app.toasts.show(`${name} is no longer in this document. The file was not deleted.`);
}

function menuFor(app: App, row: Row, count: number): (MenuAction | null)[] {
  const { index, status } = row;
  if (row.isIncluded) return [revealAction(row.path)];
  return [
    { label: 'New File After This…', run: () => createFile(app, row.name) },
    { label: 'Rename…', enabled: status === 'present', run: () => renameFile(app, row) },
    { label: 'Remove from Document', run: () => remove(app, row) },
    null,
    { label: 'Move Up', enabled: index > 0, run: () => move(app, index, index - 1, 'before') },
    { label: 'Move Down', enabled: index < count - 1, run: () => move(app, index, index + 1, 'after') },
    null,
    { ...revealAction(row.path), enabled: status === 'present' },
  ];
}

function onKey(app: App, { key, metaKey }: KeyboardEvent, row: Row): boolean {
  if (row.isIncluded) return false;
  if (key === 'F2' && row.status === 'present') renameFile(app, row);
  else if (key === 'Delete' || (key === 'Backspace' && metaKey)) void remove(app, row);
  else return false;
  return true;
}

function FileRow({ row: { path, name, status, isIncluded } }: { readonly row: Row }): ReactNode {
  const app = useApp();
  const dirty = useStore(app.buffers.states, (buffers) => buffers[path]?.dirty);
  const worst = useStore(
    app.problems.state,
    ({ problems }) => problems.find(({ location }) => location?.path === path)?.severity,
  );
  const marks = [worst && `has ${worst}s`, dirty && 'unsaved'].filter(Boolean).join(', ');
  const where = status === 'present' ? name.slice(0, -fileName(name).length - 1) : status;
  const note = [where, isIncluded && 'included'].filter(Boolean).join(' · ');
  return (
    <>
      <Icon name={status === 'outside' ? 'lock' : isIncluded ? 'file-symlink-file' : 'file'} />
      <span className={`label ${status}`} title={path}>
        {fileName(name)}
      </span>
      {note && <span className="detail">{note}</span>}
      <span className="place" role={marks ? 'img' : undefined} aria-label={marks || undefined} title={marks}>
        {worst && <Icon name={worst} />}
        {dirty && <Icon name="circle-filled" />}
      </span>
    </>
  );
}

function DocumentBar(): ReactNode {
  const app = useApp();
  const { project, current } = useStore(app.workspace);
  const options = project.documents.map(({ name }, index) => [String(index), name] as const);
  async function select(index: string): Promise<void> {
    await invoke('project:select', Number(index));
    const { entries } = app.workspace.getState();
    // Shared files tend to come first, so show one that is the document's own.
    const present = entries.filter(({ status }) => status === 'present');
    const own =
      present.find(
        ({ name }) => project.documents.filter(({ sources }) => sources.includes(name)).length === 1,
      ) ?? present[0];
    if (own) await app.editor.open(own.path, { focus: false });
  }
  return (
    <div className="toolbar document-bar">
      {options.length > 1 ? (
        <Select
          label="Document"
          hideLabel
          value={String(current)}
          options={options}
          onChange={(index) => void select(index)}
        />
      ) : (
        <h2>{project.documents[0]?.name}</h2>
      )}
      <IconButton icon="new-file" label="New File" onPress={() => createFile(app)} />
      <IconButton icon="add" label="Add Files" onPress={() => addFiles(app)} />
      <IconButton
        icon="settings-gear"
        label="Project Settings"
        onPress={() => app.commands.run('project.settings')}
      />
    </div>
  );
}

function Footnotes(): ReactNode {
  const app = useApp();
  const { file, entries, included } = useStore(app.workspace);
  const active = useStore(app.activePath);
  const stray =
    active &&
    !isUntitled(active) &&
    app.buffers.model(active)?.getLanguageId() === LANGUAGE &&
    ![...entries, ...included].some(({ path }) => path === active);
  return (
    <>
      {stray && (
        <div className="footnote">
          <p>{fileName(active)} is not in this document.</p>
          <Button variant="link" onPress={() => invoke('project:add-files', [active])}>
            Add It
          </Button>
        </div>
      )}
      {!file && (
        <div className="footnote">
          <p>Not saved as a project.</p>
          <Button variant="link" onPress={() => app.commands.run('project.save-as')}>
            Save…
          </Button>
        </div>
      )}
    </>
  );
}

export function FilesPane(): ReactNode {
  const app = useApp();
  const { project, entries, included } = useStore(app.workspace);
  const active = useStore(app.activePath);
  if (project.documents.length === 0) {
    return (
      <EmptyState icon="book" title="No project is open">
        <p>A project joins files into one manual, and remembers how to export it.</p>
        <Button onPress={() => app.commands.run('project.new')}>New Project…</Button>
      </EmptyState>
    );
  }
  const rows = [...entries, ...included].map((entry, index): Row => {
    if (index >= entries.length)
      return { ...entry, index, isIncluded: true, id: entry.path, level: 1, text: fileName(entry.name) };
    // A document may list a file twice.
    const isFirst = entries.findIndex(({ path }) => path === entry.path) === index;
    return {
      ...entry,
      index,
      id: isFirst ? entry.path : String(index),
      level: 1,
      text: fileName(entry.name),
    };
  });
  return (
    <>
      <DocumentBar />
      {rows.length === 0 ? (
        <EmptyState icon="files" title="This document has no files">
          Create one, or add some that you have, with the buttons above.
        </EmptyState>
      ) : (
        <Tree
          label="Files"
          rows={rows}
          selected={active}
          renderRow={(row) => <FileRow row={row} />}
          onActivate={({ path, status }) =>
            status === 'outside' ? invoke('project:review-outside') : app.editor.open(path)
          }
          canMove={(row, target) => !row.isIncluded && !target.isIncluded}
          onMove={(row, target, place) => move(app, row.index, target.index, place)}
          onKey={(event, row) => onKey(app, event, row)}
          menu={(row) => menuFor(app, row, entries.length)}
        />
      )}
      <Footnotes />
    </>
  );
}
