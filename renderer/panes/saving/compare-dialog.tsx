import { type ReactNode, useEffect, useRef } from 'react';
import { fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import type { monaco } from '../../editor/monaco';
import { Button } from '../../widgets/button';
import { Dialog } from '../../widgets/dialog';
import { keepMine, takeTheirs } from './actions';
import type { DiffView } from './diff-view';

interface Props {
  readonly diffView: DiffView;
  readonly path: string;
  readonly theirs: string;
  readonly mine: monaco.editor.ITextModel;
}

function CompareDialog(props: Props): ReactNode {
  const app = useApp();
  const host = useRef<HTMLDivElement>(null);
  useEffect(
    () => (host.current ? props.diffView.show(host.current, props.theirs, props.mine) : undefined),
    [props],
  );
  const choose = (choice: (app: App, path: string) => Promise<void>) => () => {
    app.dialogs.close();
    return choice(app, props.path);
  };
  const actions = (
    <>
      <Button onPress={app.dialogs.close}>Decide Later</Button>
      <Button onPress={choose(takeTheirs)}>Take Theirs</Button>
      <Button variant="primary" onPress={choose(keepMine)}>
        Keep Mine
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Compare ${fileName(props.path)}`}
      size="large"
      onClose={app.dialogs.close}
      actions={actions}
    >
      <div className="comparison">
        <h3>Theirs, on disk</h3>
        <h3>
          Mine <span className="muted">Edit it, or press an arrow to bring their change across.</span>
        </h3>
        <div ref={host} />
      </div>
    </Dialog>
  );
}

/** Shows the file on disk beside the buffer. */
export async function compare(app: App, diffView: DiffView, path: string): Promise<void> {
  const [theirs, mine] = await Promise.all([invoke('buffer:theirs', path), app.buffers.load(path)]);
  if (theirs !== undefined)
    app.dialogs.show(<CompareDialog diffView={diffView} path={path} theirs={theirs} mine={mine} />);
}
