import type { ReactNode } from 'react';
import type { DirectiveForms } from '../../../shared/ipc/document';
import type { ExportTarget } from '../../../shared/project';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { Button } from '../../widgets/button';
import { Field, Select } from '../../widgets/field';
import { DirectiveList } from './directive-list';

/** The formats that a key acts on go by its first word. A key that names none acts on all. */
function actsOn(key: string, format: string, formats: App['formats']): boolean {
  const [prefix] = key.split('-');
  if (prefix === 'paper') return format === 'pdf' || format === 'ps';
  return prefix === format || !formats.some(({ name }) => name === prefix);
}

interface TargetFormProps {
  readonly target: ExportTarget;
  readonly forms: DirectiveForms;
  readonly onChange: (target: ExportTarget) => void;
  readonly onRemove: () => void;
}

export function TargetForm({ target, forms, onChange, onRemove }: TargetFormProps): ReactNode {
  const { formats } = useApp();
  const { format, folder, filename = '', directives } = target;
  const change = (part: Partial<ExportTarget>): void => onChange({ ...target, ...part });
  return (
    <>
      <div className="field-row">
        <Select
          label="Format"
          value={format}
          options={formats.map(({ name, title }) => [name, title] as const)}
          onChange={(format) => change({ format })}
        />
        <Field
          label="Folder"
          description="Relative to the project."
          value={folder}
          onChange={(folder) => change({ folder })}
        />
        <Field
          label="File name"
          description={format === 'html' ? 'A name makes it one page.' : undefined}
          placeholder="As the document says"
          value={filename}
          onChange={(name) => change({ filename: name || undefined })}
        />
      </div>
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
