import './import.css';
import { type ReactNode, useEffect, useState } from 'react';
import type { ImportProgress, ImportResult } from '../../../shared/ipc/import';
import { counted, fileName } from '../../../shared/text';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { useAttempt } from '../../widgets/use-attempt';

interface ImportDialogProps {
  /** What was dropped or opened, if anything was. */
  readonly offered?: readonly string[];
  /** Opens what was offered as it is. */
  readonly onDecline?: () => unknown;
  readonly onImported: (paths: string[]) => unknown;
}

export function ImportDialog({ offered = [], onDecline, onImported }: ImportDialogProps): ReactNode {
  const { dialogs, events } = useApp();
  const [paths, setPaths] = useState(offered);
  const [progress, setProgress] = useState<ImportProgress>();
  const [result, setResult] = useState<ImportResult>();
  const { attempt, error } = useAttempt();

  useEffect(() => {
    const stop = events.on('import:progress', setProgress);
    return () => {
      stop();
      void invoke('import:cancel');
    };
  }, []);

  function closeAnd(next: () => unknown): void {
    dialogs.close();
    next();
  }

  async function choose(kind: 'files' | 'folder'): Promise<void> {
    const chosen = await invoke('import:choose', kind);
    if (chosen.length > 0) setPaths(chosen);
  }

  async function start(): Promise<void> {
    const made = await invoke('import:start', [...paths]).finally(() => setProgress(undefined));
    if (made?.noteCount === 0) closeAnd(() => onImported([made.project]));
    else setResult(made);
  }

  if (result) return <Report result={result} onOpen={() => closeAnd(() => onImported([result.project]))} />;
  const actions = (
    <>
      {onDecline && !progress && <Button onPress={() => closeAnd(onDecline)}>Open Without Importing</Button>}
      <DialogActions
        action="Choose a Place…"
        isDisabled={paths.length === 0 || Boolean(progress)}
        onCancel={dialogs.close}
      />
    </>
  );
  return (
    <Dialog
      title="Import a Manual"
      size="medium"
      onClose={dialogs.close}
      onSubmit={() => attempt(start)}
      actions={actions}
    >
      <p>
        Plaice makes a new project from Markdown, Word, HTML, man pages or Texinfo, with a source for each
        chapter. Your files stay as they are.
      </p>
      <div className="import-inputs">
        <span className={paths.length > 0 ? '' : 'muted'} title={paths.join('\n')}>
          {paths.length > 0 ? paths.map(fileName).join(', ') : 'Nothing is chosen yet.'}
        </span>
        <Button icon="files" isDisabled={Boolean(progress)} onPress={() => choose('files')}>
          Choose Files…
        </Button>
        <Button icon="folder-opened" isDisabled={Boolean(progress)} onPress={() => choose('folder')}>
          Choose a Folder…
        </Button>
      </div>
      {progress && (
        <label className="import-progress">
          <span className="muted">Reading {progress.file}</span>
          <progress value={progress.total > 1 ? progress.done : undefined} max={progress.total} />
        </label>
      )}
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
    </Dialog>
  );
}

function Report({
  result,
  onOpen,
}: {
  readonly result: ImportResult;
  readonly onOpen: () => void;
}): ReactNode {
  const { dialogs } = useApp();
  const { project, notes, noteCount } = result;
  const actions = (
    <Button variant="primary" type="submit">
      Open Project
    </Button>
  );
  return (
    <Dialog title="Imported" size="medium" onClose={dialogs.close} onSubmit={onOpen} actions={actions}>
      <p>
        <strong>{fileName(project)}</strong> is ready. {counted(noteCount, 'thing')} had no exact equivalent.
        The whole list is in <strong>import-report.txt</strong>, in the project’s folder.
      </p>
      <ul className="import-report" aria-label="Report" tabIndex={0}>
        {notes.map(({ message, from, to }, at) => (
          <li key={at}>
            {message.charAt(0).toUpperCase() + message.slice(1)}.
            <span className="muted">
              {from} → {to}
            </span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
