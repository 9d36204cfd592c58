import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { App } from '../app/app';
import type { Contribution } from '../app/feature';
import { AppContext, useApp } from '../app/hooks';
import { IconButton } from '../widgets/button';
import { Icon } from '../widgets/icon';
import { PickList } from '../widgets/pick-list';
import { PromptDialog } from '../widgets/prompt-dialog';
import { StatusBar } from './status-bar';
import { Workbench } from './workbench';

function ToastList(): ReactNode {
  const { toasts } = useApp();
  return useStore(toasts.state).map((toast) => (
    <div key={toast.message} className="toast" role={toast.kind === 'error' ? 'alert' : 'status'}>
      <Icon name={toast.kind} />
      <p>{toast.message}</p>
      <IconButton icon="close" label="Dismiss" onPress={() => toasts.dismiss(toast)} />
    </div>
  ));
}

function CurrentQuestion(): ReactNode {
  const question = useStore(useApp().picker.question);
  if (!question) return null;
  const { id, close } = question;
  if ('picking' in question) return <PickList key={id} {...question.picking} onClose={close} />;
  return <PromptDialog key={id} {...question.prompting} onClose={close} />;
}

function CurrentDialog(): ReactNode {
  return useStore(useApp().dialogs.state).dialog;
}

interface FrameProps {
  readonly app: App;
  readonly features: readonly Contribution[];
}

/** Everything in the window. */
export function Frame({ app, features }: FrameProps): ReactNode {
  const hasProject = useStore(app.workspace, ({ project }) => project.documents.length > 0);
  const { active } = useStore(app.editors.arrangement);
  const hasTabs = useStore(active.tabs, ({ paths }) => paths.length > 0);
  return (
    <AppContext value={app}>
      {hasProject || hasTabs ? (
        <>
          <Workbench features={features} />
          <StatusBar features={features} />
        </>
      ) : (
        features.find(({ welcome }) => welcome !== undefined)?.welcome
      )}
      <div className="toasts">
        <ToastList />
      </div>
      <CurrentQuestion />
      <CurrentDialog />
    </AppContext>
  );
}
