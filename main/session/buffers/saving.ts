import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { messageOf } from '../../../shared/ipc/replies';
import { counted, fileName, isUntitled, listed } from '../../../shared/text';
import type { FileBuffer } from '../../workspace/files/file-buffer';
import { ALL_FILES } from '../client/client';
import { confirm, refuseIfOpenElsewhere } from '../client/questions';
import type { LocalHistory } from './local-history';
import { sourceSavedAs } from '../project/changes';
import type { OpenProject } from '../project/open-project';
import type { Buffers } from './buffers';
import type { OpenBuffer } from './open-buffer';

const MOST_LISTED = 12;

/** Saves buffers in an order that keeps moved text on the disk, and asks the user whatever a save needs. */
export class Saving {
  constructor(
    private readonly buffers: Buffers,
    private readonly project: OpenProject,
    private readonly history: LocalHistory,
    private readonly isAutosaveOn: () => boolean,
  ) {}

  /** Gives the path that the text was saved to. If it was not, the buffer's state says why. */
  async save(path: string, as: boolean): Promise<string | undefined> {
    const buffer = this.buffers.at(path);
    const to = as || isUntitled(path) ? await this.chooseDestination(path) : path;
    if (to === undefined) return undefined;
    if (to !== path) return this.saveElsewhere(buffer, to);
    return (await this.saveInPlace(buffer, 'user')) ? path : undefined;
  }

  async autosave(buffer: OpenBuffer): Promise<void> {
    if (this.isAutosaveOn()) await this.saveInPlace(buffer, 'autosave');
  }

  /** Those of `paths` that the user wants saved before they close, or nothing to cancel. */
  async chooseWhatToSave(paths: readonly string[]): Promise<string[] | undefined> {
    const buffers = paths.flatMap((path) => this.buffers.find(path) ?? []);
    for (const buffer of buffers) {
      // A save may be under way.
      await buffer.record();
      await this.autosave(buffer);
    }
    const files = buffers.map(({ file }) => file).filter(({ dirty }) => dirty);
    if (files.length === 0) return [];
    const unsaved = files.map(({ path }) => path);
    const names = unsaved.map(fileName);
    const isOne = names.length === 1;
    const unlisted = names.length > MOST_LISTED ? [`and ${names.length - MOST_LISTED} more`] : [];
    const list = isOne ? '' : `${[...names.slice(0, MOST_LISTED), ...unlisted].join('\n')}\n\n`;
    const warnings = files.map((file) => this.onlyCopyWarning(file, unsaved)).join('');
    const save = isOne ? 'Save' : 'Save All';
    const answer = await this.project.client.dialogs.ask({
      message: `Save the changes to ${isOne ? names.join() : counted(names.length, 'file')}?`,
      detail: `${list}${warnings}Your changes will be lost if you don't save them.`,
      answers: [save, "Don't Save"],
      safeAnswer: save,
    });
    return answer === undefined ? undefined : answer === save ? unsaved : [];
  }

  /** A paragraph for a question about dropping the file's changes. It is empty unless moved text would go too. */
  onlyCopyWarning(file: FileBuffer, discarded: readonly string[] = []): string {
    const givers = this.buffers.moved.giversTo(file, discarded).map(fileName);
    if (givers.length === 0) return '';
    return `${fileName(file.path)} holds the only copy of text that was moved from ${listed(givers)}.\n\n`;
  }

  /** Files that gained text from this one are saved first. `waiting` are those whose saves wait for this one. */
  private async saveInPlace(
    buffer: OpenBuffer,
    by: 'user' | 'autosave',
    waiting: readonly FileBuffer[] = [],
  ): Promise<boolean> {
    const { file } = buffer;
    const { moved } = this.buffers;
    if (isUntitled(file.path) || (by === 'autosave' && !buffer.mayAutosave)) return false;
    for (const receiver of moved.receiversOf(file)) {
      const other = this.buffers.find(receiver.path);
      // If each has text from the other, no order is safe, and the journal must stand in between the two writes.
      if (waiting.includes(receiver)) await other?.record();
      else if (other && !(await this.saveInPlace(other, by, [...waiting, file]))) break;
    }
    let replaced: string | undefined;
    const saved = await buffer.save(file.path, () => {
      const unsafe = moved.receiversOf(file).find((receiver) => !waiting.includes(receiver));
      if (unsafe)
        throw new Error(`text was moved from it to ${fileName(unsafe.path)}, which must be saved first`);
      moved.beforeSaving(file);
      replaced = file.missing ? undefined : file.savedText;
    });
    if (saved) {
      if (replaced && replaced !== saved.text) this.history.keep(file.path, replaced, 'found');
      this.history.keep(file.path, saved.text, by === 'user' ? 'save' : 'autosave');
    }
    moved.forgetIfSaved();
    if (saved || by === 'autosave' || !buffer.state.conflict) return saved !== undefined;

    const overwrite = await confirm(
      this.project.client,
      `${fileName(file.path)} has changed on disk. Overwrite it?`,
      'The version on disk will be lost. To see it first, choose Cancel and then Compare.',
      'Overwrite',
    );
    if (overwrite) buffer.keepMine();
    return overwrite && this.saveInPlace(buffer, by, waiting);
  }

  private async saveElsewhere(buffer: OpenBuffer, to: string): Promise<string | undefined> {
    const { buffers, project } = this;
    if (buffers.find(to)?.file.dirty)
      throw new Error(`${fileName(to)} has unsaved changes of its own. Save or close it first.`);
    refuseIfOpenElsewhere(project.client, to);
    const saved = await buffer.save(to);
    if (!saved) return undefined;
    project.access.grant(to);
    this.history.keep(to, saved.text, 'save');
    // The text is saved, whatever becomes of the project.
    await sourceSavedAs(project, buffer.file.path, to).catch((error) =>
      project.client.announce('app:problem', messageOf(error)),
    );
    if (buffers.find(to)) await buffers.at(to).checkDisk();
    else if (saved.reading.forced) buffers.open(to, saved.reading.forced);
    return to;
  }

  private async chooseDestination(path: string): Promise<string | undefined> {
    const { client, workspace, pathOf } = this.project;
    const folder = workspace.folder || client.dialogs.usualFolder();
    const chosen = await client.dialogs.chooseWhereToSave({
      title: 'Save As',
      defaultPath: isUntitled(path) ? join(folder, `${fileName(path)}.but`) : path,
      filters: [{ name: 'Halibut source', extensions: ['but'] }, ALL_FILES],
    });
    if (!chosen) return undefined;
    if (extname(chosen) || existsSync(chosen)) return pathOf(chosen);
    // The dialog asked about replacing only the name as it was typed.
    const named = `${chosen}.but`;
    const isFree =
      !existsSync(named) ||
      (await confirm(
        client,
        `Replace ${fileName(named)}?`,
        'There is a file of that name already.',
        'Replace',
      ));
    return isFree ? pathOf(named) : undefined;
  }
}
