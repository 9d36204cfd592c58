import type { ReactNode } from 'react';
import type { DirectiveInfo } from '../../../shared/ipc/document';
import type { ProjectDirective } from '../../../shared/project';
import { replaceAt } from '../../../shared/project-edits';
import { IconButton } from '../../widgets/button';
import { Field, Select } from '../../widgets/field';

interface DirectiveFormProps {
  readonly directive: ProjectDirective;
  /** Absent for a key that is not in the table. */
  readonly info: DirectiveInfo | undefined;
  readonly error: string | undefined;
  readonly onChange: (directive: ProjectDirective) => void;
  readonly onRemove: () => void;
}

/** One directive, with the controls that its row of the table calls for. */
export function DirectiveForm({ directive, info, error, onChange, onRemove }: DirectiveFormProps): ReactNode {
  const [key = '', ...all] = directive;
  // A level may be left out, or be part of an older spelling of the key.
  const level = info?.hasLevel && /^\d/.test(all[0] ?? '') && !/\d$/.test(key) ? all.slice(0, 1) : [];
  const values = all.length > level.length ? all.slice(level.length) : [''];
  const setValues = (next: readonly string[]): void => onChange([key, ...level, ...next]);

  function control(value: string, index: number): ReactNode {
    const label = values.length > 1 ? `${key}, value ${index + 1}` : key;
    const set = (next: string): void => setValues(replaceAt(values, index, next));
    if (info?.input !== 'choice')
      return <Field key={index} label={label} hideLabel value={value} onChange={set} />;
    const options = [...new Set([...info.choices, value])].map((choice) => [choice, choice] as const);
    return <Select key={index} label={label} hideLabel value={value} options={options} onChange={set} />;
  }

  return (
    <div className="directive" role="group" aria-label={`Directive ${key}`}>
      <div className="list-row">
        <code>{key}</code>
        {level.map((value) => (
          <label key="level" className="level">
            Level
            <input
              type="number"
              min={0}
              value={value}
              onChange={({ target }) =>
                onChange([key, String(Math.max(0, Math.trunc(Number(target.value)))), ...values])
              }
            />
          </label>
        ))}
        <div className="values">{values.map(control)}</div>
        {info?.input === 'many' && (
          <>
            <IconButton
              icon="add"
              label={`Add a value to ${key}`}
              onPress={() => setValues([...values, ''])}
            />
            <IconButton
              icon="remove"
              label={`Drop the last value of ${key}`}
              isDisabled={values.length < 2}
              onPress={() => setValues(values.slice(0, -1))}
            />
          </>
        )}
        <IconButton icon="trash" label={`Remove ${key}`} onPress={onRemove} />
      </div>
      <p className={error ? 'field-error' : 'muted'} aria-live="polite">
        {error ?? info?.description}
      </p>
    </div>
  );
}
