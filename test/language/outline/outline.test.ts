import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../../main/compiler/document/plain-text';
import { family } from '../../../main/language/outline/extent';
import { demote, promote } from '../../../main/language/outline/levels';
import { moveSection, type Placement } from '../../../main/language/outline/move';
import { outline, sectionWithId } from '../../../main/language/outline/outline';
import { sectionAt } from '../../../main/language/places';
import { inMemory, type Texts } from '../in-memory';

const file = (...paragraphs: string[]) => `${paragraphs.join('\n\n')}\n`;

function moved(fixture: string | Texts, id: string, placement: Placement, target: string) {
  const { document, after } = inMemory(fixture);
  return after(
    moveSection(document, sectionWithId(document, id), sectionWithId(document, target), placement),
  );
}

function shifted(shift: typeof promote, fixture: string) {
  const { document, at, after } = inMemory(fixture);
  return after(shift(document, sectionAt(document, at)!));
}

test('the outline is numbered, and every row has an id of its own', () => {
  const rows = outline(
    inMemory(file('\\C{a} \\e{One}', '\\H{a} Two', '\\A{c} Three', '\\U Notes', '\\U Notes')).document,
  );
  expect(rows.map(({ level, number, text }) => `${level} ${number} ${text}`)).toEqual([
    '1 1 One',
    '2 1.1 Two',
    '1 A Three',
    '1  Notes',
    '1  Notes',
  ]);
  expect(new Set(rows.map(({ id }) => id)).size).toBe(5);
});

test('the section at the cursor may have started in an earlier file', () => {
  const { document, at } = inMemory({
    'a.but': file('\\C{a} A', '\\H{b} B'),
    'b.but': file('More‸.', '\\H{c} C'),
  });
  expect(sectionAt(document, at)?.keyword).toBe('b');
});

test('a section moves with its children, comments and local directives', () => {
  const own = ['\\# About B.', '\\H{b} B', '\\cfg{winhelp-topic}{b}', '\\# About C.', '\\S{c} C', 'Text.'];
  const other = ['\\# About D.', '\\H{d} D', 'End.', '\\# More to come.'];
  expect(moved(file('\\C{a} A', ...own, ...other), 'b', 'after', 'd')).toBe(
    file('\\C{a} A', ...other, ...own),
  );
  expect(moved(file('\\C{a} A', ...other, ...own), 'b', 'before', 'd')).toContain(file(...own, other[0]));
});

test('a section moved to another file takes the level of its new place', () => {
  const files = {
    'a.but': file('\\C{a} A', '\\H{b} B', '\\S{c} C'),
    'b.but': file('\\C{d} D', '\\H{e} E', '\\IM{x} x'),
    'c.but': file('\\A{f} F \\i{x}'),
  };
  expect(moved(files, 'b', 'inside', 'e')).toMatchObject({
    'a.but': file('\\C{a} A'),
    'b.but': file('\\C{d} D', '\\H{e} E', '\\S{b} B', '\\S2{c} C', '\\IM{x} x'),
  });
  expect(moved(files, 'b', 'before', 'f')['c.but']).toBe(file('\\A{b} B', '\\H{c} C', '\\A{f} F \\i{x}'));
});

test('a section that runs through several files is gathered up, and their settings stay', () => {
  const files = {
    'a.but': file('\\C{a} A', '\\C{b} B'),
    'b.but': file('\\cfg{chapter}{Part}', '\\H{c} C'),
    'c.but': file('More.', '\\C{d} D'),
  };
  expect(moved(files, 'b', 'before', 'a')).toEqual({
    'a.but': file('\\C{b} B', '\\H{c} C', 'More.', '\\C{a} A'),
    'b.but': file('\\cfg{chapter}{Part}'),
    'c.but': file('\\C{d} D'),
  });
});

test('a move to where the section already is changes only its level', () => {
  expect(moved(file('\\C{a} A', '\\H{b} B', '\\C{c} C'), 'b', 'after', 'a')).toBe(
    file('\\C{a} A', '\\C{b} B', '\\C{c} C'),
  );
});

test('a move into itself, or one that would use a macro before it is defined, is refused', () => {
  const source = file('\\C{a} A', '\\define{m} M', '\\H{x} X', '\\C{b} B \\m');
  expect(() => moved(source, 'a', 'inside', 'x')).toThrow('into itself');
  expect(() => moved(source, 'b', 'before', 'a')).toThrow('use of \\m before its \\define');
  expect(() => moved(source, 'a', 'after', 'b')).toThrow('use of \\m before its \\define');
});

