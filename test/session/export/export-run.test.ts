import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ExportRun } from '../../../main/session/export/export-run';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import { filesIn, scratchFolder } from '../../support/scratch';

const FILES = { 'in/a.but': 'Text.', 'in/bad.but': '\\nonsense', 'in/unlisted.but': 'Mine.', 'out/old': '' };

/** Exports each source as text to its path, and allows whatever is asked. */
async function run(...exports: [source: string, folder: string, filename?: string][]) {
  const root = scratchFolder(FILES);
  const folder = join(root, 'in');
  symlinkSync(join(root, 'out'), join(folder, 'link'));
  const documents = exports.map(([source, folder, filename]) => ({
    ...newDocument(source, [source]),
    targets: [{ format: 'text' as const, folder, filename, directives: [] }],
  }));
  const job = {
    folder,
    project: { ...EMPTY_PROJECT, documents },
    updates: [],
    readable: [folder],
    writable: [folder],
    sources: [],
  };
  const result = { asked: [] as string[], states: [] as string[], messages: [] as string[] };
  await new ExportRun(job, async (report) => {
    if (report.kind === 'outside')
      result.asked.push(...report.outside.writes.map((path) => relative(root, path)));
    if (report.kind !== 'progress') return;
    result.states = report.items.map(({ state }) => state);
    result.messages = report.items.flatMap(({ problems }) => problems.map(({ message }) => message));
  }).run();
  return { ...result, files: filesIn(folder) };
}

test('a document with errors does not hold up the others, and its mistake is listed once', async () => {
  const { states, messages, files, asked } = await run(
    ['bad.but', 'one'],
    ['bad.but', 'two'],
    ['a.but', 'three'],
  );
  expect(states).toEqual(['failed', 'failed', 'written']);
  expect(messages).toHaveLength(1);
  expect(Object.keys(files).filter((name) => name.endsWith('.txt'))).toEqual(['three/output.txt']);
  expect(asked).toEqual([]);
});

test.each([
  ['link', 'x.txt', 'out'],
  ['.', '../out/x.txt', 'out'],
  ['.git/hooks', 'pre-commit', 'in/.git/hooks'],
])('writing to %s as %s asks first', async (folder, filename, asked) => {
  expect((await run(['a.but', folder, filename])).asked).toEqual([asked]);
});

test('a source that the project does not list is never overwritten either', async () => {
  const { states, files } = await run(['a.but', '.', 'unlisted.but']);
  expect(states).toEqual(['failed']);
  expect(String(files['unlisted.but'])).toBe('Mine.');
});

test('two targets cannot write the same file', async () => {
  const { messages, files } = await run(['a.but', '.'], ['unlisted.but', '.']);
  expect(messages).toEqual([expect.stringContaining('has a file of that name too')]);
  expect(files['output.txt']).toBeUndefined();
});
