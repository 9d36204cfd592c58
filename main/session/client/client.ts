import type { Events } from '../../../shared/ipc/contract';

export interface Question<Answer extends string = string> {
  readonly message: string;
  readonly detail: string;
  /** Cancel is always offered as well. */
  readonly answers: readonly Answer[];
  /** What Enter chooses, if not Cancel. */
  readonly safeAnswer?: Answer;
}

export interface FileFilter {
  readonly name: string;
  readonly extensions: string[];
}

export interface FileChoice {
  readonly title?: string;
  readonly buttonLabel?: string;
  readonly defaultPath?: string;
  readonly filters?: FileFilter[];
}

export const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

/** Questions for the user. The app asks them natively, so that no page can answer. Cancel gives nothing. */
export interface Dialogs {
  ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined>;
  chooseFiles(choice: FileChoice): Promise<string[]>;
  chooseFile(choice: FileChoice): Promise<string | undefined>;
  chooseFolder(choice: FileChoice): Promise<string | undefined>;
  chooseWhereToSave(choice: FileChoice): Promise<string | undefined>;
  /** Where a dialog starts unless it is told otherwise. */
  usualFolder(): string;
}

/** Whatever shows a session to the user: in the app, a window. */
export interface Client {
  /** The same from one run to the next, so that unsaved work returns to its own window. */
  readonly id: string;
  readonly dialogs: Dialogs;
  announce<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
  /** Whether another session has this file open, in a buffer or as its project. */
  isOpenElsewhere(path: string): boolean;
  /** If another session has these files open, shows them there and answers true. */
  showElsewhere(paths: readonly string[]): boolean;
}
