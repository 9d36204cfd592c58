import { join } from 'node:path';
import { type Preferences, PreferencesSchema } from '../../shared/preferences';
import { type State, StateSchema } from '../workspace/settings/state';
import { StoredFile } from '../workspace/settings/stored-file';

/** The app's two files of its own, which all windows share. */
export interface Settings {
  readonly preferences: StoredFile<Preferences>;
  readonly state: StoredFile<State>;
}

export function readSettings(folder: string, report: (problem: string) => void): Settings {
  return {
    preferences: new StoredFile(join(folder, 'settings.json'), PreferencesSchema, report),
    state: new StoredFile(join(folder, 'state.json'), StateSchema, report),
  };
}
