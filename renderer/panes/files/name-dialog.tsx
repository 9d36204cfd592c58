import { type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { useApp } from '../../app/hooks';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { Field } from '../../widgets/field';
import { useAttempt } from '../../widgets/use-attempt';

interface NameDialogProps {
  readonly title: string;
  readonly action: string;
  readonly name: string;
  /** May answer with something to do once the dialog has given the keyboard back. */
  readonly onSubmit: (name: string) => Promise<(() => Promise<void>) | undefined>;
}

export function NameDialog({ title, action, name: initial, onSubmit }: NameDialogProps): ReactNode {
  const app = useApp();
  const [name, setName] = useState(initial);
  const { attempt, error } = useAttempt();
  const submit = async (): Promise<void> => {
    const afterwards = await onSubmit(name.trim());
    flushSync(app.dialogs.close);
    void afterwards?.();
  };
  return (
    <Dialog
      title={title}
      onClose={app.dialogs.close}
      onSubmit={() => attempt(submit)}
      actions={<DialogActions action={action} isDisabled={!name.trim()} onCancel={app.dialogs.close} />}
    >
      <Field
        label="File name"
        placeholder="installing.but"
        description="Relative to the project’s folder."
        value={name}
        error={error}
        onChange={setName}
        onFocus={({ target }) => target.setSelectionRange(name.lastIndexOf('/') + 1, name.lastIndexOf('.'))}
      />
    </Dialog>
  );
}
