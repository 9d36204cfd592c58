import { expect, test } from 'vitest';
import { commandShapes } from '../../main/language/command-shapes';
import { semanticTokens } from '../../main/language/semantic-tokens';
import { inMemory } from './in-memory';

function tokensOf(source: string) {
  return semanticTokens(inMemory(source).parsed)
    .map(({ start, end, type }) => `${type}«${source.slice(start, end)}»`)
    .join(' ');
}

test.each([
  [
    '\\C{a} The \\e{end}',
    'structure«\\C» argument«a» heading« The » command«\\e» heading«{» emphasis«end» heading«}»',
  ],
  ['\\W{http://a}{b} \\-', 'command«\\W» argument«http://a» escape«\\-»'],
  ['\\s{one\ntwo} \\#{\\e{x}}', 'command«\\s» strong«one» strong«two» comment«\\#{\\e{x}}»'],
  ['\\c a {\n\\c \\e{b}', 'structure«\\c » code«a {» structure«\\c » code«\\e{b}»'],
  ['\\define{note} N\n\n\\note', 'structure«\\define» argument«note» macro«\\note»'],
  ['\\quote{\nx\n}', 'structure«\\quote{» structure«}»'],
  ['\\I\\c{grep}x', 'command«\\I\\c» hidden«grep»'],
  ['\\cfg{chapter}{Part}', 'structure«\\cfg» argument«chapter» argument«Part»'],
])('%j is coloured as the parser reads it', (source, expected) => {
  expect(tokensOf(source)).toBe(expected);
});

test('the shapes of commands say what each pair of braces holds', () => {
  expect(commandShapes()).toMatchObject({
    R: { place: 'inline', groups: ['argument', 'text'] },
    cq: { groups: ['code'] },
    '{': { groups: [] },
    IM: { place: 'paragraph', groups: ['argument'], repeats: true },
    C: { body: 'heading' },
    lcont: { place: 'block' },
  });
});
