import { type ReactNode, useState } from 'react';
import type { DirectiveForms } from '../../../shared/ipc/document';
import type { Edition } from '../../../shared/project';
import { editionFolder, removeAt, replaceAt } from '../../../shared/project-edits';
import { useCompiled } from '../../app/hooks';
import { sentence } from '../../core/problems';
import { Button, IconButton } from '../../widgets/button';
import { Checkbox, Field } from '../../widgets/field';
import { DirectiveList } from './directive-list';
import { FileChoice } from './file-choice';

interface EditionFormProps {
  readonly edition: Edition;
  /** The flags that any edition sets. */
  readonly flagsInUse: readonly string[];
  readonly nameMistake: string | undefined;
  readonly forms: DirectiveForms;
  readonly onChange: (edition: Edition) => void;
  readonly onRemove: () => void;
}

export function EditionForm({
  edition,
  flagsInUse,
  nameMistake,
  forms,
  onChange,
  onRemove,
}: EditionFormProps): ReactNode {
  const { name, flags, variables, directives, catalogue } = edition;
  const change = (part: Partial<Edition>): void => onChange({ ...edition, ...part });
  return (
    <>
      <Field
        label="Name"
        description={`Export All puts this edition in a folder called ${editionFolder(edition)}, within each target’s folder.`}
        error={nameMistake && `${sentence(nameMistake)}.`}
        value={name}
        onChange={(name) => change({ name })}
      />
      <Flags flags={flags} inUse={flagsInUse} onChange={(flags) => change({ flags })} />
      <Variables variables={variables} onChange={(variables) => change({ variables })} />
      <section>
        <h3>Translation</h3>
        <p className="muted">A PO file that puts this edition into another language.</p>
        <FileChoice label="Translation" name={catalogue} onChange={(catalogue) => change({ catalogue })} />
      </section>
      <DirectiveList
        about="These take effect after each document’s own, in this edition alone."
        directives={directives}
        offered={forms.directives}
        known={forms.directives}
        onChange={(directives) => change({ directives })}
      />
      <div>
        <Button icon="trash" onPress={onRemove}>
          Remove Edition
        </Button>
      </div>
    </>
  );
}

interface FlagsProps {
  readonly flags: readonly string[];
  readonly inUse: readonly string[];
  readonly onChange: (flags: readonly string[]) => void;
}

function Flags({ flags, inUse, onChange }: FlagsProps): ReactNode {
  const inSources = useCompiled('document:flags', undefined) ?? [];
  // A flag that is unticked stays on offer.
  const [added, setAdded] = useState(inUse);
  const [typed, setTyped] = useState('');
  function add(): void {
    const names = typed.split(/[\s,]+/).filter(Boolean);
    setAdded([...added, ...names]);
    if (names.length > 0) onChange([...new Set([...flags, ...names])]);
    setTyped('');
  }
  return (
    <section>
      <h3>Flags</h3>
      <p className="muted">
        Text in <code>{'\\if{windows}{…}'}</code> shows only in editions that have the flag windows.
      </p>
      <div className="flag-list">
        {[...new Set([...inSources, ...added])].map((flag) => (
          <Checkbox
            key={flag}
            label={flag}
            isSelected={flags.includes(flag)}
            onChange={(isSet) => onChange(isSet ? [...flags, flag] : flags.filter((each) => each !== flag))}
          />
        ))}
        <Field
          label="Add a flag"
          hideLabel
          placeholder="Add a flag"
          value={typed}
          onChange={setTyped}
          onBlur={add}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            add();
          }}
        />
      </div>
    </section>
  );
}

interface VariablesProps {
  readonly variables: Edition['variables'];
  readonly onChange: (variables: Edition['variables']) => void;
}

function Variables({ variables, onChange }: VariablesProps): ReactNode {
  // While they are being typed, rows may have no name, or the same one.
  const [rows, setRows] = useState(Object.entries(variables));
  function change(next: [string, string][]): void {
    setRows(next);
    onChange(Object.fromEntries(next.filter(([name]) => name !== '')));
  }
  return (
    <section>
      <h3>Variables</h3>
      <p className="muted">
        With a variable called product, <code>\product</code> stands for its text in this edition.
      </p>
      {rows.map(([name, text], index) => (
        <div key={index} className="variable">
          <Field
            label={`Name of variable ${index + 1}`}
            hideLabel
            placeholder="Name"
            error={
              name && rows.findLastIndex(([other]) => other === name) > index
                ? 'A later one has this name.'
                : undefined
            }
            value={name}
            onChange={(typed) => change(replaceAt(rows, index, [typed.replace(/[\\\s]/g, ''), text]))}
          />
          <Field
            label={`Text of variable ${index + 1}`}
            hideLabel
            placeholder="Text"
            value={text}
            onChange={(typed) => change(replaceAt(rows, index, [name, typed]))}
          />
          <IconButton
            icon="close"
            label={`Remove variable ${index + 1}`}
            onPress={() => change(removeAt(rows, index))}
          />
        </div>
      ))}
      <div>
        <Button icon="add" onPress={() => change([...rows, ['', '']])}>
          Add Variable
        </Button>
      </div>
    </section>
  );
}
