import { type ReactNode, useState } from 'react';
import type { Prompting } from '../core/picker';
import { Dialog } from './dialog';
import { DialogActions } from './dialog-actions';
import { Field } from './field';
import { useAttempt } from './use-attempt';

export function PromptDialog({
  title,
  label,
  description,
  initial = '',
  verb,
  submit,
  onClose,
}: Prompting & { readonly onClose: () => void }): ReactNode {
  const [text, setText] = useState(initial);
  const { attempt, error } = useAttempt();
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={() => attempt(() => submit(text).then(onClose))}
      actions={<DialogActions action={verb} onCancel={onClose} />}
    >
      <Field
        {...{ label, description, error }}
        value={text}
        onChange={setText}
        onFocus={(event) => event.target.select()}
      />
    </Dialog>
  );
}
