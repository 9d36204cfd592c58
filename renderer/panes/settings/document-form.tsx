import type { ReactNode } from 'react';
import type { DirectiveForms } from '../../../shared/ipc/document';
import type { ExportTarget, ProjectDocument } from '../../../shared/project';
import { newTarget } from '../../../shared/project-edits';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';
import { Field, Select } from '../../widgets/field';
import { Chips } from './chips';
import { DirectiveList } from './directive-list';
import { FileChoice } from './file-choice';

interface DocumentFormProps {
  readonly document: ProjectDocument;
  readonly forms: DirectiveForms;
  readonly onChange: (change: Partial<ProjectDocument>) => void;
  readonly onAddTarget: (target: ExportTarget) => void;
  readonly onDuplicate: () => void;
  /** Absent for a project's only document. */
  readonly onRemove: (() => void) | undefined;
}

export function DocumentForm({
  document,
  forms,
  onChange,
  onAddTarget,
  onDuplicate,
  onRemove,
}: DocumentFormProps): ReactNode {
  const { formats } = useApp();
  const { name, inputCharset = '', fonts, directives, checks } = document;
  const charsets = [...new Set(['', ...forms.charsets, inputCharset])].map(
    (charset) => [charset, charset || 'As each file says, or UTF-8'] as const,
  );
  const addFonts = async (): Promise<void> =>
    onChange({ fonts: [...new Set([...fonts, ...(await invoke('project:choose-files', 'fonts'))])] });
  return (
    <>
      <div className="field-row">
        <Field label="Name" value={name} onChange={(name) => onChange({ name })} />
        <Select
          label="Charset of the sources"
          value={inputCharset}
          options={charsets}
          onChange={(charset) => onChange({ inputCharset: charset || undefined })}
        />
      </div>
      <section>
        <h3>Add a target</h3>
        <p className="muted">
          Export All builds every target, and so does the plaice command.
          {document.targets.length === 0 && <strong> This document has none yet.</strong>}
        </p>
        <div className="chips">
          {formats.map(({ name: format, title, output }) => (
            <Button
              key={format}
              onPress={() => onAddTarget(newTarget(format, name, output, document.targets))}
            >
              {title}
            </Button>
          ))}
        </div>
      </section>
      <section>
        <h3>Font files</h3>
        <p className="muted">Add your own fonts here, and then choose them on the Design page.</p>
        <Chips items={fonts} onChange={(fonts) => onChange({ fonts })}>
          <Button icon="add" onPress={addFonts}>
            Add Fonts…
          </Button>
        </Chips>
      </section>
      <section>
        <h3>Check against the program</h3>
        <p className="muted">
          Save what the program prints for --help, and Problems lists the options that only the program or
          only this document has.
        </p>
        <FileChoice
          label="Help Text"
          name={checks?.options}
          onChange={(options) => onChange({ checks: { ...checks, options } })}
        />
        <p className="muted">
          Choose its header of help identifiers, and Problems lists those that open no section, and topics
          that nothing opens.
        </p>
        <FileChoice
          label="Header"
          name={checks?.topics}
          onChange={(topics) => onChange({ checks: { ...checks, topics } })}
        />
      </section>
      <DirectiveList
        about="These take effect after those in the source files, in every format."
        directives={directives}
        offered={forms.directives}
        known={forms.directives}
        onChange={(directives) => onChange({ directives })}
      />
      <div className="chips">
        <Button icon="copy" onPress={onDuplicate}>
          Duplicate Document
        </Button>
        {onRemove && (
          <Button icon="trash" onPress={onRemove}>
            Remove Document
          </Button>
        )}
      </div>
    </>
  );
}
