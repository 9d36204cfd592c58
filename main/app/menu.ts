import { Menu, type MenuItemConstructorOptions } from 'electron';
import { isAvailable } from '../../shared/commands/command';
import type { CommandId } from '../../shared/commands/table';
import type { AppWindow } from './app-window';
import { FILE_DIALOG_MENU, menuTemplate, type Needs } from './menu-template';
import type { Windows } from './windows';

const MOST_RECENT = 10;

/** The menu bar. There is one, which shows the state of the front window and acts on it. */
export class AppMenu {
  /** What the menu was last built from, apart from which items are enabled. */
  private installed = '';
  private readonly needsById = new Map<string, Needs>();

  constructor(private readonly windows: Windows) {}

  install(): void {
    this.windows.onChange(() => this.update());
    this.update();
  }

  private update(): void {
    const isInDialog = process.platform === 'darwin' && this.windows.front?.hasFileDialog;
    const recent = this.recentItems();
    // Replacing the menu is slow, and closes it if it is open.
    const summary = isInDialog ? 'dialog' : JSON.stringify(recent);
    if (summary === this.installed) return this.enableItems(Menu.getApplicationMenu());
    this.installed = summary;
    const template = menuTemplate({
      platform: process.platform,
      recent,
      isEnabled: (id, needs) => {
        this.needsById.set(id, needs);
        return this.isMet(needs);
      },
      run: (id) => this.run(id),
      exportAs: (format) => this.target().announceWhenReady('app:export', format),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(isInDialog ? FILE_DIALOG_MENU : template));
  }

  /** On macOS there may be no window until a command needs one. */
  private target(): AppWindow {
    return this.windows.front ?? this.windows.openInNewWindow([]);
  }

  private run(id: CommandId): void {
    const isDoneByOpening = !this.windows.front && id === 'file.newWindow';
    const window = this.target();
    if (!isDoneByOpening) window.announceWhenReady('app:command', id);
  }

  private isMet(needs: Needs): boolean {
    const project = this.windows.front?.session.project;
    return project
      ? isAvailable({ label: '', needs }, project.workspace, project.hasEditor)
      : needs === undefined;
  }

  private enableItems(menu: Menu | null | undefined): void {
    for (const item of menu?.items ?? []) {
      if (this.needsById.has(item.id)) item.enabled = this.isMet(this.needsById.get(item.id));
      this.enableItems(item.submenu);
    }
  }

  private recentItems(): MenuItemConstructorOptions[] {
    const { windows } = this;
    const { visits } = windows.environment;
    const items = visits
      .recent()
      .slice(0, MOST_RECENT)
      .map(({ title, folder, paths }, index) => ({
        id: `recent.${index}`,
        label: `${title}  (${folder})`.replaceAll('&', '&&'),
        click: () => this.target().offer(paths),
      }));
    const clear = (): void => {
      visits.keepOnly(windows.all.map(({ session }) => session.project.visit));
      this.update();
    };
    return [
      ...items,
      { type: 'separator' },
      { id: 'recent.clear', label: 'Clear Recent', enabled: items.length > 0, click: clear },
    ];
  }
}
