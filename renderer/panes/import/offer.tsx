import type { App } from '../../app/app';
import { invoke } from '../../core/ipc';
import { ImportDialog } from './import-dialog';

/** If the paths are a manual in another format, asks whether to import them. Otherwise, or if not, calls `openAsTheyAre`. */
export async function offerImport(
  app: App,
  paths: readonly string[],
  open: (paths: string[]) => unknown,
  openAsTheyAre: () => Promise<void>,
): Promise<void> {
  if (paths.length === 0 || !(await invoke('import:recognises', [...paths]))) return openAsTheyAre();
  app.dialogs.show(
    <ImportDialog key={paths.join()} offered={paths} onDecline={openAsTheyAre} onImported={open} />,
  );
}
