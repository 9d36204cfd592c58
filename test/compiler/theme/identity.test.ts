import { expect, test } from 'vitest';
import { Reporter } from '../../../main/compiler/diagnostics/diagnostic';
import { readIdentity } from '../../../main/compiler/theme/identity';
import { compileText, places } from '../../support/compile';

const files = {
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>',
  'notes.txt': 'Tea',
};

function identityOf(source: string) {
  const { document, host } = compileText(source, { files });
  return readIdentity(document.settings, host, new Reporter());
}

test('a document that says nothing is classic, with nothing of its own', () => {
  expect(identityOf('')).toMatchObject({
    theme: 'classic',
    hasOwnAccent: false,
    authors: [],
    logo: undefined,
  });
});

test('an accent wins over the theme’s, in three digits or six', () => {
  expect(identityOf('\\cfg{accent}{#73C}\n\\cfg{theme}{Book}').light.brand).toBe('#7733cc');
});

test('a logo can run no script', () => {
  const { bytes } = identityOf('\\cfg{logo}{logo.svg}').logo!;
  expect(Buffer.from(bytes).toString()).toMatch(/^(?!.*alert).*<svg/s);
});

test.each([
  ['\\cfg{theme}{modrn}', 'a.but:1:13 bad-directive-value'],
  ['\\cfg{accent}{purple}', 'a.but:1:14 bad-directive-value'],
  ['\\cfg{accent}{#12345}', 'a.but:1:14 bad-directive-value'],
  ['\\cfg{logo}{none.png}', 'a.but:1:12 bad-picture'],
  ['\\cfg{logo}{notes.txt}', 'a.but:1:12 bad-picture'],
])('%s is an error at its value', (source, place) => {
  const { diagnostics } = compileText(source, { files });
  expect(places(diagnostics.filter(({ severity }) => severity === 'error'))).toEqual([place]);
});
