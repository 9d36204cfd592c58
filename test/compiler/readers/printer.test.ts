import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { fitBlocks } from '../../../main/compiler/readers/print/fit-blocks';
import { mendLevels } from '../../../main/compiler/readers/outline';
import { layOutProject } from '../../../main/compiler/readers/project';
import { address, isMark, loss, paragraph, text } from '../../../main/compiler/readers/tree';
import { compileText } from '../../support/compile';

const origin = { file: 'in.md', line: 7 };
const bytes = PNG.sync.write(new PNG({ width: 1, height: 1 }));

function printAndCompile(blocks: any[]) {
  const { files, project, report } = layOutProject([{ blocks }]);
  const all = Object.fromEntries(files);
  const sources = Object.fromEntries(project.documents[0]!.sources.map((name) => [name, all[name]!]));
  return { ...compileText(sources, { files: all }), sources, report };
}

const node = (kind: string, fields: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record(fields).map((values): any => ({ kind, origin, ...values }));
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
const PIECES = [
  ' ',
  '\n',
  '\n\n',
  '\t',
  '\\',
  '{',
  '}',
  '\\c ',
  '\\#',
  '|',
  '\xa0',
  '\u2011',
  'é',
  '𝄞',
  '\0',
  '\r',
];
const words = fc
  .array(fc.constantFrom(...PIECES, 'word', 'a', 'of some length, to be wrapped'), { maxLength: 6 })
  .map((parts) => parts.join(''));
const mark = fc.constantFrom(loss(origin, 'lost'), { kind: 'anchor', address: address('in.md', 'x') });

const { block } = fc.letrec<{ inline: any; block: any }>((tie) => {
  const inlines = few(tie('inline'));
  const blocks = few(tie('block'));
  const cell = fc.record({ blocks, columnSpan: fc.constantFrom(1, 1, 2), rowSpan: fc.constantFrom(1, 1, 2) });
  const run = fc.record({ text: words, style: fc.constantFrom('plain', 'bold', 'italic') });
  return {
    inline: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'inline' },
      { arbitrary: node('text', { text: words }), weight: 5 },
      node('styled', {
        style: fc.constantFrom('emphasis', 'strong', 'code', 'weakCode', 'key', 'menu'),
        children: inlines,
      }),
      node('link', { url: fc.constant('https://example.com/a'), children: inlines }),
      node('image', { name: fc.constant('a.png'), bytes: fc.constant(bytes), description: words }),
      node('footnote', { blocks: few(node('paragraph', { inlines })) }),
      node('indexTerm', { term: fc.constantFrom('word', 'a {b}') }),
      node('lineBreak'),
      mark,
    ),
    block: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'block' },
      { arbitrary: node('paragraph', { inlines }), weight: 4 },
      node('heading', { level: fc.integer({ min: 1, max: 6 }), inlines }),
      node('code', { runs: few(run), language: fc.constantFrom(undefined, 'c', 'klingon') }),
      node('list', { start: fc.constantFrom(undefined, 1, 2), items: few(blocks) }),
      node('descriptions', { entries: few(fc.record({ term: inlines, blocks })) }),
      node('aside', { type: fc.constantFrom('quote', 'note', 'tip', 'warning'), blocks }),
      node('table', { rows: few(fc.record({ header: fc.boolean(), cells: few(cell) })) }),
      node('captioned', { blocks, caption: inlines }),
      node('rule'),
      mark,
    ),
  };
});

// Both trees are written in one notation, to be compared. The first argument tells them apart where they differ.
const tag = (name: string, content: string) => `<${name}>${content}</>`;
const hard = (words: string) => words.replaceAll('\xa0', ' ').replaceAll('\u2011', '-');
const showText = (inlines: readonly any[]): string => inlines.map(showInline).join('');

function showInline(node: any): string {
  if (isMark(node)) return '';
  if (node.kind === 'text' || node.kind === 'literal') return hard(node.text);
  if (node.kind === 'image') return tag('image', hard(node.description));
  if (node.kind === 'indexTerm') return tag('index', node.term ?? node.tag.text);
  return tag(node.style ?? node.url ?? node.kind, showText(node.children ?? node.blocks?.[0].inlines ?? []));
}

function showCode(language: string | undefined, runs: any[]): string {
  const styled = runs.map(({ text, style }) => text.replace(/\S/gu, `${style[0]}$&`)).join('');
  return tag(`code ${language}`, styled.replace(/[^\S\n]+$/gm, '').replace(/^\n+|\n+$/g, ''));
}

const showParagraph = (inlines: readonly any[]) =>
  showText(inlines).trim() ? tag('p', showText(inlines)) : '';

