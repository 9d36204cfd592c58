import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { onTestFinished } from 'vitest';
import type { Client, Question } from '../../main/session/client/client';
import { openPaths } from '../../main/session/project/opening';
import { Session } from '../../main/session/session';
import { StateSchema } from '../../main/workspace/settings/state';
import { StoredFile } from '../../main/workspace/settings/stored-file';
import { Visits } from '../../main/workspace/settings/visits';
import type { StepOrRefusal } from '../../shared/ipc/transactions';
import { PreferencesSchema } from '../../shared/preferences';
import { type Files, scratchFolder } from '../support/scratch';

/** A session on a scratch project, driven as the window drives it. It starts no thread. */
export function openSession(
  files: Files,
  documents: Record<string, string[]> = { Manual: Object.keys(files) },
) {
  const project = {
    version: 1,
    documents: Object.entries(documents).map(([name, sources]) => ({ name, sources })),
  };
  const folder = scratchFolder({ ...files, 'manual.plaice': JSON.stringify(project) });
  const dataFolder = scratchFolder();
  const path = (name: string) => join(folder, name);
  const preferences = v.parse(PreferencesSchema, {});
  const questions: Question[] = [];
  /** For the next dialogs. One with no answer is cancelled. */
  const answers: any[] = [];
  const choose = async () => answers.shift();
  const elsewhere = new Set<string>();
  const client: Client = {
    id: 'test',
    announce: () => {},
    isOpenElsewhere: (each) => elsewhere.has(each),
    showElsewhere: () => false,
    dialogs: {
      ask: (question) => (questions.push(question), choose()),
      chooseFiles: choose,
      chooseFile: choose,
      chooseFolder: choose,
      chooseWhereToSave: choose,
      usualFolder: () => folder,
    },
  };
  const state = new StoredFile(join(dataFolder, 'state.json'), StateSchema, () => {});
  const session = new Session(client, {
    dataFolder,
    scriptFolder: '',
    visits: new Visits(state),
    preferences: () => preferences,
  });
  onTestFinished(() => session.end().then(() => state.flush()));
  openPaths(session.project, [path('manual.plaice')]);

  const buffer = (name: string) => session.buffers.open(path(name));
  const text = (name: string) => session.buffers.textOf(path(name));

  /** Makes a step's edits, or gives the refusal. */
  function make(step: StepOrRefusal): number | string {
    if ('refusal' in step) return step.refusal;
    for (const edits of step.edits) session.buffers.at(edits.path).edit(edits.changes);
    session.transactions.commit(step.id);
    return step.id;
  }

  return {
    session,
    preferences,
    questions,
    answers,
    elsewhere,
    path,
    buffer,
    text,
    stored: (name: string) => readFileSync(path(name), 'utf8'),
    type: (name: string, typed: string) =>
      buffer(name).edit([{ offset: text(name).length, length: 0, text: typed }]),
    save: (name: string) => session.saving.save(buffer(name).file.path, false),
    close: (name: string) => session.buffers.close(path(name)),
    undo: (id: any) => make(session.transactions.undo(id)),
    redo: (id: any) => make(session.transactions.redo(id)),
    /** Moves some text to the end of another file. */
    async move(moved: string, from: string, to: string) {
      const [start, end] = [text(from).indexOf(moved), text(to).length];
      return make(
        await session.transactions.begin([
          { path: path(from), start, end: start + moved.length, text: '' },
          { path: path(to), start: end, end, text: moved },
        ]),
      );
    },
  };
}
