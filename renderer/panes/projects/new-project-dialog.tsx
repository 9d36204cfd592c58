import { type ReactNode, useState } from 'react';
import { type Template, TEMPLATES } from '../../../shared/templates';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { Field } from '../../widgets/field';
import { Icon } from '../../widgets/icon';
import { useAttempt } from '../../widgets/use-attempt';

const CARDS: Readonly<Record<Template, readonly [icon: string, title: string, about: string]>> = {
  manual: ['book', 'User manual', 'Chapters and an index, for the web and for print.'],
  'man-page': ['terminal', 'Man page', 'One command, with the sections that man expects.'],
  faq: ['question', 'FAQ', 'Numbered questions, as a site to search and as text.'],
};

export function NewProjectDialog({
  onCreated,
}: {
  readonly onCreated: (paths: string[]) => unknown;
}): ReactNode {
  const app = useApp();
  const [template, setTemplate] = useState<Template>('manual');
  const [name, setName] = useState('');
  const { attempt, error } = useAttempt();

  async function create(): Promise<void> {
    const file = await invoke('project:create', { template, name: name.trim() });
    if (!file) return;
    app.dialogs.close();
    onCreated([file]);
  }

  const actions = (
    <DialogActions action="Choose a Place…" isDisabled={!name.trim()} onCancel={app.dialogs.close} />
  );
  return (
    <Dialog
      title="New Project"
      size="medium"
      onClose={app.dialogs.close}
      onSubmit={() => attempt(create)}
      actions={actions}
    >
      <Field
        label="Name of the software"
        description="It goes in the title, and names the project’s folder."
        value={name}
        error={error}
        onChange={setName}
      />
      <fieldset className="cards">
        <legend>Template</legend>
        {TEMPLATES.map((each) => {
          const [icon, title, about] = CARDS[each];
          return (
            <label key={each} className="card">
              <input
                type="radio"
                name="template"
                checked={each === template}
                onChange={() => setTemplate(each)}
              />
              <Icon name={icon} />
              <strong>{title}</strong>
              <span className="muted">{about}</span>
            </label>
          );
        })}
      </fieldset>
    </Dialog>
  );
}
