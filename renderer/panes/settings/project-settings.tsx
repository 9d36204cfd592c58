import './settings.css';
import { type ReactNode, useState } from 'react';
import type { ExportTarget, Project } from '../../../shared/project';
import {
  changeDocument,
  editionNameMistake,
  newDocument,
  newEdition,
  removeAt,
  replaceAt,
  withDuplicate,
} from '../../../shared/project-edits';
import type { App } from '../../app/app';
import { useApp, useCompiled } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import type { TreeRow } from '../../widgets/tree-rows';
import { useAttempt } from '../../widgets/use-attempt';
import { DesignForm } from './design-form';
import { DocumentForm } from './document-form';
import { EditionForm } from './edition-form';
import { GeneralForm } from './general-form';
import type { LoadPainter } from './page-picture';
import { TargetForm } from './target-form';

/** The project itself, an edition, a document, or a document's design or one of its targets. */
interface Page {
  readonly edition?: number;
  readonly document?: number;
  readonly target?: number | 'design';
}

interface Row extends TreeRow {
  readonly icon: string;
  readonly page: Page;
}

const idOf = ({ edition, document, target }: Page): string => `${edition}/${document}/${target}`;

/** A document that is only ever read in a terminal has no use for a theme. */
const hasDesign = (targets: readonly ExportTarget[]): boolean =>
  targets.length === 0 || targets.some(({ format }) => !['man', 'text', 'info'].includes(format));

function rowsOf(app: App, { documents, editions = [] }: Project): Row[] {
  const row = (page: Page, level: number, icon: string, text: string): Row => ({
    id: idOf(page),
    page,
    level,
    icon,
    text,
  });
  return [
    row({}, 1, 'settings-gear', 'General'),
    ...documents.flatMap(({ name, targets }, document) => [
      row({ document }, 1, 'book', name || 'Untitled'),
      ...(hasDesign(targets) ? [row({ document, target: 'design' }, 2, 'symbol-color', 'Design')] : []),
      ...targets.map(({ format }, target) => row({ document, target }, 2, 'export', app.formatTitle(format))),
    ]),
    ...editions.map(({ name }, edition) => row({ edition }, 1, 'versions', name || 'Untitled')),
  ];
}

/** Edits a copy of the project, which Save puts in its place. */
export function ProjectSettings({ loadPainter }: { readonly loadPainter: LoadPainter }): ReactNode {
  const app = useApp();
  const [original] = useState(app.workspace.getState().project);
  const [project, setProject] = useState(original);
  const [page, setPage] = useState<Page>({ document: app.workspace.getState().current });
  const forms = useCompiled('document:directive-forms', undefined) ?? {
    directives: [],
    charsets: [],
    languages: [],
  };
  const { attempt, error } = useAttempt();

  function go(next: Project, nextPage: Page): void {
    setProject(next);
    setPage(nextPage);
  }

  function addDocument(): void {
    const { documents } = project;
    go(
      { ...project, documents: [...documents, newDocument(`Document ${documents.length + 1}`)] },
      { document: documents.length },
    );
  }

  function addEdition(): void {
    const { editions = [] } = project;
    go(
      { ...project, editions: [...editions, newEdition(`Edition ${editions.length + 1}`)] },
      { edition: editions.length },
    );
  }

  function editionForm(index: number): ReactNode {
    const { editions = [] } = project;
    const edition = editions[index];
    return (
      edition && (
        <EditionForm
          edition={edition}
          flagsInUse={editions.flatMap(({ flags }) => flags)}
          nameMistake={editionNameMistake(editions, index)}
          forms={forms}
          onChange={(next) => setProject({ ...project, editions: replaceAt(editions, index, next) })}
          onRemove={() => go({ ...project, editions: removeAt(editions, index) }, {})}
        />
      )
    );
  }

  function form(): ReactNode {
    if (page.edition !== undefined) return editionForm(page.edition);
    const { document: index = -1, target: at = -1 } = page;
    const document = project.documents[index];
    if (!document) return <GeneralForm project={project} onChange={setProject} />;
    if (at === 'design') {
      return (
        <DesignForm
          document={document}
          languages={forms.languages}
          loadPainter={loadPainter}
          onChange={(directives) => setProject(changeDocument(project, index, { directives }))}
        />
      );
    }
    const { targets } = document;
    const target = targets[at];
    if (target) {
      return (
        <TargetForm
          document={document}
          target={target}
          forms={forms}
          onChange={(next) =>
            setProject(changeDocument(project, index, { targets: replaceAt(targets, at, next) }))
          }
          onRemove={() =>
            go(changeDocument(project, index, { targets: removeAt(targets, at) }), { document: index })
          }
        />
      );
    }
    const remove = (): void =>
      go({ ...project, documents: removeAt(project.documents, index) }, { document: 0 });
    return (
      <DocumentForm
        document={document}
        forms={forms}
        onChange={(change) => setProject(changeDocument(project, index, change))}
        onAddTarget={(next) =>
          go(changeDocument(project, index, { targets: [...targets, next] }), {
            document: index,
            target: targets.length,
          })
        }
        onDuplicate={() => go(withDuplicate(project, document), { document: project.documents.length })}
        onRemove={project.documents.length > 1 ? remove : undefined}
      />
    );
  }

  async function save(): Promise<void> {
    if (JSON.stringify(app.workspace.getState().project) !== JSON.stringify(original)) {
      throw new Error('The project file has changed on disk. Cancel, and open its settings again.');
    }
    await invoke('project:update', project);
    app.dialogs.close();
  }

  return (
    <Dialog
      title="Project Settings"
      size="large"
      onClose={app.dialogs.close}
      onSubmit={() => attempt(save)}
      actions={<DialogActions action="Save" error={error} onCancel={app.dialogs.close} />}
    >
      <div className="settings">
        <div className="pane framed">
          <Tree
            label="Documents and targets"
            rows={rowsOf(app, project)}
            selected={idOf(page)}
            renderRow={({ icon, text, page: { edition } }) => (
              <>
                <Icon name={icon} />
                <span className="label">{text}</span>
                {edition !== undefined && <span className="detail">edition</span>}
              </>
            )}
            onActivate={(row) => setPage(row.page)}
          />
          <Button variant="link" icon="add" onPress={addDocument}>
            Add Document
          </Button>
          <Button variant="link" icon="add" onPress={addEdition}>
            Add Edition
          </Button>
        </div>
        <div key={idOf(page)} className="settings-page">
          {form()}
        </div>
      </div>
    </Dialog>
  );
}
