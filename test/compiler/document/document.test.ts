import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { plainText } from '../../../main/compiler/document/plain-text';
import { compileText, places } from '../../support/compile';
import { showBlocks, showInlines } from '../../support/outline';

const paragraphs = (...each: string[]) => each.join('\n\n');

describe('sections', () => {
  test('are numbered by chapter and appendix, and the count runs through an unnumbered chapter', () => {
    const { document } = compileText(
      paragraphs(
        '\\C{a} A',
        '\\H{b} B',
        '\\S{c}{Question} C',
        '\\U D',
        '\\H{e} E',
        '\\A{f} F',
        '\\H{g} G',
        '\\C{h} H',
      ),
    );
    expect(document.sections.map((section) => plainText(section.label, document))).toEqual([
      'Chapter 1',
      'Section 1.1',
      'Question 1.1.1',
      '',
      'Section 1.2',
      'Appendix A',
      'Section A.1',
      'Chapter 2',
    ]);
    expect(document.chapters.map((chapter) => chapter.children.map((child) => child.keyword))).toEqual([
      ['b'],
      ['e'],
      ['g'],
      [],
    ]);
  });

  test('the appendix after Z is AA', () => {
    const { document } = compileText(paragraphs(...Array.from({ length: 28 }, () => '\\A{} T')));
    expect(document.sections.slice(25).map((section) => section.number)).toEqual(['Z', 'AA', 'AB']);
  });

  test('a reference takes its word from the last directive, with \\k in lower case', () => {
    const source = paragraphs(
      '\\K{a}, \\k{a}, \\k{n}',
      '\\C{a} A',
      '\\n One',
      '\\n{n} Two',
      '\\cfg{chapter}{Book}',
    );
    const { document } = compileText(source, { overrides: [['chapter', 'Part']] });
    expect(showBlocks(document.preamble.blocks, document)).toEqual([
      'ref([Part] [1]), ref([part] [1]), ref([2])',
    ]);
  });

  test('a heading with no title is left out, with a warning', () => {
    const { document, diagnostics } = compileText(paragraphs('\\C{a}', 'Text.'));
    expect([document.sections, places(diagnostics)]).toEqual([[], ['a.but:1:1 dropped-text']]);
  });
});

describe('the bibliography', () => {
  test('shows what is cited, numbered in its own order', () => {
    const { document } = compileText(
      paragraphs(
        '\\k{d} \\k{a}',
        '\\B{a} A',
        '\\B{b} B',
        '\\B{c} C',
        '\\B{d} D',
        '\\nocite{c}',
        '\\BR{c} Own',
      ),
    );
    expect(showBlocks(document.preamble.blocks, document)).toEqual([
      'ref([[2]]) ref([[1]])',
      '[[1]] A',
      'Own C',
      '[[2]] D',
    ]);
  });

  test('a label that cites itself ends', () => {
    const { document } = compileText(paragraphs('\\k{a}', '\\B{a} A', '\\BR{a} see \\k{a}'));
    expect(showBlocks(document.preamble.blocks, document)[0]).toBe('ref(see [a])');
  });
});

