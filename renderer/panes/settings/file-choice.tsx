import type { ReactNode } from 'react';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';
import { Chips } from './chips';

interface FileChoiceProps {
  /** What the file is, as its button says it. */
  readonly label: string;
  readonly name: string | undefined;
  readonly onChange: (name: string | undefined) => void;
}

/** One file of the project, or none. */
export function FileChoice({ label, name, onChange }: FileChoiceProps): ReactNode {
  const choose = async (): Promise<void> =>
    onChange((await invoke('project:choose-files', 'any'))[0] ?? name);
  return (
    <Chips items={name === undefined ? [] : [name]} onChange={() => onChange(undefined)}>
      <Button icon="folder-opened" onPress={choose}>
        Choose {label}…
      </Button>
    </Chips>
  );
}
