import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { paragraphs, print, type Printed, prose, times } from '../../../support/paper';

/** Each paragraph starts with "Start" and ends with "Stop", and each section has terms of its own. */
const BOOK = paragraphs(
  '\\title Kettles',
  'Front \\i{cover}.',
  times(90, (at) => [
    at % 30 === 0
      ? `\\C{s${at}} Topic${at}`
      : at % 3 === 0
        ? `\\H{s${at}} Topic${at}`
        : `\\S{s${at}} Topic${at}`,
    ...times(1 + (at % 3), (each) => {
      const term = `\\i{${'abcdefg'[at % 7]}term${at % 40}}`;
      return `Start ${prose(25 + ((at * 13 + each * 29) % 70), at)} ${each === 0 ? term : ''} ${prose(at % 20)} Stop`;
    }),
  ]).flat(),
);

describe('a book', () => {
  let pdf: Printed;
  let pages: string[][];
  let body: string[][];
  const pageOf = (line: string) => pages.findIndex((lines) => lines[0] === line);
  beforeAll(async () => {
    pdf = await print(BOOK);
    pages = pdf.pages();
    body = pages.slice(pageOf('Chapter 1'), pageOf('Index')).map((lines) => lines.slice(0, -1));
  });

  test('has a title page with no number, and a number at the foot of every other page', () => {
    expect(pages[0]).toEqual(['Kettles', 'Front cover.']);
    expect(pages.slice(1).map((lines) => Number(lines.at(-1)))).toEqual(
      times(pages.length - 1, (at) => at + 2),
    );
  });

  test('starts each chapter on a new page', () => {
    expect([1, 2, 3].map((number) => pages[pageOf(`Chapter ${number}`)]![1])).toEqual([
      'Topic0',
      'Topic30',
      'Topic60',
    ]);
  });

  test('lists each heading in the contents with the page that it is on', () => {
    const entries = [
      ...pages
        .slice(1, pageOf('Chapter 1'))
        .flat()
        .join('\n')
        .matchAll(/(Topic\d+|Index)[ .]+(\d+)$/gm),
    ];
    expect(entries).toHaveLength(91);
    for (const [, title, page] of entries)
      expect([title, pdf.word(title!).page]).toEqual([title, Number(page)]);
  });

  test('fits 91 contents entries on two pages', () => {
    expect(pageOf('Chapter 1')).toBe(3);
  });

  test('lists each index term with exactly the pages that it is on', () => {
    const start = pageOf('Index');
    const entries = [
      ...pages
        .slice(start)
        .flat()
        .join('\n')
        .matchAll(/^(\w+term\d+|cover)[ .]+([\d, ]+)$/gm),
    ];
    expect(entries).toHaveLength(91);
    for (const [, term, numbers] of entries) {
      const found = pdf.words.filter(({ text, page }) => text.replace('.', '') === term && page <= start);
      expect([term, numbers]).toEqual([term, [...new Set(found.map(({ page }) => page))].join(', ')]);
    }
  });

  test('heads the index with letters, and levels its columns', () => {
    const index = pdf.words.filter(({ page, top }) => page === pages.length && top < 734);
    expect(
      pages
        .slice(pageOf('Index'))
        .flat()
        .filter((line) => /^[A-Z]$/.test(line))
        .join(''),
    ).toBe('ABCDEFG');
    const foot = (isLeft: boolean) =>
      Math.max(...index.filter(({ left }) => left < 297 === isLeft).map(({ bottom }) => bottom));
    expect(Math.abs(foot(true) - foot(false))).toBeLessThan(40);
  });

  test('links each contents entry and index number to its page', () => {
    const links = pdf.links();
    expect(links).toHaveLength(182);
    for (const { text, to } of links) expect(to).toBe(Number(/(\d+),?$/.exec(text)![1]));
  });

  test('leaves no widow, orphan or stranded heading', () => {
    expect(body.filter((lines) => !lines.at(-1)!.endsWith('Stop')).length).toBeGreaterThan(3);
    for (const lines of body) {
      expect(lines.at(-1)).not.toMatch(/^Start|Topic/);
      expect(lines[0]).not.toMatch(/Stop$/);
    }
  });
});

