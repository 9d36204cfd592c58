import { type FSWatcher, watch } from 'node:fs';
import { realLocation } from '../../workspace/build/paths';

/** An editor or a checkout may take several steps to replace a file. */
const SETTLING_MS = 150;

/** Notices changes to the project file, and files beside it that come and go. */
export class FolderWatcher {
  private folder = '';
  private watcher: FSWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  /** An empty name stops it. */
  watch(folder: string): void {
    if (folder === this.folder) return;
    this.folder = folder;
    this.watcher?.close();
    clearTimeout(this.timer);
    if (!folder) return;
    const changed = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onChange, SETTLING_MS);
    };
    try {
      // On Windows, watching a short (8.3) path can abort the process.
      this.watcher = watch(realLocation(folder), { persistent: false }, changed).on('error', changed);
    } catch {
      // The project is also read again whenever the window is focused, and before each change to it.
    }
  }
}
