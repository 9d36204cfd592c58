import './buffers.css';
import type { Feature } from '../../app/feature';
import { saveAll, saveBuffer } from '../../app/saving';
import { BufferNotices } from './buffer-notices';
import { BufferStatus } from './buffer-status';
import { DiffView } from './diff-view';
import { askToReopenWith, askToSaveWith } from './encoding-dialogs';

/** Saving, encodings, and what a file's notices and status items say about them. */
export const saving: Feature = (app) => {
  const diffView = new DiffView(app);
  const active = (): string => app.activePath.getState() ?? '';
  return {
    commands: {
      'file.new': () => app.editor.open(app.buffers.newUntitledPath()),
      'file.save': () => app.changes.afterSteps(() => saveBuffer(app, active())),
      'file.save-as': () => app.changes.afterSteps(() => saveBuffer(app, active(), true)),
      'file.save-all': () => app.changes.afterSteps(() => saveAll(app)),
      'file.reopen-with': () => askToReopenWith(app, active()),
      'file.save-with': () => askToSaveWith(app, active()),
    },
    notices: (path) => path && <BufferNotices path={path} diffView={diffView} />,
    statusRight: <BufferStatus />,
  };
};