test('a move is refused if a macro would be used before one that it calls', () => {
  const source = file(
    '\\define{outer} \\inner',
    '\\C{a} A',
    '\\define{inner} I',
    '\\H{x} X',
    '\\C{b} B \\outer',
  );
  expect(() => moved(source, 'b', 'before', 'a')).toThrow('use of \\inner before its \\define');
});

test('a move is refused if a macro would take the place of a command', () => {
  const source = file('\\C{a} A', '\\rule', '\\C{b} B', '\\define{rule} law', 'Text.');
  expect(() => moved(source, 'b', 'before', 'a')).toThrow('would change the text');
});

test('settings of the whole document, and the notice that opens a file, stay where they are', () => {
  const [notice, first, second] = [
    '\\# Copyright 2024.',
    '\\cfg{chapter}{Part}',
    '\\# Why.\n\n\\cfg{chapter}{Book}',
  ];
  expect(moved(file(notice, '\\C{a} A', first, 'One.', '\\C{b} B', second, 'Two.'), 'b', 'before', 'a')).toBe(
    file(notice, '\\C{b} B', 'Two.', '\\C{a} A', first, 'One.', second),
  );
});

test('a picture keeps its file when its section moves to another folder', () => {
  const files = { 'a.but': file('\\C{a} A', '\\image{art/x.png}{X}'), 'part/b.but': file('\\C{b} B') };
  expect(moved(files, 'a', 'after', 'b')['part/b.but']).toContain('\\image{../art/x.png}{X}');
});

test('promoting and demoting take the children along', () => {
  expect(shifted(promote, file('\\A{a} A', '\\H{b} B‸', '\\S{c}{Question} C'))).toBe(
    file('\\A{a} A', '\\A{b} B', '\\H{c}{Question} C'),
  );
  expect(shifted(demote, file('\\C{a} A', '\\C{b} B‸', '\\H{c} C', '\\S{d} D'))).toBe(
    file('\\C{a} A', '\\H{b} B', '\\S{c} C', '\\S2{d} D'),
  );
});

test('an unnumbered chapter is given a keyword when it is demoted', () => {
  expect(shifted(demote, file('\\C{last-words} A', '\\U Last words‸'))).toBe(
    file('\\C{last-words} A', '\\H{last-words-2} Last words'),
  );
});

test('a chapter cannot be promoted, nor a first child demoted', () => {
  expect(() => shifted(promote, '\\C{a} A‸')).toThrow('cannot be promoted');
  expect(() => shifted(demote, file('\\C{a} A', '\\H{b} B‸'))).toThrow('no section before');
});

test('any move puts the section where it was asked to, and every section keeps its text', () => {
  const part = fc.record({
    depth: fc.integer({ min: 1, max: 3 }),
    breakBefore: fc.boolean(),
    breakWithin: fc.boolean(),
    ending: fc.constantFrom('', '\n', '\n\n'),
  });
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 2, maxLength: 8 }),
      fc.nat(),
      fc.nat(),
      fc.constantFrom<Placement>('before', 'inside', 'after'),
      (parts, from, to, placement) => {
        const texts = [''];
        let depth = 0;
        parts.forEach((each, number) => {
          const add = (text: string, newFile: boolean) =>
            newFile
              ? texts.push(text + each.ending)
              : (texts[texts.length - 1] += `\n\n${text}${each.ending}`);
          depth = Math.min(each.depth, depth + 1);
          add(`\\${'CHS'[depth - 1]}{k${number}} Title`, each.breakBefore);
          add(`Body k${number}`, each.breakWithin);
        });
        const files = Object.fromEntries(texts.map((text, number) => [`${number}.but`, text]));
        const [id, targetId] = [`k${from % parts.length}`, `k${to % parts.length}`];
        const ids = family(sectionWithId(inMemory(files).document, id)).map(({ keyword }) => keyword);
        fc.pre(!ids.includes(targetId));

        const { document, diagnostics } = inMemory(moved(files, id, placement, targetId));
        const [section, target] = [sectionWithId(document, id), sectionWithId(document, targetId)];
        const siblings = section.parent?.children ?? document.chapters;
        expect(diagnostics).toEqual([]);
        expect(family(section).map(({ keyword }) => keyword)).toEqual(ids);
        if (placement === 'inside') expect(target.children.at(-1)?.keyword).toBe(id);
        else
          expect(siblings[siblings.indexOf(section) + (placement === 'before' ? 1 : -1)]?.keyword).toBe(
            targetId,
          );
        expect(document.sections).toHaveLength(parts.length);
        for (const { blocks, keyword } of document.sections) {
          expect(blocks.map((block: any) => plainText(block.inlines, document))).toEqual([`Body ${keyword}`]);
        }
      },
    ),
    { seed: 1907, numRuns: 300 },
  );
});