describe('the index', () => {
  function index(source: string) {
    const { document } = compileText(source);
    return document.index.entries.map(({ display, places, see }) =>
      [
        showInlines(display, document),
        ...places.map(({ section }) => section?.number ?? 'top'),
        ...see.map(({ also, inlines }) => `${also ? 'also' : 'see'} ${plainText(inlines, document)}`),
      ].join(', '),
    );
  }

  test('sorts by letters alone, then by markup and exact text', () => {
    const terms = '\\I{b}\\I\\c{a3}\\I{\\q{a}}\\I{a-}\\I{A2}\\I{a 5}\\I{a}\\I{-a}\\I{1}';
    expect(index(terms).map((entry) => entry.replace(', top', ''))).toEqual([
      '1',
      '-a',
      'A2',
      'a',
      'a 5',
      'a-',
      'code(a3)',
      'quoted(a)',
      'b',
    ]);
  });

  test('keeps code and drops emphasis', () => {
    expect(index('\\i\\e{pot} \\c{\\i{boil}} \\ii\\cw{LID}')).toEqual([
      'code(boil), top',
      'weakCode(lid), top',
      'pot, top',
    ]);
  });

  test('drops emphasis from \\IM text too, but not from fallback text', () => {
    const source = paragraphs('\\I{a}\\I{b}\\I\\e{\\ue9{z}}', '\\IM{a} \\e{pot}\n\\IM{b} pot');
    expect(index(source)).toEqual(['u(é|emphasis(z)), top', 'pot, top, top']);
  });

  test('\\ii leaves fallback text in its own case', () => {
    expect(index('\\ii{Caf\\ue9{E}}')).toEqual(['cafu(é|E), top']);
  });

  test('a character with fallback text ends the word before it', () => {
    expect(index('\\I{caf\\ue9}\\I{caf\\u2018{x}}')).toEqual(['cafu(‘|x), top', 'cafu(é), top']);
  });

  test('fallback text keeps entries apart, and breaks ties', () => {
    expect(index('\\I{\\ue9{b}}\\I{\\ue9{a}}\\I{\\ue9}')).toEqual([
      'u(é), top',
      'u(é|a), top',
      'u(é|b), top',
    ]);
  });

  test('\\IM merges and repeats, with places in reading order', () => {
    const source = paragraphs(
      '\\C{a} \\i{pots}',
      '\\H{b} B',
      '\\i{pot}',
      '\\C{c} C',
      '\\i{pots}',
      '\\IM{pot}{POTS} teapot\n\\IM{pot} vessel',
    );
    expect(index(source)).toEqual(['teapot, 1, 1.1, 2', 'vessel, 1.1']);
  });

  test('has no place in text that does not show', () => {
    expect(index(paragraphs('\\B{b} \\i{uncited}', '\\versionid \\i{stamp}', '\\i{shown}'))).toEqual([
      'shown, top',
    ]);
  });

  test('"see" makes an entry, and "see also" joins one', () => {
    expect(index(paragraphs('\\i{tea} \\i{water}', '\\see{chai} tea\n\\seealso{Tea} water'))).toEqual([
      'chai, see tea',
      'tea, top, also water',
      'water, top',
    ]);
  });
});

describe('pictures', () => {
  const png = PNG.sync.write(new PNG({ width: 3, height: 2 }));

  test('are found beside their source, and given distinct safe names', () => {
    const files = { 'doc/a b.png': png, 'doc/old/A b.png': Buffer.from(png) };
    const source = {
      'doc/a.but': paragraphs('\\image{a b.png}{A \\e{pot}}', 'See \\G{old/A b.png} \\G{a b.png}'),
    };
    const { document, diagnostics } = compileText(source, { files });
    expect(diagnostics).toEqual([]);
    expect(showBlocks(document.preamble.blocks, document)).toEqual([
      { figure: 'a b.png' },
      'See image(old/A b.png|A b.png) image(a b.png|a b.png)',
    ]);
    expect(
      [...document.pictures.values()].map(({ name, width, height }) => `${name} ${width}x${height}`),
    ).toEqual(['a-b.png 3x2', 'A-b-2.png 3x2', 'a-b.png 3x2']);
  });

  const flipped = Buffer.from(png);
  flipped[png.indexOf('IDAT') + 8]! ^= 0xff;

  test.each([
    [undefined, 'there is no such file'],
    ['BM', 'not PNG, JPEG, GIF, WebP or SVG'],
    [png.subarray(0, -20), 'cut short'],
    [flipped, 'pixels are damaged'],
    [Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 16, 0]), 'damaged or cut short'],
  ])('a bad one is an error that says why (%#)', (content, reason) => {
    const { diagnostics } = compileText('A\n\\image{p.png}{P}', {
      files: content ? { 'p.png': content } : {},
    });
    expect(places(diagnostics)).toEqual(['a.but:2:1 bad-picture']);
    expect(diagnostics[0]!.message).toContain(reason);
  });
});
