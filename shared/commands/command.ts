import type { Project } from '../project';

export type MenuName = 'file' | 'export' | 'edit' | 'search' | 'format' | 'go' | 'view' | 'help';

export interface Command {
  /** As in the menu: title case, with an ellipsis if it asks for more. */
  readonly label: string;
  /** An Electron accelerator, such as `CmdOrCtrl+Shift+S`. */
  readonly shortcut?: string;
  /** For macOS, where its custom differs. */
  readonly macShortcut?: string;
  /** Set when the editor or the focused field acts on the shortcut itself, so the menu only shows it. */
  readonly ownKey?: true;
  /** Without one, it is only in the palette. */
  readonly menu?: MenuName;
  /** A menu's groups stand in numerical order, with separators between them. */
  readonly group?: number;
  /** It is disabled until there is a file in the editor, a document to compile, or a project. */
  readonly needs?: 'editor' | 'document' | 'project';
}

export type CommandTable = Readonly<Record<string, Command>>;

export function shortcutOf(command: Command, platform: string): string | undefined {
  return (platform === 'darwin' && command.macShortcut) || command.shortcut;
}

/** Whether a command can be used, given what is open. */
export function isAvailable(
  { needs }: Command,
  { project, sources }: { readonly project: Project; readonly sources: readonly string[] },
  hasEditor: boolean,
): boolean {
  const has = { editor: hasEditor, document: sources.length > 0, project: project.documents.length > 0 };
  return needs === undefined || has[needs];
}
