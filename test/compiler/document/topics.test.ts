import { expect, test } from 'vitest';
import { compileText, places } from '../../support/compile';

test('a section may have several names, and only the numbers that it is given', () => {
  const { document, diagnostics } = compileText(
    '\\C{a} A\n\n\\cfg{topic-id}{IDH_FILL}{0x10}\n\\cfg{winhelp-topic}{a.fill}\n\n\\H{b} B\n\n\\cfg{topic-id}{IDH_POUR}',
  );
  expect(diagnostics).toEqual([]);
  expect(document.topics.map(({ name, number, section }) => [name, number, section?.keyword])).toEqual([
    ['IDH_FILL', 16, 'a'],
    ['a.fill', undefined, 'a'],
    ['IDH_POUR', undefined, 'b'],
  ]);
});

test.each([
  ['{topic-id}{idh_a}', '7:1 topic-clash'],
  ['{winhelp-topic}{IDH_A}', '7:1 topic-clash'],
  ['{topic-id}{IDH_B}{1}', '7:1 topic-clash'],
  ['{topic-id}{two words}', '7:16 bad-topic'],
  ['{topic-id}{IDH_B}{-1}', '7:23 bad-topic'],
  ['{topic-id}{IDH_B}{4294967296}', '7:23 bad-topic'],
])('%s is an error', (braces, problem) => {
  const source = `\\C{a} A\n\n\\cfg{topic-id}{IDH_A}{1}\n\n\\C{b} B\n\n\\cfg${braces}`;
  expect(places(compileText(source).diagnostics)).toEqual([`a.but:${problem}`]);
});
