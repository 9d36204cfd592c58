import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import PATTERNS from '../../../../main/compiler/typeset/paper/text/hyphenation-patterns.json';
import { paragraphs, print, times } from '../../../support/paper';

/** The text at each position along a line, so that some straddle its end, with few spaces to take up the slack. */
function swept(text: string, language = 'en', hyphenate = 'true') {
  const overrides = [
    ['paper-hyphenate', hyphenate],
    ['language', language],
  ];
  const filler = (count: number) => 'MMMM '.repeat(count);
  const source = paragraphs(times(20, (at) => `${filler(7)}${'I'.repeat(at + 10)} ${text} ${filler(14)}`));
  return print(source, { overrides });
}

/** The distinct beginnings of words that end a line with a hyphen. */
const beginnings = (text: string) => [...new Set(text.match(/\S+(?=-\n)/g))].sort();

test.each([
  [
    'en',
    'internationalization',
    ['in', 'inter', 'interna', 'internation', 'international', 'internationaliza'],
  ],
  ['de-AT', 'Wasserkocherdeckel', ['Was', 'Wasser', 'Wasserko', 'Wasserkocher', 'Wasserkocherde']],
  ['uk', 'температурами', ['те', 'тем', 'темпе', 'темпера', 'температу']],
])('in %s, %s breaks only between syllables', async (language, word, allowed) => {
  const found = beginnings((await swept(word, language)).text());
  expect(found.length).toBeGreaterThan(1);
  expect(allowed).toEqual(expect.arrayContaining(found));
});

test('a hyphenated line reaches the margin, and its word copies whole', async () => {
  const pdf = await swept('internationalization');
  const ends = pdf.words.filter(({ text }) => text.endsWith('-')).map(({ right }) => Math.round(right));
  expect(Math.max(...ends)).toBe(523);
  expect(`${execFileSync('pdftotext', [pdf.path, '-'])}`.match(/internationalization/g)).toHaveLength(20);
});

test.each([
  ['code', '\\c{internationalization}'],
  ['an option', '--internationalization'],
  ['an address', 'internationalization.example.org'],
  ['a name', 'Internationalization'],
])('%s is never hyphenated', async (_, text) => {
  expect(beginnings((await swept(text)).text())).toEqual([]);
});

test('a soft hyphen overrides the patterns for its word', async () => {
  expect(beginnings((await swept('internati\u00adonalization')).text())).toEqual(['internati']);
});

test('nothing is hyphenated if that is turned off, or if the language has no patterns', async () => {
  for (const pdf of [
    await swept('internationalization', 'en', 'false'),
    await swept('internationalization', 'cs'),
  ])
    expect(beginnings(pdf.text())).toEqual([]);
});

test('each set of patterns is credited, and has a permissive licence', () => {
  const notices = readFileSync('dist/fonts/LICENSE.txt', 'utf8').split('Hyphenation patterns for').slice(1);
  expect(notices).toHaveLength(new Set(Object.values(PATTERNS)).size);
  for (const notice of notices)
    expect(notice).toMatch(/Copyright[^]*(MIT|BSD|without royalty|freely distributed)/);
});
