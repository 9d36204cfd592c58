import type { ReactNode } from 'react';
import type { DirectiveForms } from '../../../shared/ipc/document';
import type { FormatOutput } from '../../../shared/ipc/export';
import type { ExportTarget, ProjectDocument } from '../../../shared/project';
import { newTarget } from '../../../shared/project-edits';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { Button } from '../../widgets/button';
import { Field, Select } from '../../widgets/field';
import { ChoiceField, useEditing } from './choice-field';
import { TARGET_CHOICES } from './choices';
import { DirectiveList } from './directive-list';
import { FONT_KEYS, FontFields } from './font-fields';

/** The formats that a key acts on go by its first word. A key that names none acts on all. */
function actsOn(key: string, format: string, formats: App['formats']): boolean {
  const [prefix] = key.split('-');
  if (prefix === 'paper') return format === 'pdf' || format === 'ps';
  return prefix === format || !formats.some(({ name }) => name === prefix);
}

interface TargetFormProps {
  readonly document: ProjectDocument;
  readonly target: ExportTarget;
  readonly forms: DirectiveForms;
  readonly onChange: (target: ExportTarget) => void;
  readonly onRemove: () => void;
}

export function TargetForm({ document, target, forms, onChange, onRemove }: TargetFormProps): ReactNode {
  const { formats } = useApp();
  const { format, folder, filename = '', directives } = target;
  const change = (part: Partial<ExportTarget>): void => onChange({ ...target, ...part });
  const outputOf = (name: string): FormatOutput | undefined =>
    formats.find((each) => each.name === name)?.output;
  const output = outputOf(format);
  const isOnePage = output?.kind === 'folder' && output.named === 'file';
  const hasFonts = actsOn('paper-', format, formats);
  const choices = TARGET_CHOICES[format] ?? [];
  const editing = useEditing({
    draft: { sources: document.sources, fonts: [], directives: document.directives },
    own: directives,
    keys: [
      ...choices.map(({ key }) => key),
      ...(hasFonts ? FONT_KEYS : []),
      `${format}-${output?.kind === 'file' ? 'filename' : 'folder'}`,
    ],
    format,
    onChange: (directives) => change({ directives }),
  });
  const ownName = (editing?.inherited[`${format}-filename`] ?? editing?.inherited[`${format}-folder`])
    ?.values[0];
  const shown = choices.filter(({ key }) => !(isOnePage && filename && key.endsWith('-leaf-level')));

  function changeFormat(next: string): void {
    const named = newTarget(next, document.name, outputOf(next), document.targets);
    change({ format: next, filename: named.filename });
  }

  return (
    <>
      <div className="field-row">
        <Select
          label="Format"
          value={format}
          options={formats.map(({ name, title }) => [name, title] as const)}
          onChange={changeFormat}
        />
        <Field
          label="Folder"
          description="Relative to the project."
          value={folder}
          onChange={(folder) => change({ folder })}
        />
        <Field
          label={output?.kind === 'folder' && !isOnePage ? 'Folder within it' : 'File name'}
          description={isOnePage ? 'A name makes it one page.' : undefined}
          placeholder={ownName}
          value={filename}
          onChange={(name) => change({ filename: name || undefined })}
        />
      </div>
      {editing && shown.length > 0 && (
        <div className="choices">
          {shown.map((choice) => (
            <ChoiceField key={choice.key} choice={choice} editing={editing} charsets={forms.charsets} />
          ))}
        </div>
      )}
      {editing && hasFonts && (
        <div className="choices">
          <FontFields fonts={document.fonts} editing={editing} />
        </div>
      )}
      <DirectiveList
        about="These take effect last, for this target alone."
        directives={directives}
        offered={forms.directives.filter(({ key }) => actsOn(key, format, formats))}
        known={forms.directives}
        onChange={(directives) => change({ directives })}
      />
      <div>
        <Button icon="trash" onPress={onRemove}>
          Remove Target
        </Button>
      </div>
    </>
  );
}
