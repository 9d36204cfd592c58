import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Compilation, Compiler, readSource } from '../../main/compiler/compile';
import { testHost } from '../support/compile';

const START = [
  '\\define{pot} \\e{teapot}\n\n\\title Tea\n\n\\C{a} Warming the \\pot\n\n\\i{Water} first; see \\k{b} and \\k{book}.\n\n\\n One\n',
  '\\n{two} Two\n\n\\lcont{\n\\c boil --now\n\\e bbbb\n}\n\n\\H{b} Pouring\n\nA \\pot of \\i{water}, step \\k{two}. \\date{%Y}\n',
  '\\A{c} Notes\n\n\\B{book} A book\n\n\\IM{water} H2O\n\n\\table{\n\\tr a \\| \\pot\n}\n\n\\cfg{section}{Part}\n\n\\# The end\n',
];
const PIECES = [
  'x',
  ' ',
  '\n',
  '\n\n',
  '{',
  '}',
  '\\',
  '\\pot',
  '\\#{',
  '\\c ',
  '\\quote{',
  '\\k{b}',
  '\\i{tea}',
  '\\i{WATER}',
  '\n\n\\IM{tea} Tea\n\n',
  '\n\n\\H{b} B\n\n',
  '\n\n\\define{pot} mug\n\n',
  '\n\n\\define{e} E\n\n',
  'é',
];

/** Everything in a compilation, spans included, as plain data. */
function snapshot({ document, diagnostics }: Compilation): string {
  const { index, ...rest } = document;
  const entries = index.entries.map(({ display, places, see }) => ({
    display,
    see,
    places: places.map(({ term, section }) => ({ term, section })),
  }));
  return JSON.stringify({ rest, entries, diagnostics }, (key, value) => {
    if (key === 'file') return `${value.name} ${value.text.length}`;
    if (key === 'readingOrder' || key === 'byKey') return undefined;
    if (key === 'parent' || key === 'section') return value?.start;
    return value instanceof Map ? [...value] : value;
  });
}

const edit = fc.record({
  file: fc.nat(START.length - 1),
  at: fc.nat(1000),
  remove: fc.oneof(fc.constant(0), fc.nat(12)),
  insert: fc.constantFrom('', ...PIECES),
  swap: fc.nat(19).map((roll) => roll === 0),
});

test('any sequence of edits gives the same document as a fresh compile', () => {
  const host = testHost();
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 12 }), (edits) => {
      const files = START.map((text, i) => ({ name: `${i}.but`, text }));
      const compile = (compiler: Compiler) =>
        compiler.compile({
          host,
          sources: files.map(({ name, text }) => readSource(name, Buffer.from(text))),
        });
      const running = new Compiler();
      compile(running);
      for (const { file, at, remove, insert, swap } of edits) {
        const { text } = files[file]!;
        const from = at % (text.length + 1);
        files[file]!.text = text.slice(0, from) + insert + text.slice(from + remove);
        if (swap) files.reverse();
        expect(snapshot(compile(running))).toBe(snapshot(compile(new Compiler())));
      }
    }),
    { seed: 9, numRuns: 200 },
  );
});

test('only the edited file is parsed again, unless it changes a macro', () => {
  const host = testHost();
  const compiler = new Compiler();
  const parse = (first: string) =>
    compiler.compile({
      host,
      sources: [first, ...START.slice(1)].map((text, i) => readSource(`${i}.but`, Buffer.from(text))),
    }).document.files;
  const before = parse(START[0]!);
  expect(parse(`${START[0]}more`).map((file, i) => file === before[i])).toEqual([false, true, true]);
  expect(parse(START[0]!.replace('teapot', 'mug')).map((file, i) => file === before[i])).toEqual([
    false,
    false,
    false,
  ]);
});

test('a document stays as it was when a later version is compiled', () => {
  const compiler = new Compiler();
  const compile = (texts: string[], using = compiler) =>
    using.compile({
      host: testHost(),
      sources: texts.map((text, i) => readSource(`${i}.but`, Buffer.from(text))),
    });
  const older = compile(START);
  compile(START.map((text, i) => (i === 1 ? `Added.\n\n${text}` : text)));
  expect(snapshot(older)).toBe(snapshot(compile(START, new Compiler())));
});
