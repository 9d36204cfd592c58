import { expect, test } from 'vitest';
import { BlockWriter } from '../../../../main/compiler/formats/web/blocks';
import { InlineWriter } from '../../../../main/compiler/formats/web/inlines';
import { compileText } from '../../../support/compile';

function preamble(source: string, given = {}) {
  const { document } = compileText(source);
  const options = {
    colours: ({ lines }) => lines.map(({ runs }) => runs),
    notes: 'web' as const,
    idOf: (node) => `at${node.start}`,
    targetHref: ({ node }) => `#at${node.start}`,
    linkHref: ({ url }) => url,
    pictureSource: ({ name }) => ['src', name] as const,
    ...given,
  };
  return new BlockWriter(new InlineWriter(document, options), options).write(document.preamble.blocks);
}

test('styles close at the edges of links, and there is no link within a link', () => {
  expect(preamble('\\e{\\W{u}{a \\k{c}} b}\n\n\\C{c} C')).toContain(
    '<a href="u"><em>a chapter 1</em></a><em> b</em>',
  );
});

test('only the entities and characters of XML are written', () => {
  expect(preamble('a\\_b\\u0001\\ud800')).toContain('a\u00a0b\ufffd\ufffd');
  expect(preamble('\\c a\u0001')).toContain('a\ufffd');
});

test('every definition has a term, and every term a definition', () => {
  expect(preamble('\\dd a\n\n\\dt b')).toMatch(/^<dl><dt><\/dt>\n<dd>.*<dd><\/dd>\n<\/dl>/s);
});

test('a link that is given no address is plain text', () => {
  expect(preamble('\\L{a}{b}', { linkHref: () => undefined })).toBe('<p>\nb\n</p>\n');
});

test('an option typed in several pieces is kept whole, but only in code', () => {
  expect(preamble('\\cfg{keep-options-whole}{true}\n\n-a \\cw{\\-\\-keep-warm}')).toContain(
    '-a <code><span class="option">--keep-warm</span></code>',
  );
});

test('each paragraph-level element can carry its place in the source', () => {
  const attributesOf = ({ start }) => ` data-at="${start}"`;
  const html = preamble('b\n\n\\b c\n\n\\c d\n\n\\rule', { attributesOf });
  const marked = [...html.matchAll(/<(\w+)[^>]* data-at="(\d+)"/g)].map(([, tag, at]) => `${tag} ${at}`);
  expect(marked).toEqual(['p 0', 'li 3', 'pre 9', 'hr 15']);
});
