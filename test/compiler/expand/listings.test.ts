import { expect, test } from 'vitest';
import { findAll } from '../../../main/compiler/document/walk';
import { compileText, places } from '../../support/compile';

const files = {
  'brew.c':
    'int main() {\r\n\t// tag::boil[]\r\n\tboil();\r\n\t// ANCHOR: wait\r\n\t\twait();\r\n\t// ANCHOR_END: wait\r\n\t// end::boil[]\r\n}\r\n',
  'open.c': '// tag::boil[]\nboil();',
  'logo.bin': 'a\0b',
};

test.each([
  ['', ['int main() {', '    boil();', '        wait();', '}']],
  ['{boil}', ['boil();', '    wait();']],
  ['{wait}', ['wait();']],
])('a listing takes %j of a file, without its marks or its common indent', (region, lines) => {
  const { document, diagnostics } = compileText(`\\listing{c}{brew.c}${region}\n\n\\caption{k} Brewing`, {
    files,
  });
  expect(diagnostics).toEqual([]);
  expect(findAll('code', document.preamble.blocks)[0].lines.map(({ text }) => text)).toEqual(lines);
});

test.each([
  ['{brew.c}{boyl}', '1:21', 'brew.c has no region "boyl"'],
  ['{open.c}{boil}', '1:21', 'the region "boil" never ends in open.c'],
  ['{logo.bin}', '1:1', 'cannot list "logo.bin": it is not text'],
  ['{none.c}', '1:1', 'cannot list "none.c": there is no such file or folder'],
])('%s is an error', (braces, place, message) => {
  const { diagnostics } = compileText(`\\listing{c}${braces}`, { files });
  expect([places(diagnostics), diagnostics[0].message]).toEqual([[`a.but:${place} bad-listing`], message]);
});