test('an index term is listed on the page of its own line, not the first of its paragraph', async () => {
  const pdf = await print(`${prose(1000)} \\i{late} ${prose(40)} \\i{late} \\I{end}`);
  expect(pdf.pages().at(-1)!.join(' ').replace(/[ .]+/g, ' ')).toBe('Index end 2 late 2 3');
});

test('a term in a heading is indexed where the heading is, not in the contents', async () => {
  expect((await print('\\C{a} \\i{Lids}')).pages()[2]![1]).toMatch(/^Lids[ .]+2$/);
});

test('"see" runs on from its term, and "see also" follows the page numbers', async () => {
  const source = paragraphs('\\i{boiling} \\i{steam}', '\\see{heating} boiling', '\\seealso{boiling} steam');
  const [, index] = (await print(source)).pages();
  expect(index!.slice(1, 4).map((line) => line.replace(/( ?\.)+ ?/, ' '))).toEqual([
    'boiling 1',
    'see also steam',
    'heating, see boiling',
  ]);
});

test('lists, the bibliography and the version are all printed', async () => {
  const source = paragraphs(
    '\\versionid v1.2',
    '\\n One',
    '\\n{two} Two',
    '\\lcont{\n\\b Inner\n}',
    '\\dt Term',
    '\\dd Meaning \\k{two} \\k{book}',
    '\\B{book} A Book',
  );
  expect((await print(source)).pages()).toEqual([
    ['1. One', '2. Two', '• Inner', 'Term', 'Meaning 2 [1]', '[1] A Book', 'v1.2', '1'],
  ]);
});

test('a long list makes room for its widest number', async () => {
  const pdf = await print(paragraphs(times(100, () => '\\n Step')));
  expect(pdf.word('Step').left - pdf.word('100.').right).toBeGreaterThan(3);
});

test('a term stays on the page of its definition', async () => {
  const pages = (
    await print(paragraphs(times(120, (at) => [`\\dt Term`, `\\dd ${prose(3 + ((at * 7) % 30))}`]).flat()))
  ).pages();
  expect(pages.length).toBeGreaterThan(5);
  expect(pages.map((lines) => lines.at(-2))).not.toContain('Term');
});

test('an empty document is one page', async () => {
  expect((await print('')).pages()).toEqual([['1']]);
});

test('whatever the page and the indents, every word is printed and none runs off the paper', async () => {
  const nested = (depth: number): string =>
    depth ? `\\b in\n\n\\lcont{\n\\quote{\n${nested(depth - 1)}\n}\n}` : 'QQ';
  const source = paragraphs(
    `\\title ${prose(12)} QQ`,
    `\\C{a} ${prose(20)} QQ`,
    times(8, (at) => `\\S${at}{s${at}} ${prose(9)} \\i{${prose(9, at)}}`),
    nested(12),
    `\\c ${prose(40)} QQ`,
    `\\note{\n${prose(30)} QQ\n}`,
    `\\table{\n\\th a \\| b \\| c\n\n\\tr ${prose(60)} \\| ${'w'.repeat(90)} \\| QQ\n}`,
  );
  const ranges = {
    'page-width': [220, 700],
    'page-height': [260, 900],
    'left-margin': [0, 70],
    'right-margin': [0, 70],
    'top-margin': [0, 70],
    'bottom-margin': [0, 70],
    'base-font-size': [6, 22],
    'quote-indent': [0, 70],
    'sect-num-left-space': [0, 70],
    'contents-indent-step': [0, 70],
  };
  const settings = fc.record(
    Object.fromEntries(
      Object.entries(ranges).map(([key, [min, max]]) => [`paper-${key}`, fc.integer({ min, max })]),
    ),
  );
  const property = fc.asyncProperty(settings, async (values) => {
    const overrides = [
      ...Object.entries(values).map(([key, value]) => [key, `${value}`]),
      ['paper-running-headers', 'no'],
    ];
    const pdf = await print(source, { overrides });
    expect(pdf.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(pdf.text().match(/Q/g)).toHaveLength(14);
    const [width, height] = [values['paper-page-width']! + 0.1, values['paper-page-height']! + 0.1];
    expect(
      pdf.words.filter(
        (word) => word.left < -0.1 || word.top < -0.1 || word.right > width || word.bottom > height,
      ),
    ).toEqual([]);
  });
  await fc.assert(property, { seed: 4, numRuns: 12, endOnFailure: true });
});
