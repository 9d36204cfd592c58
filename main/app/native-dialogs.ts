import { dirname } from 'node:path';
import { app, type BrowserWindow, dialog, type OpenDialogOptions } from 'electron';
import type { Dialogs, FileChoice, Question } from '../session/client/client';

export interface DialogContext {
  /** The open project's folder, if there is one. */
  projectFolder(): string;
  recentFolders(): string[];
  /** Told as a file dialog opens and closes. */
  onFileDialog(isOpen: boolean): void;
}

/** One window's message boxes and file dialogs. */
export class NativeDialogs implements Dialogs {
  private lastFolder: string | undefined;

  constructor(
    private readonly window: BrowserWindow,
    private readonly context: DialogContext,
  ) {}

  async ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
    const { message, detail, answers, safeAnswer } = question;
    const cancelId = answers.length;
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message,
      detail,
      buttons: [...answers, 'Cancel'],
      defaultId: safeAnswer ? answers.indexOf(safeAnswer) : cancelId,
      cancelId,
      noLink: true,
    });
    return answers[response];
  }

  chooseFiles(choice: FileChoice): Promise<string[]> {
    return this.choose(choice, ['openFile', 'multiSelections']);
  }

  async chooseFile(choice: FileChoice): Promise<string | undefined> {
    return (await this.choose(choice, ['openFile']))[0];
  }

  async chooseFolder(choice: FileChoice): Promise<string | undefined> {
    return (await this.choose(choice, ['openDirectory', 'createDirectory']))[0];
  }

  async chooseWhereToSave(choice: FileChoice): Promise<string | undefined> {
    const { canceled, filePath } = await this.showing(() =>
      dialog.showSaveDialog(this.window, {
        ...choice,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      }),
    );
    return canceled ? undefined : filePath;
  }

  /** Since Electron 43, a dialog that is not told where to start starts in Downloads every time. */
  usualFolder(): string {
    const nearby = [this.context.projectFolder(), this.lastFolder, ...this.context.recentFolders()];
    return (
      nearby.find((folder) => folder && !folder.startsWith(app.getPath('userData'))) ??
      app.getPath('documents')
    );
  }

  private async choose(choice: FileChoice, properties: OpenDialogOptions['properties']): Promise<string[]> {
    const { canceled, filePaths } = await this.showing(() =>
      dialog.showOpenDialog(this.window, { defaultPath: this.usualFolder(), ...choice, properties }),
    );
    if (filePaths[0]) this.lastFolder = dirname(filePaths[0]);
    return canceled ? [] : filePaths;
  }

  private async showing<T>(show: () => Promise<T>): Promise<T> {
    this.context.onFileDialog(true);
    try {
      return await show();
    } finally {
      this.context.onFileDialog(false);
    }
  }
}
