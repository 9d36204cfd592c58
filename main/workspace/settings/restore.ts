import type { RecoveredWork } from '../recovery/read-journals';
import type { StoredWindow } from './state';

export interface Restoration {
  /** The frontmost first. */
  readonly restored: { readonly window: StoredWindow; readonly work: readonly RecoveredWork[] }[];
  /** Unsaved work whose window is unknown or is not restored. The front window takes it. */
  readonly homeless: readonly RecoveredWork[];
}

/** A launch that names files to open restores only the projects that have unsaved work. */
export function windowsToRestore(
  stored: readonly StoredWindow[],
  unsaved: readonly RecoveredWork[],
  namesFiles: boolean,
): Restoration {
  const restored = stored
    .map((window) => ({ window, work: unsaved.filter((work) => work.unsaved.window === window.id) }))
    .filter(({ window, work }) => !namesFiles || (work.length > 0 && window.paths.length > 0));
  const placed = restored.flatMap(({ work }) => work);
  return { restored, homeless: unsaved.filter((work) => !placed.includes(work)) };
}
