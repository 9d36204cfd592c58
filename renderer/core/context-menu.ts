import { invoke } from './ipc';

export interface MenuAction {
  readonly label: string;
  readonly enabled?: boolean;
  readonly run: () => unknown;
}

/** Shows a native menu at the pointer. `null` is a separator. */
export async function showContextMenu(actions: readonly (MenuAction | null)[]): Promise<void> {
  const items = actions.map((action) => action && { label: action.label, enabled: action.enabled ?? true });
  const chosen = await invoke('app:context-menu', items);
  if (chosen !== undefined) await actions[chosen]?.run();
}

const REVEAL_LABELS: Readonly<Record<string, string>> = {
  darwin: 'Reveal in Finder',
  win32: 'Show in Explorer',
};

/** Shows a file in the system's file manager. */
export function revealAction(path: string): MenuAction {
  return {
    label: REVEAL_LABELS[window.plaice.platform] ?? 'Show in Folder',
    run: () => invoke('app:reveal', path),
  };
}
