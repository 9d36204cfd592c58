import { describe, expect, test } from 'vitest';
import { plainText } from '../../../main/compiler/document/plain-text';
import { findAll } from '../../../main/compiler/document/walk';
import { compileText, places, render } from '../../support/compile';

const codes = (source: string) => places(compileText(source).diagnostics);
const CODE = '\\c brew\n\n';
const TABLE = '\\table{\n\\tr a\n}\n\n';

describe('captions', () => {
  test('are counted by type within the chapter, and a reference gives their label', () => {
    const { document, diagnostics } = compileText(
      `${CODE}\\caption{a} A\n\n\\C{one} One\n\n\\H{s} S\n\n${CODE}\\caption{b} B\n\n${TABLE}\\caption{c} C\n\n` +
        `${CODE}\\caption{d} D\n\n\\A{two} Two\n\n${CODE}\\caption{e} E\n\n\\K{a}, \\k{b}, \\k{c}, \\k{d}, \\k{e}`,
    );
    expect(places(diagnostics)).toEqual([]);
    expect(plainText(findAll('prose', document.chapters).at(-1)!.inlines, document)).toBe(
      'Listing 1, listing 1.1, table 1.1, listing 1.2, listing A.1',
    );
  });

  test('need something to name, and some text', () => {
    expect(codes('Text\n\n\\caption{a} A')).toEqual(['a.but:3:1 misplaced-caption']);
    expect(codes(`${CODE}\\caption{a}`)).toEqual(['a.but:3:1 empty-caption']);
  });
});

describe('footnotes', () => {
  test('are counted within the chapter, in lists and tables too', () => {
    const { document } = compileText(
      'A\\footnote{p}\n\n\\C{a} A\n\n\\b B\\footnote{ q }\n\n\\H{h} H\n\n\\table{\n\\tr c\\footnote{r}\n}\n\n\\C{b} B\n\nD\\footnote{s}',
    );
    const shown = [...document.footnotes.values()].map(
      ({ footnote, number, section }) =>
        `${section?.keyword} ${number} ${plainText(footnote.children, document)}`,
    );
    expect(shown).toEqual(['undefined 1 p', 'a 1 q', 'h 2 r', 'b 1 s']);
  });

  test.each([
    '\\C{a} A\\footnote{x}',
    '\\i{a\\footnote{x}}',
    '\\W{b}{a\\footnote{x}}',
    '\\footnote{a\\footnote{x}}',
  ])('cannot stand where they would be repeated or nested: %s', (source) =>
    expect(compileText(source).diagnostics.map(({ code }) => code)).toEqual(['misplaced-command']),
  );
});

test('a row takes the cells that follow it, and columns are aligned', () => {
  const { document, diagnostics } = compileText(
    '\\table{\n\\columns{right}{center}\n\\tr a\n\\cell{\nOne\n\n\\b two\n}\n\\tr\n\\cell{b}\n\\cell{c}\n}',
  );
  expect(places(diagnostics)).toEqual([]);
  expect(document.preamble.blocks).toMatchObject([
    {
      alignments: ['right', 'centre'],
      rows: [
        { cells: [{ inlines: [{ text: 'a' }] }, { blocks: [{ kind: 'prose' }, { kind: 'list' }] }] },
        { cells: [{ blocks: [{ kind: 'prose' }] }, { blocks: [{ kind: 'prose' }] }] },
      ],
    },
  ]);
});

test.each([
  ['50%', { amount: 50, unit: '%' }],
  ['2in', { amount: 144, unit: 'pt' }],
  ['400px', { amount: 300, unit: 'pt' }],
  ['120%', undefined],
  ['wide', undefined],
])('a picture may be %s wide', (typed, width) => {
  const { document, diagnostics } = compileText(`\\image{a.png}{A}{${typed}}`);
  expect(findAll('image', document.sequence)[0].width).toEqual(width);
  expect(diagnostics.some(({ code }) => code === 'bad-argument')).toBe(!width);
});

test('a line break takes the spaces round it', () => {
  const [{ inlines }] = findAll('prose', compileText('One \\br\ntwo').document.sequence);
  expect(inlines).toMatchObject([{ text: 'One' }, { kind: 'lineBreak' }, { text: 'two' }]);
});

test('keys and menu choices read as they were typed in plain text', async () => {
  const { text } = await render('text', '\\key{Ctrl++} or \\menu{View > Zoom In}');
  expect(text.trim()).toBe('Ctrl++ or View > Zoom In');
});

test('a reminder shows in a draft, and is otherwise left out with one warning', async () => {
  const source = 'Boil \\todo{how long?} it.\n\n\\todo{more}';
  const final = await render('text', source);
  expect([final.text.trim(), places(final.diagnostics)]).toEqual(['Boil it.', ['a.but:1:6 todo']]);
  const draft = await render('text', `${source}\n\n\\cfg{draft}{true}`);
  expect(draft.text).toContain('Boil *[TODO: how long?]* it.');
  expect(draft.diagnostics).toEqual([]);
});

test.each([
  ['\\listing{c}\n\nText', 'a.but:1:1 listing-without-code'],
  ['\\listof{figurs}', 'a.but:1:9 bad-argument'],
  ['\\cell{a}', 'a.but:1:1 row-outside-table'],
  ['\\table{\n\\cell{\\table{\\tr a}}\n}', 'a.but:2:7 table-in-cell'],
  ['\\G{none.png}', 'a.but:1:1 missing-picture'],
])('%j is reported', (source, problem) => expect(codes(source)).toEqual([problem]));
