import { expect, test } from 'vitest';
import { findAll } from '../../../main/compiler/document/walk';
import { showsEverything } from '../../../main/compiler/typeset/alternatives';
import { fallbackWords, textOfRun, toRuns } from '../../../main/compiler/typeset/runs';
import { compileText } from '../../support/compile';

const onlyAscii = (text: string) => /^[ -~]*$/.test(text);

function runsOf(source: string, canShow = showsEverything, labels: 'plain' | 'styled' = 'plain') {
  const { document } = compileText(`${source}\n\n\\C{tea} Tea`);
  const runs = toRuns(findAll('prose', document.preamble.blocks)[0]!.inlines, document, canShow, 0, labels);
  return { document, runs, texts: runs.filter((run) => run.kind === 'text') };
}

test('a run lists the styles around it, outermost first and each once', () => {
  const { texts } = runsOf('\\s{a\\e{b\\s{c}}}\\e{\\s{d}}');
  expect(texts.map(({ nesting }) => nesting.join(' '))).toEqual([
    'strong',
    'strong emphasis',
    'strong emphasis',
    'emphasis strong',
  ]);
});

test("a generated label takes the style around it only on request, but a link's own text always does", () => {
  const stylesOf = (source: string, labels?: 'styled') =>
    new Set(runsOf(source, showsEverything, labels).texts.map(({ nesting }) => nesting.join()));
  expect(stylesOf('\\e{\\k{tea}}')).toEqual(new Set(['']));
  expect(stylesOf('\\e{\\k{tea}}', 'styled')).toEqual(new Set(['emphasis']));
  expect(stylesOf('\\e{\\R{tea}{here}}')).toEqual(new Set(['emphasis']));
});

test('the plain text has quotes, labels, and fallbacks where they are needed', () => {
  const plain = (canShow: typeof onlyAscii) =>
    runsOf('\\q{\\i{caf\\u00e9{e}}} in \\k{tea}', canShow)
      .runs.map((run) => textOfRun(run, ['<', '>']))
      .join('');
  expect(plain(showsEverything)).toBe('<café> in chapter 1');
  expect(plain(onlyAscii)).toBe('<cafe> in chapter 1');
});

test('a fallback can be had word by word, in the style of its character', () => {
  const { document, texts } = runsOf('\\e{\\u00bd{one half}}');
  expect(fallbackWords(texts[0]!, document, showsEverything)).toBeUndefined();
  expect(fallbackWords(texts[0]!, document, onlyAscii)).toMatchObject(
    ['one', ' ', 'half'].map((text) => ({ text, nesting: ['emphasis'] })),
  );
});
