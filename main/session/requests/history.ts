import type { Handlers } from './handler';

export const HISTORY_HANDLERS: Handlers<'history'> = {
  'history:versions': (path, { access, history }) => {
    access.require(path);
    return history.store.versions(path);
  },
  'history:text': ({ path, time }, { access, history }) => {
    access.require(path);
    return history.store.text(path, time);
  },
  'history:inherit': ({ from, to }, { access, history }) => {
    access.require(from, to);
    history.inherit(from, to);
  },
  'history:baseline': (path, { baselines }) => baselines.of(path),
  'history:changed-files': (_, { baselines }) => baselines.changedFiles(),
};
