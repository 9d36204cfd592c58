import { type ReactNode, useRef, useState } from 'react';
import type { DraftDocument, InheritedValue } from '../../../shared/ipc/document';
import type { ProjectDirective } from '../../../shared/project';
import { unhandled } from '../../../shared/unhandled';
import { useCompiled } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button, IconButton } from '../../widgets/button';
import { Checkbox, Field, Select } from '../../widgets/field';
import { type Choice, valuesIn, withUses } from './choices';

/** A list of directives that is being edited, and what each key would be without it. */
export interface Editing {
  readonly own: readonly ProjectDirective[];
  readonly inherited: Readonly<Record<string, InheritedValue | undefined>>;
  readonly errorOf: (key: string) => string | undefined;
  readonly onChange: (directives: readonly ProjectDirective[]) => void;
}

interface EditingOptions extends Pick<Editing, 'own' | 'onChange'> {
  /** With the directives that come before `own`. */
  readonly draft: DraftDocument;
  readonly keys: readonly string[];
  readonly format: string;
}

/** Absent until the inherited values are known, so that no field shows a value that is not true. */
export function useEditing({ onChange, ...question }: EditingOptions): Editing | undefined {
  const { own } = question;
  const inherited = useCompiled('document:inherited-values', question);
  const readings = useCompiled('document:read-directives', own);
  const errorOf = (key: string): string | undefined =>
    valuesIn(own, key) && readings?.find((reading) => reading.key === key && reading.error)?.error;
  return inherited && { own, inherited, errorOf, onChange };
}

export function presentValues({ own, inherited }: Editing, key: string): readonly string[] {
  return valuesIn(own, key) ?? inherited[key]?.values ?? [];
}

/** A value that is the inherited one is not stored, so that it goes on following the sources and the theme. */
export function setValues({ own, inherited, onChange }: Editing, key: string, values: string[]): void {
  const isInherited = values.join() === '' || values.join() === inherited[key]?.values.join();
  onChange(isInherited ? withUses(own, key) : withUses(own, key, values));
}

interface ResettableProps {
  readonly label: string;
  /** Absent while the choice is inherited. */
  readonly onReset: (() => void) | undefined;
  readonly isWide?: boolean;
  readonly children: ReactNode;
}

/** A control, with a button that takes back what was chosen in it. */
export function Resettable({ label, onReset, isWide, children }: ResettableProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  function reset(): void {
    onReset?.();
    // The button is about to go, and the keyboard must not go with it.
    ref.current?.querySelector<HTMLElement>('input, select, button')?.focus();
  }
  return (
    <div ref={ref} className={isWide ? 'choice wide' : 'choice'}>
      {children}
      {onReset && <IconButton icon="discard" label={`Reset ${label}`} onPress={reset} />}
    </div>
  );
}

interface ChoiceFieldProps {
  readonly choice: Choice;
  readonly editing: Editing;
  readonly charsets?: readonly string[];
}

/** One choice, showing the value that a build would use. */
export function ChoiceField({ choice, editing, charsets = [] }: ChoiceFieldProps): ReactNode {
  const { key, label } = choice;
  // While a field is being typed in, an empty one must not fill itself with the inherited value.
  const [typed, setTyped] = useState<string>();
  const isOwn = valuesIn(editing.own, key) !== undefined;
  const file = editing.inherited[key]?.file;
  const value = presentValues(editing, key).join(' ');
  const set = (...values: string[]): void => setValues(editing, key, values);
  const description = file ? `${isOwn ? 'In place of the value' : 'Set'} in ${file}.` : choice.description;
  const notes = { label, description, error: editing.errorOf(key) };

  function select(all: readonly (readonly [string, string])[]): ReactNode {
    const unset = all.find(([each]) => each === '');
    const canBeUnset = !editing.inherited[key]?.values.length;
    const offered = all.filter(([each, title]) =>
      each === '' ? canBeUnset : !canBeUnset || each === value || title !== unset?.[1],
    );
    const shown = offered.some(([each]) => each === value) ? offered : [...offered, [value, value] as const];
    const choose = (next: string): void => (choice.kind === 'charset' ? set(next) : set(...next.split(' ')));
    return <Select {...notes} value={value} options={shown} onChange={choose} />;
  }

  function control(): ReactNode {
    switch (choice.kind) {
      case 'text':
        return (
          <Field
            {...notes}
            value={typed ?? value}
            onChange={(next) => {
              setTyped(next);
              set(next);
            }}
            onBlur={() => setTyped(undefined)}
          />
        );
      case 'flag':
        return <Checkbox label={label} isSelected={value === 'true'} onChange={(is) => set(String(is))} />;
      case 'charset':
        return select([['', 'ASCII, or UTF-8 if needed'], ...charsets.map((each) => [each, each] as const)]);
      case 'options':
        return select(choice.options);
      case 'file': {
        const { files } = choice;
        const choose = async (): Promise<void> => {
          const [name] = await invoke('project:choose-files', files);
          // A source's path is relative to that source, so even the same name may be another file.
          if (name) editing.onChange(withUses(editing.own, key, [name]));
        };
        return (
          <div className="field" role="group" aria-label={label}>
            <strong>{label}</strong>
            <Button icon="folder-opened" onPress={choose}>
              <span className="file-name">{value || `Choose ${label}…`}</span>
            </Button>
            {description && <p className="muted">{description}</p>}
          </div>
        );
      }
      default:
        return unhandled(choice);
    }
  }

  return (
    <Resettable label={label} isWide={choice.kind === 'flag'} onReset={isOwn ? () => set() : undefined}>
      {control()}
    </Resettable>
  );
}
