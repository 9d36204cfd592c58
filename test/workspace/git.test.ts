import { appendFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { GitHeads } from '../../main/workspace/git/git-heads';
import { readCommitted } from '../../main/workspace/git/read-committed';
import { filesIn, scratchFolder } from '../support/scratch';
import { commitAll, git } from './git-support';

async function head(folder: string, name = 'doc/a.but', heads = new GitHeads(readCommitted)) {
  const found = (await heads.contents([join(folder, name)])).get(join(folder, name));
  return found instanceof Uint8Array ? Buffer.from(found).toString() : found;
}

function repository(text = 'Tea\n') {
  const folder = scratchFolder({ 'doc/a.but': text, 'doc/thé vert.but': 'Vert\n' });
  commitAll(folder);
  return folder;
}

test('a file is read from HEAD, once for each commit', async () => {
  const folder = repository();
  const read = vi.fn(readCommitted);
  const heads = new GitHeads(read);
  writeFileSync(join(folder, 'doc/a.but'), 'Milk\n');
  expect([await head(folder, undefined, heads), await head(folder, undefined, heads)]).toEqual([
    'Tea\n',
    'Tea\n',
  ]);
  expect(read).toHaveBeenCalledOnce();
  commitAll(folder);
  expect(await head(folder, undefined, heads)).toBe('Milk\n');
  expect(await head(folder, 'doc/thé vert.but')).toBe('Vert\n');
  expect([await head(folder, 'doc/new.but'), await head(folder, 'new/new.but')]).toEqual([
    'absent',
    'absent',
  ]);
});

test('packed objects, deltas, packed references, worktrees and a detached HEAD are read', async () => {
  const long = Array.from({ length: 500 }, (_, at) => `Line ${at}\n`).join('');
  const folder = repository(long);
  appendFileSync(join(folder, 'doc/a.but'), 'More\n');
  commitAll(folder);
  const [branch, detached] = [scratchFolder(), scratchFolder()];
  git(folder, 'worktree', 'add', '-b', 'draft/old', branch, 'HEAD~');
  git(folder, 'worktree', 'add', '--detach', detached, 'HEAD~');
  git(folder, 'gc', '--aggressive', '--prune=now');
  expect(git(folder, 'count-objects')).toMatch(/^0 objects/);
  expect([await head(folder), await head(branch), await head(detached)]).toEqual([
    `${long}More\n`,
    long,
    long,
  ]);
});

test('a submodule has its own HEAD', async () => {
  const folder = repository();
  git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', repository('Inner\n'), 'inner');
  expect(await head(folder, 'inner/doc/a.but')).toBe('Inner\n');
});

test('a repository with no commit, or a damaged one, gives no text', async () => {
  const empty = scratchFolder({ 'doc/a.but': 'Tea\n' });
  git(empty, 'init');
  expect(await head(empty)).toBeUndefined();

  const folder = repository();
  const blob = git(folder, 'rev-parse', 'HEAD:doc/a.but');
  const object = join(folder, '.git/objects', blob.slice(0, 2), blob.slice(2));
  rmSync(object);
  expect(await head(folder)).toBe('unreadable');
  writeFileSync(object, 'not compressed');
  expect(await head(folder)).toBe('unreadable');
  writeFileSync(join(folder, '.git/refs/heads/main'), 'ref: refs/heads/main\n');
  expect(await head(folder)).toBeUndefined();
});

test('nothing that the repository configures is run, and nothing in it is written', async () => {
  const folder = repository();
  const traces = scratchFolder();
  const command = `echo ran > "${join(traces, 'ran').replaceAll('\\', '/')}"`;
  for (const key of ['core.fsmonitor', 'filter.x.clean', 'filter.x.smudge', 'diff.x.textconv', 'core.pager'])
    git(folder, 'config', key, command);
  writeFileSync(join(folder, '.gitattributes'), '* filter=x diff=x\n');
  const before = filesIn(folder);
  expect(await head(folder)).toBe('Tea\n');
  expect([readdirSync(traces), filesIn(folder)]).toEqual([[], before]);
  // Git itself does run them, so the trap is a real one.
  git(folder, 'status');
  expect(readdirSync(traces)).toEqual(['ran']);
});
