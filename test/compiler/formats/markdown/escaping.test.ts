import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../../../support/compile';
import { withoutEntities } from '../../../support/web-pages';
import { cmark } from './cmark';

const TRAPS = [
  ...'\\`*_{}[]()<>#+-=.!|~&$:;"\'^/aZ1é冷',
  ...[
    '**',
    '__',
    '```',
    '~~',
    '---',
    '===',
    '1.',
    '2)',
    '[ ]',
    '[x]',
    '[^1]',
    '[a]: b',
    ']:',
    '![',
    '](',
    '\\|',
  ],
  ...[
    '&amp;',
    '&#65;',
    '<b>',
    '<!--',
    '</pre>',
    'www.example.org',
    'http://example.org/a_b_*',
    'a b',
    '- a',
    '# a',
    'a #',
  ],
];
const COMMANDS = { em: '\\e', strong: '\\s', code: '\\c', a: '\\W{https://example.org/(a|b)?c=`d`&amp;}' };
type Tree = string | { tag: keyof typeof COMMANDS; children: Tree[] };

const words = fc
  .array(fc.constantFrom(...TRAPS), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));
const { trees } = fc.letrec<{ trees: Tree[]; tree: Tree }>((tie) => ({
  trees: fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
  tree: fc.oneof(
    { maxDepth: 3 },
    words,
    words.map((text) => `x ${text} x`),
    fc.tuple(words, words).map((pair) => pair.join(' ')),
    fc.record({ tag: fc.constantFrom('em', 'strong', 'code', 'a'), children: tie('trees') }),
    fc.record({ tag: fc.constantFrom('em', 'strong', 'code'), children: tie('trees') }),
  ),
}));

/** Top-level neighbours are sometimes spaced apart, since that is where asterisks are used. */
const paragraphs = fc
  .tuple(trees, fc.boolean())
  .map(([all, spaced]) => (spaced ? all.flatMap((tree) => [' ', tree]).slice(1) : all));

function source(tree: Tree, inLink = false): string {
  if (typeof tree === 'string') return tree.replace(/[\\{}]/g, '\\$&');
  const inner = tree.children.map((child) => source(child, inLink || tree.tag === 'a')).join('');
  return inLink && tree.tag === 'a' ? inner : `${COMMANDS[tree.tag]}{${inner}}`;
}

/** Each character, with the tags that it stands in. */
function meant(tree: Tree, tags: string[] = []): string[] {
  if (typeof tree !== 'string') return tree.children.flatMap((child) => meant(child, [...tags, tree.tag]));
  return [...tree].map((character) => `${character} ${[...new Set(tags)].sort()}`);
}

function parsed(html: string): string[] {
  const tags: string[] = [];
  return html
    .replaceAll('<span>:</span>', ':')
    .split(/(<[^>]*>)/)
    .flatMap((token) => {
      const [, closing, tag] = /^<(\/?)(\w*)/.exec(token) ?? [];
      if (tag === undefined) return meant(withoutEntities(token), tags);
      if (closing) expect(tags.pop()).toBe(tag);
      else tags.push(tag);
      return [];
    });
}

const PLACES = {
  paragraph: [(text) => text, /^<p>(.*)<\/p>$/],
  heading: [(text) => `\\title ${text}`, /^<h1>(.*)<\/h1>$/],
  'list item': [(text) => `\\b ${text}`, /^<li>(.*)<\/li>$/],
  'table cell': [(text) => `\\table{\n\\th ${text}\n}`, /^<th>(.*)<\/th>$/],
} satisfies Record<string, [(text: string) => string, RegExp]>;

test.each(Object.keys(PLACES))('text stays text, and keeps its styles, in a %s', async (place) => {
  const [wrap, pattern] = PLACES[place];
  const samples = fc.sample(paragraphs, { seed: 8, numRuns: Number(process.env.PLAICE_SEEDS ?? 500) });
  const sources = samples.map((sample) => sample.map((tree) => source(tree)).join(''));
  const { text, diagnostics } = await render('markdown', sources.map(wrap).join('\n\n'));
  expect(diagnostics).toEqual([]);
  const found = cmark(text)
    .split('\n')
    .flatMap((line) => pattern.exec(line)?.[1] ?? []);
  samples.forEach((sample, at) => {
    expect(parsed(found[at] ?? ''), sources[at]).toEqual(sample.flatMap((tree) => meant(tree)));
  });
});

test('code paragraphs keep every line, however deep they stand', async () => {
  const line = fc
    .tuple(fc.constantFrom('', '    ', '\t'), fc.oneof(words, fc.constant('')))
    .map((parts) => parts.join(''));
  const blocks = fc.sample(fc.array(line, { minLength: 1, maxLength: 4 }), { seed: 8, numRuns: 200 });
  const code = blocks.map((lines, at) =>
    lines.map((text) => `\\c ${text}${at % 2 ? '\n\\e b' : ''}`).join('\n'),
  );
  const { text } = await render('markdown', `\\b a\n\n\\lcont{\n\\quote{\n${code.join('\n\n')}\n\n}\n}`);
  const found = [...cmark(text).matchAll(/<pre>(?:<code>|\n)(.*?)\n(?:<\/code>)?<\/pre>/gs)];
  expect(found.map(([, html]) => withoutEntities(html.replace(/<\/?b>/g, '')))).toEqual(
    blocks.map((lines) => lines.join('\n')),
  );
});
