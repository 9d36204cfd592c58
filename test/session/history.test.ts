import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Baselines } from '../../main/session/buffers/baselines';
import { GitHeads } from '../../main/workspace/git/git-heads';
import { readCommitted } from '../../main/workspace/git/read-committed';
import { commitAll, git } from '../workspace/git-support';
import { openSession } from './support';

async function versions({ session: { history }, path }: ReturnType<typeof openSession>, name: string) {
  await history.settled();
  const kept = await history.store.versions(path(name));
  return Promise.all(
    kept.map(async ({ time, reason }) => `${reason}: ${await history.store.text(path(name), time)}`),
  );
}

test('each save is kept, with what it replaced and the state before an edit across files', async () => {
  const app = openSession({ 'a.but': 'Tea', 'b.but': 'Milk' });
  app.type('a.but', ' pot');
  await app.save('a.but');
  app.type('a.but', ' lid');
  await app.move(' pot', 'a.but', 'b.but');
  await app.save('a.but');
  expect(await versions(app, 'a.but')).toEqual([
    'save: Tea lid',
    'edit: Tea pot lid',
    'save: Tea pot',
    'found: Tea',
  ]);
  expect(await versions(app, 'b.but')).toEqual(['save: Milk pot', 'edit: Milk']);
});

test('a history that cannot be written fails no save, and is reported once', async () => {
  const app = openSession({ 'a.but': 'Tea' });
  writeFileSync(join(app.session.environment.dataFolder, 'history'), 'a file in the way');
  const announce = vi.spyOn(app.session.client, 'announce');
  for (const typed of [' pot', ' lid']) {
    app.type('a.but', typed);
    expect(await app.save('a.but')).toBe(app.path('a.but'));
  }
  expect([await versions(app, 'a.but'), app.stored('a.but')]).toEqual([[], 'Tea pot lid']);
  expect(announce.mock.calls.filter(([name]) => name === 'app:problem')).toHaveLength(1);
});

test('a save does not wait for the history', async () => {
  const app = openSession({ 'a.but': 'Tea' });
  let finish = () => {};
  const stalled = new Promise<void>((resolve) => (finish = resolve));
  vi.spyOn(app.session.history.store, 'add').mockReturnValue(stalled);
  app.type('a.but', ' pot');
  await app.save('a.but');
  expect(app.stored('a.but')).toBe('Tea pot');
  finish();
});

test('files are compared with what was saved, and then with HEAD, whatever their line ends and charset', async () => {
  const latin = (text: string) =>
    Buffer.from(`\\cfg{input-charset}{ISO-8859-2}\r\n\r\n${text}\r\n`, 'latin1');
  const app = openSession(
    {
      'crlf.but': 'Tea\r\n',
      'latin.but': latin('\xb3'),
      'wide.but': Buffer.from('\ufeffThé\n', 'utf16le'),
      'new.but': 'New\n',
      '.gitattributes': 'crlf.but text eol=crlf\n',
    },
    { Manual: ['crlf.but', 'latin.but', 'wide.but', 'new.but'] },
  );
  const baselines = new Baselines(app.session.buffers, app.session.project, new GitHeads(readCommitted));
  const changed = async () =>
    (await baselines.changedFiles()).map(({ baseline, text }) => [
      baseline.source,
      baseline.text.slice(-2),
      text.slice(-2),
    ]);

  app.type('wide.but', '!');
  expect(await changed()).toEqual([['saved', 'é\n', '\n!']]);
  await app.save('wide.but');
  expect(await changed()).toEqual([]);

  commitAll(app.path(''));
  git(app.path(''), 'rm', '--cached', 'new.but');
  git(app.path(''), 'commit', '--message=Less');
  expect(git(app.path(''), 'cat-file', '-s', 'HEAD:crlf.but')).toBe('4');
  writeFileSync(app.path('latin.but'), latin('\xb1'));
  expect(await changed()).toEqual([
    ['git', 'ł\n', 'ą\n'],
    ['new', '', 'w\n'],
  ]);
  app.buffer('new.but');
  expect(await baselines.of(app.path('new.but'))).toEqual({ source: 'saved', text: 'New\n' });
});
