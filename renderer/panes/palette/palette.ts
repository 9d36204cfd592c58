import { COMMAND_IDS, COMMANDS } from '../../../shared/commands/table';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { invoke } from '../../core/ipc';
import { shortcutLabel } from '../../core/shortcuts';

interface Entry {
  readonly id: string;
  readonly label: string;
  readonly menu: string;
  readonly shortcut: string;
  readonly run: () => unknown;
}

/** The commands that can be used now, with one for each format that can be exported. */
function entriesOf({ commands, formats, workspace }: App): Entry[] {
  const listed = COMMAND_IDS.filter((id) => id !== 'view.palette' && commands.isEnabled(id)).map((id) => {
    const { label, menu = 'view' } = COMMANDS[id];
    return { id, label, menu, shortcut: shortcutLabel(id), run: () => commands.run(id) };
  });
  const exports = formats.map(({ name, title }) => ({
    id: `export.${name}`,
    label: `Export as ${title}…`,
    menu: 'export',
    shortcut: '',
    run: () => invoke('export:start', name),
  }));
  return workspace.getState().sources.length > 0 ? [...listed, ...exports] : listed;
}

/** The command palette. The commands last chosen come first. */
export const palette: Feature = (app) => {
  let recent: string[] = [];
  async function show(): Promise<void> {
    const all = entriesOf(app);
    const entries = new Set([...recent.flatMap((id) => all.filter((entry) => entry.id === id)), ...all]);
    const chosen = await app.picker.pick({
      title: 'Command palette',
      placeholder: 'Type the name of a command',
      choices: [...entries].map((entry) => ({
        value: entry,
        label: entry.label,
        lead: entry.menu.charAt(0).toUpperCase() + entry.menu.slice(1),
        detail: entry.shortcut,
      })),
    });
    if (!chosen) return;
    recent = [...new Set([chosen.id, ...recent])];
    await chosen.run();
  }
  return { commands: { 'view.palette': show } };
};
