import './editions.css';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { PreviewFormat } from '../../../shared/preview';
import { previewedFormat, shownTarget } from '../../../shared/project-edits';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { isCompilingDocument } from '../../core/problems';
import { Select } from '../../widgets/field';

/** Chooses what a preview shows, if there is a choice: the edition, and one of several targets of its format. */
export function EditionBar({ preview }: { readonly preview: PreviewFormat }): ReactNode {
  const workspace = useStore(useApp().workspace);
  const { project, current, edition, shownTargets } = workspace;
  const { editions = [] } = project;
  const all = (isCompilingDocument(workspace) && project.documents[current]?.targets) || [];
  const format = previewedFormat(all, preview);
  const targets = all.flatMap(({ format: own, folder, filename }, index) =>
    own === format ? [[String(index), filename ? `${folder}/${filename}` : folder] as const] : [],
  );
  if (editions.length === 0 && targets.length < 2) return null;
  return (
    <div className="toolbar edition-bar">
      {editions.length > 0 && (
        <Select
          label="Edition"
          value={String(edition)}
          options={editions.map(({ name }, index) => [String(index), name] as const)}
          onChange={(index) => void invoke('project:select-edition', Number(index))}
        />
      )}
      {targets.length > 1 && (
        <Select
          label="Target"
          value={String(shownTarget(all, shownTargets, format))}
          options={targets}
          onChange={(index) => void invoke('project:select-target', Number(index))}
        />
      )}
    </div>
  );
}
