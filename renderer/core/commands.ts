import type { StoreApi } from 'zustand';
import { isAvailable } from '../../shared/commands/command';
import { type CommandId, COMMANDS } from '../../shared/commands/table';
import type { Workspace } from '../../shared/ipc/project';

/** What commands of the table in shared/commands do. */
export type CommandActions = Partial<Record<CommandId, () => unknown>>;

const FIELD_COMMANDS: readonly CommandId[] = ['edit.undo', 'edit.redo', 'edit.select-all'];

export const isDialogOpen = (): boolean => document.querySelector('dialog:modal') !== null;

export class Commands {
  private readonly actions: CommandActions = {};

  constructor(
    private readonly workspace: StoreApi<Workspace>,
    private readonly activePath: StoreApi<string | undefined>,
  ) {}

  register(actions: CommandActions): void {
    Object.assign(this.actions, actions);
  }

  isEnabled(id: CommandId): boolean {
    return isAvailable(COMMANDS[id], this.workspace.getState(), this.activePath.getState() !== undefined);
  }

  run(id: CommandId): void {
    if (this.isEnabled(id)) this.actions[id]?.();
  }

  /** For menus and shortcuts, which must not reach past a modal dialog, except to edit its fields. */
  runUnlessBlocked(id: CommandId): void {
    if (!isDialogOpen() || FIELD_COMMANDS.includes(id)) this.run(id);
  }
}
