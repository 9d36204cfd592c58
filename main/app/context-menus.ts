import { type BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';

/** A menu may report that it has closed before it reports the click. */
const CLICK_DELAY = 100;

/** The index of the item chosen. `null` is a separator. */
export function showContextMenu(
  window: BrowserWindow,
  items: readonly (MenuItemConstructorOptions | null)[],
): Promise<number | undefined> {
  return new Promise((resolve) => {
    const template = items.map((item, index) =>
      item ? { ...item, click: () => resolve(index) } : { type: 'separator' as const },
    );
    const callback = (): void => void setTimeout(() => resolve(undefined), CLICK_DELAY);
    Menu.buildFromTemplate(template).popup({ window, callback });
  });
}

/** Electron gives fields and selected text no menu. The editor and the trees ask for their own. */
export function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return;
    const copy = { role: 'copy', enabled: editFlags.canCopy } as const;
    const items: MenuItemConstructorOptions[] = isEditable
      ? [{ role: 'cut', enabled: editFlags.canCut }, copy, { role: 'paste' }, { role: 'selectAll' }]
      : [copy];
    Menu.buildFromTemplate(items).popup({ window });
  });
}
