import { expect, test } from 'vitest';
import { Random } from '../../support/generator/random';
import { openSession } from '../support';

const FILES = { 'a.but': 'Tea\nMilk\n', 'b.but': 'Sugar\n' };

async function afterMove() {
  const editor = openSession(FILES);
  const id = await editor.move('Milk\n', 'a.but', 'b.but');
  return { ...editor, id, texts: () => [editor.text('a.but'), editor.text('b.but')] };
}

test('a move is done, undone and redone in both files', async () => {
  const { id, undo, redo, texts } = await afterMove();
  expect(texts()).toEqual(['Tea\n', 'Sugar\nMilk\n']);
  undo(id);
  expect(texts()).toEqual(Object.values(FILES));
  redo(id);
  expect(texts()).toEqual(['Tea\n', 'Sugar\nMilk\n']);
});

test('Redo is refused, with the reason, once the other file has been typed in', async () => {
  const { id, undo, redo, type, texts } = await afterMove();
  undo(id);
  type('b.but', 'x');
  expect(redo(id)).toBe('The change to a.but and b.but cannot be redone, because b.but has changed since.');
  expect(texts()).toEqual(['Tea\nMilk\n', 'Sugar\nx']);
});

test('Redo opens a file that has been closed', async () => {
  const { id, undo, redo, close, texts } = await afterMove();
  undo(id);
  await close('b.but');
  redo(id);
  expect(texts()).toEqual(['Tea\n', 'Sugar\nMilk\n']);
});

test('Undo brings back text whose new file was closed without saving', async () => {
  const { id, undo, close, texts } = await afterMove();
  await close('b.but');
  undo(id);
  expect(texts()).toEqual(Object.values(FILES));
});

test('several edits to one file are undone exactly', async () => {
  const { session, path, buffer, text, undo } = openSession(FILES);
  const edit = (start: number, end: number, text: string) => ({ path: path('a.but'), start, end, text });
  const step: any = await session.transactions.begin([
    edit(4, 8, 'Oat milk'),
    edit(0, 0, 'Hot '),
    edit(0, 3, 'tea'),
  ]);
  buffer('a.but').edit(step.edits[0].changes);
  expect(text('a.but')).toBe('Hot tea\nOat milk\n');
  undo(step.id);
  expect(text('a.but')).toBe(FILES['a.but']);
  await expect(session.transactions.begin([edit(0, 3, ''), edit(2, 4, '')])).rejects.toThrow(
    'do not fit a.but',
  );
});

test('a move out of a shared file asks first, and names the document that would lose the text', async () => {
  const { move, text, questions, answers } = openSession(FILES, {
    User: ['a.but', 'b.but'],
    Admin: ['a.but'],
  });
  expect(await move('Milk\n', 'a.but', 'b.but')).toBe('');
  expect(text('a.but')).toBe(FILES['a.but']);
  expect(questions).toMatchObject([{ detail: expect.stringMatching(/^“Admin” will lose it/) }]);
  answers.push('Move');
  await move('Milk\n', 'a.but', 'b.but');
  expect(text('a.but')).toBe('Tea\n');
  await move('Sugar\n', 'b.but', 'a.but');
  expect(questions).toHaveLength(2);
});

const NAMES = ['a.but', 'b.but', 'c.but'];
const SEEDS = Array.from({ length: Number(process.env.PLAICE_SEEDS ?? 25) }, (_, seed) => seed + 1);

test.each(SEEDS)(
  'no sequence of edits, Undo, Redo, closing and saving loses a word (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const files = Object.fromEntries(NAMES.map((name) => [name, `${name}1\n${name}2\n${name}3\n`]));
    const editor = openSession(files);
    const { session, path, text, stored, answers, questions } = editor;
    const wordsIn = (read: (name: string) => string) =>
      NAMES.flatMap((name) => read(name).match(/\S+/g) ?? []);
    /** Those that have ever been on disk. Text that was never saved may be dropped by Don't Save. */
    const owed = new Set(wordsIn(stored));
    const ids: unknown[] = [];
    let typed = 0;

    async function move(from: string): Promise<void> {
      const words = text(from).match(/\S+\n/g);
      const to = random.pick(NAMES.filter((name) => name !== from));
      if (words) ids.push(await editor.move(random.pick(words), from, to));
    }

    /** The writer says Don't Save at random, but heeds a warning about the only copy. */
    async function close(names: string[]): Promise<void> {
      const paths = names.filter((name) => session.buffers.find(path(name))).map(path);
      questions.length = 0;
      answers.splice(0, Infinity, "Don't Save");
      await session.saving.chooseWhatToSave(paths);
      if (random.chance(0.3) || questions[0]?.detail.includes('only copy'))
        for (const each of paths) expect(await session.saving.save(each, false)).toBe(each);
      for (const each of paths) await session.buffers.close(each);
    }

    for (let step = 0; step < 40; step++) {
      const name = random.pick(NAMES);
      const recent = random.pick(ids.slice(-2)) ?? 0;
      await random.weighted<unknown>([
        [4, () => move(name)],
        [1, () => editor.type(name, `typed${++typed}\n`)],
        [3, () => editor.undo(recent)],
        [3, () => editor.redo(recent)],
        [2, () => close(NAMES.filter(() => random.chance(0.4)))],
        [1, () => editor.save(name)],
      ]);
      expect(wordsIn(stored), `on disk after step ${step}`).toEqual(expect.arrayContaining([...owed]));
      for (const word of wordsIn(stored)) owed.add(word);
      expect(wordsIn(text), `in the project after step ${step}`).toEqual(expect.arrayContaining([...owed]));
    }
  },
);
