import { chmodSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openSession } from '../support';

const FILES = { 'a.but': 'Tea\nMilk\n', 'b.but': 'Sugar\n', 'c.but': 'Cups\n' };

test('saving the file that lost text first saves the one that holds it, however far it has gone', async () => {
  const { move, save, stored } = openSession(FILES);
  await move('Milk\n', 'a.but', 'b.but');
  await move('Milk\n', 'b.but', 'c.but');
  await save('a.but');
  expect([stored('a.but'), stored('c.but')]).toEqual(['Tea\n', 'Cups\nMilk\n']);
});

test.each(['Save', 'autosave'])('%s stops if the file that gained text cannot be saved', async (way) => {
  const { session, preferences, move, save, stored, path, buffer } = openSession(FILES);
  await move('Milk\n', 'a.but', 'b.but');
  chmodSync(path('b.but'), 0o444);
  preferences.autosave = way === 'autosave';
  await (way === 'Save' ? save('a.but') : session.saving.autosave(buffer('a.but')));
  expect(stored('a.but')).toBe(FILES['a.but']);
  expect(buffer('a.but').state.failure?.message).toBe(
    'a.but could not be saved: text was moved from it to b.but, which must be saved first.',
  );
});

test('after a saved move is undone, the order is the other way round', async () => {
  const { move, undo, save, stored } = openSession(FILES);
  const id = await move('Milk\n', 'a.but', 'b.but');
  await save('a.but');
  undo(id);
  await save('b.but');
  expect([stored('a.but'), stored('b.but')]).toEqual([FILES['a.but'], FILES['b.but']]);
});

test('closing the file that gained text says that it holds the only copy, unless both are dropped', async () => {
  const { session, move, path, questions } = openSession(FILES);
  await move('Milk\n', 'a.but', 'b.but');
  await session.saving.chooseWhatToSave([path('b.but')]);
  await session.saving.chooseWhatToSave([path('a.but'), path('b.but')]);
  expect(questions[0].detail).toContain('b.but holds the only copy of text that was moved from a.but.');
  expect(questions[1].detail).not.toContain('only copy');
});

test('when two files have swapped text and only one can be saved, the other holds the only copy', async () => {
  const { session, move, save, path, questions } = openSession(FILES);
  await move('Milk\n', 'a.but', 'b.but');
  await move('Sugar\n', 'b.but', 'a.but');
  chmodSync(path('a.but'), 0o444);
  await save('a.but');
  await session.saving.chooseWhatToSave([path('a.but')]);
  expect(questions[0].detail).toContain('a.but holds the only copy of text that was moved from b.but.');
});

test('after Keep Mine, autosave writes nothing until the user has saved', async () => {
  const { session, preferences, type, buffer, path, stored, save } = openSession(FILES);
  const autosave = () => session.saving.autosave(buffer('b.but'));
  type('b.but', 'Mine\n');
  writeFileSync(path('b.but'), 'Theirs\n');
  await buffer('b.but').checkDisk();
  preferences.autosave = true;
  buffer('b.but').keepMine();
  await autosave();
  expect(stored('b.but')).toBe('Theirs\n');
  await save('b.but');
  type('b.but', 'More\n');
  await autosave();
  expect(stored('b.but')).toBe('Sugar\nMine\nMore\n');
});

test('Save As onto another source lists it once, in the place of the file that was saved', async () => {
  const { session, buffer, answers, path } = openSession(FILES);
  answers.push(path('c.but'));
  await session.saving.save(buffer('a.but').file.path, true);
  expect(session.project.workspace.project.documents[0].sources).toEqual(['c.but', 'b.but']);
});

test('Save As does not write over a file that another window has open', async () => {
  const { session, buffer, answers, path, elsewhere, stored } = openSession(FILES);
  elsewhere.add(path('c.but'));
  answers.push(path('c.but'));
  await expect(session.saving.save(buffer('a.but').file.path, true)).rejects.toThrow(
    'open in another window',
  );
  expect(stored('c.but')).toBe(FILES['c.but']);
});
