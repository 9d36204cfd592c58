import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { type ManBlock, RoffFormatter, STEP } from '../../../main/preview/man/roff-formatter';
import type { ManRun } from '../../../main/preview/man/roff-text-reader';
import { render } from '../../support/compile';
import { runHalibut } from '../../support/halibut';
import { EXTRAS, KETTLE, markupOf, png, preview, textOf } from '../support';

/** Text as a terminal is sent it: bold is struck twice, and italic is underlined. */
const overstruck = (runs: readonly ManRun[]) =>
  runs
    .map(({ text, bold, italic }) =>
      text.replace(/\S/gu, (letter) => `${italic ? '_\b' : ''}${bold ? `${letter}\b` : ''}${letter}`),
    )
    .join('');

function linesOf(block: ManBlock): string[] {
  const margin = ' '.repeat(block.indent);
  if (block.kind === 'unfilled') return block.lines.map((line) => margin + overstruck(line));
  if (block.kind === 'table')
    return block.rows.map((row) => margin + row.cells.map(({ runs }) => overstruck(runs)).join(' '));
  if (block.kind === 'rule') return [`${margin}-`];
  if (block.kind === 'heading' || !block.tag) return [margin + overstruck(block.runs)];
  const tag = margin.slice(STEP) + overstruck(block.tag);
  const room = STEP - block.tag.reduce((length, { text }) => length + text.length, 0);
  return room > 0
    ? [tag + ' '.repeat(room) + overstruck(block.runs)]
    : [tag, margin + overstruck(block.runs)];
}

/** The page on a terminal so wide that no line is broken. */
const ours = (roff: string) =>
  new RoffFormatter()
    .format(roff)
    .flatMap((block) => [...(block.spaced ? [''] : []), ...linesOf(block)])
    .join('\n');

function mandoc(roff: string): string {
  const page = execFileSync('mandoc', ['-man', '-Tutf8', '-Owidth=400,indent=7'], { input: roff }).toString();
  return page.trimEnd().split('\n').slice(1, -1).join('\n');
}

/** Formatters differ on whether quotes curl, on how a rule is drawn, and on the gap before an empty tag. */
const comparable = (page: string) =>
  page
    .replaceAll('\u00a0', ' ')
    .replace(/[‘’`]/g, "'")
    .replace(/-{20,}/, '-')
    .replace(/ +$/gm, '')
    .replaceAll('\n\n\n', '\n\n')
    .replace(/^\n+|\n+$/g, '');

const halibutRoff = (source: string) =>
  runHalibut(['--man=k.1', 'a.but'], { 'a.but': source }).files['k.1']!.toString();

describe("Halibut's roff has the same text, fonts, indents and gaps as in mandoc", () => {
  const named = '¢§©¬®°±´¼½¾×÷—†‡•′←↑→↓∂∅∇∈∗√∝∞∩∪∫∼≠≡≤≥⊂⊃⊆⊇□○☜☞ΑΒΓΔΘΞΨΩαβγδζηθξςχψω';
  const escapes = [...named].map((letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);

  test.each([
    ['a manual', KETTLE],
    ['named characters', `\\C{a} A\n\n${escapes.join(' ')}`],
    ['a rule', '\\C{a} A\n\nAbove\n\n\\rule\n\nBelow'],
    [
      'nested quotations and lists',
      '\\C{a} A\n\nx\n\n\\quote{\n\\b y\n\n\\lcont{\n\\quote{\nz\n}\n}\n}\n\nBack',
    ],
    [
      'headings with nothing between',
      '\\C{a} A \\e{b} c\n\n\\H{b} B\n\n\\b Item\n\n\\S{c} C\n\n\\c code\n\\c\n\\c more',
    ],
    ['a definition with no term', '\\C{a} A\n\n\\dt Term\n\n\\dd One\n\n\\dd Two'],
  ])('for %s', (_, source) => {
    const roff = halibutRoff(source);
    expect(comparable(ours(roff))).toBe(comparable(mandoc(roff)));
  });
});

test('notes, nested styles and tables have the same words and fonts as in groff', async () => {
  const source = `\\cfg{man-identity}{k}{1}\n\n\\cfg{keep-options-whole}{true}\n\n${EXTRAS}\n\\s{Never \\e{ever}} \\c{-boil}`;
  const { text } = await render('man', source, { files: { 'lid.png': png(4, 3) } });
  const page = execFileSync('groff', ['-t', '-man', '-Tascii', '-P-c', '-rLL=300n'], {
    input: text,
  }).toString();
  const words = (lines: string) => lines.split(/\s+/).filter((word) => /\w/.test(word));
  expect(words(ours(text))).toEqual(
    words(page).filter((word) => !/^(k\(1\)|General|Commands|Manual)$/.test(word)),
  );
});

test('a table keeps its rows, its empty cells and its header', async () => {
  const { text } = await render('man', '\\table{\n\\th A \\| B\n\n\\tr _ \\|\n\n\\tr T\\{ \\| .x\n}');
  const table: any = new RoffFormatter().format(text).at(-1);
  const cellsOf = (row: any) => row.cells.map((cell: any) => cell.runs.map((run) => run.text).join(''));
  expect(table.rows.map((row: any) => [row.header, ...cellsOf(row)])).toEqual([
    [true, 'A', 'B'],
    [false, '_', ''],
    [false, 'T{', '.x'],
  ]);
});

test('quotation marks curl, and apostrophes in code do not', () => {
  expect(ours(halibutRoff("\\q{a} \\c{'b`}")).replace(/.[\b]/g, '').trim()).toBe("‘a’ 'b`");
});

test('the page is headed and footed with its identity', async () => {
  const page = textOf(markupOf(await preview('man', KETTLE).sheet()));
  expect(page).toMatch(/^kettle\(1\) Kitchen\stools kettle\(1\) .*Kitchen\s1\.0 May\s2024 kettle\(1\) $/s);
});
