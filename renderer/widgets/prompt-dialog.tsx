import { type ReactNode, useState } from 'react';
import type { Prompting } from '../core/picker';
import { Dialog } from './dialog';
import { DialogActions } from './dialog-actions';
import { Checkbox, Field } from './field';
import { useAttempt } from './use-attempt';

export function PromptDialog({
  title,
  label,
  description,
  initial = '',
  option,
  verb,
  submit,
  onClose,
}: Prompting & { readonly onClose: () => void }): ReactNode {
  const [text, setText] = useState(initial);
  const [isChecked, setChecked] = useState(option?.initial ?? false);
  const { attempt, error } = useAttempt();
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={() => attempt(() => submit(text, isChecked).then(onClose))}
      actions={<DialogActions action={verb} onCancel={onClose} />}
    >
      <Field
        {...{ label, description, error }}
        value={text}
        onChange={setText}
        onFocus={(event) => event.target.select()}
      />
      {option && <Checkbox label={option.label} isSelected={isChecked} onChange={setChecked} />}
    </Dialog>
  );
}
