import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../main/language/edits';
import { formatSelection } from '../../../main/language/formatting/format';
import { rewrap } from '../../../main/language/formatting/rewrap';
import { compileText, render } from '../../support/compile';
import { inMemory } from '../in-memory';

const SEED = { seed: 1907, numRuns: 100 };
const PRELUDE = '\\define{mac} one\ntwo\n\n\\C{top} Top\n\n';

const gap = fc.constantFrom(' ', ' ', ' ', '  ', '\n', ' \n  ', '\t');
const word = fc.constantFrom(
  ...[
    'a',
    'kettle',
    'built-in',
    'extraordinarily',
    'é',
    '冷水',
    '\\\\',
    '\\{',
    '\\}',
    'x\\_y',
    '\\-v',
    '\\mac',
    '\\mac\\.s',
    '\\k{top}',
  ],
  ...[
    '\\u20ac{E U\nR}',
    '\\#{aside}',
    '\\#{an\n\naside}',
    '\\I{hidden term}',
    '\\i\\c{grep  it}',
    '\\W{http://a/}{a\nlink}',
    '\\date{%Y  %m}',
    '\\cq{a b}',
  ],
);
const joined = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc
    .array(fc.tuple(gap, part), { minLength: 1, maxLength, size: 'max' })
    .map((parts) => parts.flat().slice(1).join(''));
const phrase = fc.oneof(
  { weight: 4, arbitrary: word },
  fc.tuple(fc.constantFrom('e', 's', 'q'), joined(word, 4)).map(([name, text]) => `\\${name}{${text}}`),
);
const text = joined(phrase, 14).map((words) => `Start ${words}`);
const paragraph = fc.oneof(
  fc
    .tuple(fc.constantFrom('', '  ', '\\b ', '\\n ', '\\dt ', '\\dd ', '\\U ', '\\copyright '), text)
    .map((parts) => parts.join('')),
  text.map((words) => `\\quote{ ${words} }`),
  fc.tuple(text, text).map(([a, b]) => `\\table{\n\\th ${a} \\| b\n\\tr c \\|\n${b}\n}`),
  fc.constantFrom('\\c keep   this\n\\e      bbbb\n\\c   too', '\\# a   comment\nof two lines', '\\rule'),
);
const manual = fc
  .array(paragraph, { minLength: 1, maxLength: 4 })
  .map((paragraphs) => `${PRELUDE}${paragraphs.join('\n\n')}\n`);

function rewrapped(source: string, width?: number): string {
  const { parsed, at, after } = inMemory(source);
  return after(rewrap(parsed, { ...at, start: 0, end: source.length }, width));
}

test('re-wrapping never changes an output, and a second go changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(manual, fc.integer({ min: 1, max: 90 }), async (source, width) => {
      const result = rewrapped(source, width);
      for (const output of ['text', 'html', 'man'] as const) {
        expect((await render(output, result)).files).toEqual((await render(output, source)).files);
      }
      expect(rewrapped(result, width)).toBe(result);
    }),
    SEED,
  );
});

test('re-wrapping fills lines to the width, and keeps the indent of the first', () => {
  expect(rewrapped('  \\b one\ntwo three four\nfive   \\e{six seven}\n', 20)).toBe(
    '  \\b one two three\n  four five \\e{six\n  seven}\n',
  );
});

test('re-wrapping touches only the paragraph at the cursor', () => {
  const { parsed, at, after } = inMemory('a\nb\n\nc‸\nd\n\ne\nf');
  expect(after(rewrap(parsed, at))).toBe('a\nb\n\nc d\n\ne\nf');
});

test('no style, put on any selection, breaks a sound manual', () => {
  const errorsIn = (source: string) =>
    compileText(source)
      .diagnostics.filter(({ severity }) => severity === 'error')
      .map(({ message }) => message);
  const action = fc.constantFrom(
    'emphasis',
    'strong',
    'quotes',
    'indexTerm',
    'link',
    'bullets',
    'note',
    'table' as const,
  );
  fc.assert(
    fc.property(manual, action, fc.nat(), fc.nat(60), (source, action, from, length) => {
      const { document, at, after } = inMemory(source);
      const start = PRELUDE.length + (from % (source.length - PRELUDE.length));
      try {
        const result = after(
          formatSelection(
            document,
            { ...at, start, end: action === 'table' ? start : Math.min(start + length, source.length) },
            action,
          ),
        );
        expect(errorsIn(result), result).toEqual([]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    { ...SEED, numRuns: 1500 },
  );
});