function showFitted(blocks: readonly any[]): string {
  const show = (block: any): string => {
    if (isMark(block)) return '';
    if (block.kind === 'heading') return tag(`h${block.level}`, showText(block.inlines));
    if (block.kind === 'paragraph') return showParagraph(block.inlines);
    if (block.kind === 'code') return showCode(block.language, block.runs);
    if (block.kind === 'captioned') return showFitted(block.blocks) + tag('caption', showText(block.caption));
    if (block.kind === 'list')
      return tag(
        'list',
        block.items.map((item: any) => tag(block.start ? 'number' : 'bullet', showFitted(item))).join(''),
      );
    if (block.kind === 'descriptions') {
      const entry = ({ term, blocks }: any) =>
        tag('term', showParagraph(term)) +
        (blocks.every(isMark) ? '' : tag('definition', showFitted(blocks)));
      return tag('list', block.entries.map(entry).join(''));
    }
    if (block.kind === 'table') return showRows(block.rows, (cell) => showFitted(cell.blocks));
    return tag(block.type ?? block.kind, showFitted(block.blocks ?? []));
  };
  return blocks.map(show).join('');
}

const showRows = (rows: any[], show: (cell: any) => string) =>
  tag(
    'table',
    rows
      .map(({ header, cells }) =>
        tag(`row ${header}`, cells.map((cell: any) => tag('cell', show(cell))).join('')),
      )
      .join(''),
  );

function showParsed(blocks: readonly any[]): string {
  const show = (block: any): string => {
    if (block.kind === 'section')
      return tag(`h${block.depth}`, showText(block.title)) + showParsed([...block.blocks, ...block.children]);
    if (block.kind === 'prose') return showParagraph(block.inlines);
    if (block.kind === 'figure') return showParagraph([block.image]);
    if (block.kind === 'code')
      return showCode(
        block.listing?.language.text,
        block.lines.flatMap(({ runs }: any) => [...runs, { text: '\n', style: 'plain' }]),
      );
    if (block.kind === 'captioned')
      return show(block.block) + tag('caption', showText(block.caption.inlines));
    if (block.kind === 'list') return tag('list', showParsed(block.items));
    if (block.kind === 'listItem')
      return tag(block.type, showParagraph(block.inlines) + showParsed(block.continuation ?? []));
    if (block.kind === 'table')
      return showRows(block.rows, (cell) => showParagraph(cell.inlines) + showParsed(cell.blocks));
    return tag(block.type ?? block.kind, showParsed(block.blocks ?? []));
  };
  return blocks.map(show).join('');
}

test('printing any document and parsing it again gives the same document', () => {
  const property = fc.property(fc.array(block, { maxLength: 6 }), (blocks) => {
    const { document, diagnostics } = printAndCompile(blocks);
    expect(diagnostics.map(({ message }) => message)).toEqual([]);
    const fitted = mendLevels(fitBlocks(blocks, (image) => image));
    expect(showParsed([...document.preamble.blocks, ...document.chapters])).toBe(showFitted(fitted));
  });
  fc.assert(property, { seed: 22, numRuns: Number(process.env.PLAICE_RUNS ?? 400) });
});

test('fitting a document to the markup keeps every letter', () => {
  const letters = (tree: unknown) => JSON.stringify(tree).match(/é/g)?.length;
  const property = fc.property(few(block), (blocks) => {
    expect(letters(fitBlocks(blocks, (image) => image))).toBe(letters(blocks));
  });
  fc.assert(property, { seed: 22, numRuns: 300 });
});

const heading = (level: number, title: string, ...more: any[]) => ({
  kind: 'heading',
  level,
  origin,
  inlines: [text(title), ...more],
});
const reference = (id: string, words: string) => ({
  kind: 'reference',
  origin,
  address: address('in.md', id),
  children: [text(words)],
});

test('a chapter is a source, with keywords from anchors or titles and no skipped level', () => {
  const { sources } = printAndCompile([
    heading(2, 'First steps'),
    heading(5, 'Deep', { kind: 'anchor', address: address('in.md', 'own'), name: 'own' }),
    heading(2, 'First steps'),
    paragraph([
      reference('own', 'Section 9.9'),
      text(' and '),
      reference('own', 'this'),
      text(' word'.repeat(14)),
    ]),
  ]);
  expect(sources['first-steps.but']).toBe('\\C{first-steps} First steps\n\n\\H{own} Deep\n');
  expect(sources['first-steps-2.but']).toBe(
    `\\C{first-steps-2} First steps\n\n\\K{own} and \\R{own}{this}${' word'.repeat(9)}\nword word word word word\n`,
  );
});

test('the report gives the place of each loss in both files', () => {
  const { report, sources } = printAndCompile([
    heading(1, 'Café'),
    paragraph([text('See '), reference('gone', 'there')]),
  ]);
  expect(report).toEqual([
    {
      origin,
      source: 'café.but',
      line: 5,
      message: 'a link is plain text, since "#gone" is not in the manual',
    },
  ]);
  expect(String(sources['café.but']).split('\n')[4]).toBe('See there');
});
