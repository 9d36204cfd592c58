import { expect, test } from 'vitest';
import { places, render } from '../../../support/compile';
import { NAMED_FILES, withAdditions } from '../../../support/generator/additions';
import { readHelp } from './read-help';

async function help(source: Parameters<typeof render>[1]) {
  const { files, diagnostics } = await render('winhelp', source, { files: NAMED_FILES });
  const read = readHelp(files['output.hlp']);
  return { ...read, diagnostics, texts: read.topics.at(-1).paragraphs.map(({ text }) => text) };
}

test('a picture is stored once for each size that it is shown at', async () => {
  const { texts, bitmap } = await help('a \\image{tea.gif}{x} \\image{tea.svg}{x}{50%} \\image{tea.gif}{y}');
  expect(texts).toEqual(['a <|bm0> <|bm1> <|bm0>']);
  const [small, large] = [bitmap('|bm0'), bitmap('|bm1')];
  expect([small.width, small.height, large.width, large.height]).toEqual([2, 2, 300, 300]);
  expect([small.rgbAt(0, 0), large.rgbAt(299, 299)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});

test('a missing picture leaves its name', async () => {
  const { texts, diagnostics } = await help('\\G{gone.png}');
  expect([texts, places(diagnostics)]).toEqual([['[gone.png]'], ['a.but:1:1 missing-picture']]);
});

test('a topic can be opened by its name and by its number', async () => {
  const { context, numbers } = await help(
    '\\C{a} A\n\n\\cfg{topic-id}{IDH_A}\n\n\\C{b} B\n\n\\cfg{topic-id}{IDH_B}{0x3e9}',
  );
  expect([context('IDH_A'), context('idh_b')]).toEqual(['Chapter 1: A', 'Chapter 2: B']);
  expect([...numbers]).toEqual([[1001, 'Chapter 2: B']]);
});

test('footnotes end their topic, and a forced break ends its line', async () => {
  expect((await help('One\\footnote{Note.}\\br two')).texts).toEqual(['One[*1]\ntwo', '[*1] Note.']);
});

test('a cell holds paragraphs and lists, aligned as its column is', async () => {
  const { topics } = await help(
    '\\table{\n\\columns{left}{right}\n\\tr\n\\cell{\nOne\n\n\\b two\n}\n\\cell{3}\n}',
  );
  expect(
    topics[0].paragraphs.map(({ column, alignment, text }) => [column, alignment, text.trimEnd()]),
  ).toEqual([
    [0, 'left', 'One'],
    [0, 'left', '•\ttwo'],
    [1, 'right', '3'],
  ]);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'the additions of seed %i make a valid manual and a sound file',
  async (seed) => {
    const { diagnostics, topics } = await help(withAdditions({}, seed));
    expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual(
      [],
    );
    expect(topics.length).toBeGreaterThan(1);
  },
);
