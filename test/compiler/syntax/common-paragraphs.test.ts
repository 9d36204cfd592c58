import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SourceFile } from '../../../main/compiler/source/source-file';
import { commonParagraphs } from '../../../main/compiler/syntax/common-paragraphs';
import { NO_MACROS } from '../../../main/compiler/syntax/macro-scope';
import { parseFile } from '../../../main/compiler/syntax/parse-file';
import { generateDocument } from '../../support/generate-document';
import { mutateDocument } from '../../support/mutate-document';

const CLOCK = { date: new Date(0), utc: true };
const noShortCut = () => () => false;

function parse(text, shortCut) {
  const cost = { expansions: 0, characters: 0 };
  const { parsed } = parseFile(new SourceFile('a.but', text), NO_MACROS, cost, CLOCK, shortCut);
  return JSON.stringify(parsed, (key, value) => (key === 'file' ? value.name : value), 1);
}

function expectSameParse(text) {
  expect(parse(text, commonParagraphs)).toBe(parse(text, noShortCut));
}

/** How many paragraphs the short cut reads. */
function countCommon(text) {
  let count = 0;
  parse(text, (tokens, findings, blocks) => {
    const read = commonParagraphs(tokens, findings, blocks);
    return () => {
      const before = blocks.paragraphs.length;
      const any = read();
      count += blocks.paragraphs.length - before;
      return any;
    };
  });
  return count;
}

const oneOf = (list) => fc.constantFrom(...list.split('|'));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const several = (part, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((each) => each.join(''));
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 12 }, rare);

const WORDS = oneOf('tea|Pot|a-b|two words| | |\n|  |\t| \n |\\-|\\_|\\\\|\\{|\\}|\\u20ac');
const ODDITIES = oneOf(
  '{|}|\\|\n\n|é|\0|\\.|\\m|\\u0000|\\ud83d\\ude00|\\uE9|\\#{c}|\\date|\\IM|\\IM{a}|\\b|\\e{}|\\ee|\\k{}|\\W{}|\\k{a  b}',
);
const OPENERS = oneOf(
  '\\e|\\s|\\c|\\cw|\\cq|\\q|\\i|\\ii|\\I|\\i\\c|\\ii\\e|\\I\\cw|\\i\\cq|\\k|\\K|\\W{a:b}|\\W{a b}\\cw|\\W{data:x}|\\u00e9',
);
const { text } = fc.letrec((tie) => ({
  group: joined(OPENERS, fc.constant('{'), tie('text'), fc.constant('}')),
  text: several(fc.oneof({ maxDepth: 3 }, mostly(WORDS, ODDITIES), WORDS, tie('group')), 4),
}));
const STARTS = mostly(
  oneOf(
    '|||\\b |\\n\n|\\dt |\\dd |\\C{a} |\\A{b} |\\H{c d} |\\S{e} |\\S3{f} |\\IM{a} |\\IM{a}{b} |\\IM{\\-a \\{}|\\c |\\c\n',
  ),
  oneOf(
    '\\b|\\b  |\\n{k} |\\H |\\H{} |\\H{a}{é} |\\H{ a }{}{c}|\\IM{} |\\U |\\c|\\c\t|\\e |\\title |\\quote{|\\lcont{\n|\\table{|' +
      '\\define{m} |\\define{e} |\\define{b} |\\define{IM} |\\define{-} ',
  ),
);
const ENDS = mostly(oneOf('\n\n|\n\n|\n|\n \t\n\n'), oneOf('| |}|\n}\n|\n\n}\n\n'));

test('the short cut gives exactly what the general readers give', () => {
  const document = several(joined(STARTS, text, ENDS), 5);
  fc.assert(fc.property(document, expectSameParse), { seed: 1, numRuns: 5000 });
});

test('it does so for whole manuals, sound or damaged', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const files = [...Object.entries(generateDocument(seed)), ...Object.entries(mutateDocument(seed))];
    for (const [name, bytes] of files) if (name.endsWith('.but')) expectSameParse(bytes.toString());
  }
});

test.each([
  ['Words,  \\e{styled \\q{and quoted}},\n\\cq{x\\-y} \\\\ \\k{a}.\n', 1],
  ['\\C{a} Title\n\n\\S2{b} \\i\\c{code}\n\n\\b \\ii{Item}\n\n\\dd \\W{http://a.example}\\cw{b}', 4],
  ['\\IM{a}{b} One\n\\IM{c} Two\n', 2],
  ['\\c a {\n\\c\n\\c  b\n\n\\S{}{Question}\\u20ac{EUR}\n\n\\IM{\\-v} v', 3],
  ['\\quote{\nInside\n}\n\nAfter', 2],
  ['A \\date.\n\nCommon again.\n\n\\e{unclosed', 1],
])('it reads the common paragraphs of %j', (source, count) => {
  expect(countCommon(source)).toBe(count);
});
