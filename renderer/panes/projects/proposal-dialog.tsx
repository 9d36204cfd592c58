import './proposal.css';
import { type ReactNode, useState } from 'react';
import type { Proposal, Survey } from '../../../shared/ipc/project';
import { changeDocument, moved } from '../../../shared/project-edits';
import { counted } from '../../../shared/text';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import type { TreeRow } from '../../widgets/tree-rows';
import { useAttempt } from '../../widgets/use-attempt';

interface Row extends TreeRow {
  readonly document: number;
  /** Absent in a document's own row. */
  readonly source?: number;
}

const idOf = (document: number, source: string): string => `${document}/${source}`;

function describeOrder({ statedIn, isGuess }: Survey['orders'][number]): string {
  if (!statedIn) return isGuess ? 'the order is a guess' : '';
  return isGuess ? `order from ${statedIn}, and partly a guess` : `order from ${statedIn}`;
}

interface ProposalDialogProps {
  readonly proposal: Proposal;
  readonly onCreated: (paths: string[]) => unknown;
}

export function ProposalDialog({ proposal, onCreated }: ProposalDialogProps): ReactNode {
  const app = useApp();
  const { orders, titles, unused } = proposal;
  // Files that fit nowhere are offered at the end of the first document.
  const [project, setProject] = useState(() =>
    changeDocument(proposal.project, 0, {
      sources: [...(proposal.project.documents[0]?.sources ?? []), ...unused],
    }),
  );
  const [leftOut, setLeftOut] = useState<readonly string[]>(unused.map((name) => idOf(0, name)));
  const { attempt, error } = useAttempt();

  const rows = project.documents.flatMap(({ name, sources }, document): Row[] => [
    { id: String(document), level: 1, text: name, document },
    ...sources.map((text, source) => ({ id: idOf(document, text), level: 2, text, document, source })),
  ]);
  const kept = project.documents.map((document, index) => ({
    ...document,
    sources: document.sources.filter((source) => !leftOut.includes(idOf(index, source))),
  }));
  const documents = kept.filter(({ sources }) => sources.length > 0);
  const isKept = (row: Row): boolean =>
    row.source === undefined ? Boolean(kept[row.document]?.sources.length) : !leftOut.includes(row.id);

  function detailOf({ document, source, text }: Row): string | undefined {
    const order = orders[document];
    return source === undefined ? order && describeOrder(order) : titles[text];
  }

  function toggle(row: Row): true {
    const family =
      row.source === undefined ? rows.filter(({ document }) => document === row.document) : [row];
    const ids = family.map(({ id }) => id);
    setLeftOut(isKept(row) ? [...leftOut, ...ids] : leftOut.filter((id) => !ids.includes(id)));
    return true;
  }

  function move({ document, source = 0 }: Row, target: Row, place: string): void {
    const sources = moved(project.documents[document]?.sources ?? [], source, target.source ?? 0, place);
    setProject(changeDocument(project, document, { sources }));
  }

  async function create(): Promise<void> {
    const file = await invoke('project:adopt', {
      folder: proposal.folder,
      project: { ...project, documents },
    });
    app.dialogs.close();
    onCreated([file]);
  }

  const actions = (
    <DialogActions
      action="Create Project"
      error={error}
      isDisabled={documents.length === 0}
      onCancel={app.dialogs.close}
    />
  );
  return (
    <Dialog
      title="Make a Project of This Folder"
      size="medium"
      onClose={app.dialogs.close}
      onSubmit={() => attempt(create)}
      actions={actions}
    >
      <p>
        Plaice found {counted(project.documents.length, 'document')}. It will write{' '}
        <strong>{proposal.fileName}</strong> and change nothing else.
      </p>
      {orders.some(({ isGuess }) => isGuess) && (
        <p className="notice proposal-guess">
          Nothing in the folder gives the whole order of the chapters, so it is a guess. Check it before you
          go on.
        </p>
      )}
      <div className="pane framed proposal">
        <Tree<Row>
          label="Proposed files"
          rows={rows}
          renderRow={(row) => (
            <>
              <Icon name={isKept(row) ? 'pass-filled' : 'circle-large'} />
              <span className={`label level-${row.level}`}>{row.text}</span>
              <span className="detail">{detailOf(row)}</span>
              {!isKept(row) && <span className="place">left out</span>}
            </>
          )}
          onActivate={toggle}
          onKey={({ key }, row) => key === ' ' && toggle(row)}
          canMove={(row, target, place) =>
            place !== 'inside' && row.level === 2 && target.level === 2 && row.document === target.document
          }
          onMove={move}
        />
      </div>
      <p className="muted">
        Drag a file, or press <kbd>Alt+↑</kbd> and <kbd>Alt+↓</kbd>, to move it. Click it, or press{' '}
        <kbd>Space</kbd>, to leave it out or put it back.
      </p>
    </Dialog>
  );
}
