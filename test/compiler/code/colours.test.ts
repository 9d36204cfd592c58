import { expect, test } from 'vitest';
import { loadCodeColours } from '../../../main/compiler/code/colours';
import { LANGUAGES } from '../../../main/compiler/code/languages';
import { ROLE_STYLES } from '../../../main/compiler/code/roles';
import { findAll } from '../../../main/compiler/document/walk';
import { compileText, places } from '../../support/compile';

async function coloursOf(source: string) {
  const { document } = compileText(source);
  const colours = await loadCodeColours(document);
  return findAll('code', document.sequence).map(colours);
}

test('colours run across lines, and keep the styles of a \\e line', async () => {
  const [lines] = await coloursOf('\\listing{C}\n\\c return 1; /* a\n\\e    bbbbb\n\\c b */');
  expect(
    lines.map((runs) => runs.map(({ text, role, style }) => `${text}|${role ?? ''}|${style[0]}`)),
  ).toEqual([
    ['ret|keyword|p', 'urn|keyword|b', ' ||b', '1|number|b', '; ||p', '/* a|comment|p'],
    ['b */|comment|p'],
  ]);
});

test('every language loads, and leaves the text as it was', async () => {
  const code = ['if (a < "b & 茶") { # 12', '', '  \\e{x} // <b>'];
  const names = Object.keys(LANGUAGES);
  const all = await coloursOf(
    names.map((name) => `\\listing{${name}}\n\\c ${code.join('\n\\c ')}`).join('\n\n'),
  );
  expect(all.map((lines) => lines.map((runs) => runs.map(({ text }) => text).join('')))).toEqual(
    names.map(() => code),
  );
});

test('an unknown language is a warning, with the nearest one', () => {
  const { diagnostics } = compileText('\\listing{pyton}\n\\c pass');
  expect([places(diagnostics), diagnostics[0].hint]).toEqual([
    ['a.but:1:10 unknown-code-language'],
    'Did you mean "python"?',
  ]);
});

test.each(Object.entries(ROLE_STYLES))('%s is readable on light and dark grey', (_, { light, dark }) => {
  const luminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const value = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  expect(luminance('#e8e8e8') / luminance(light)).toBeGreaterThan(4.5);
  expect(luminance(dark) / luminance('#333333')).toBeGreaterThan(4.5);
});
