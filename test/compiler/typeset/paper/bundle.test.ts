import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { runPlaice } from '../../../support/command';
import { INSTALLED, Printed } from '../../../support/paper';

test('the built command can shape, reorder, break and hyphenate text', () => {
  const { status, stderr, files } = runPlaice(['--pdf', 'a.but'], {
    'a.but': `\\cfg{input-charset}{UTF-8}\n\\cfg{paper-hyphenate}{true}\n\nשלום ${'internationalization '.repeat(40)}`,
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(new Printed(files['output.pdf']!).text()).toMatch(/-\n/);
});

test('the built command has the libraries that it loads only on demand', () => {
  const { status, stderr, files } = runPlaice(['--pdf', '--ps', 'f.otf', 'a.but'], {
    'a.but': '\\cfg{paper-base-fonts}{C059-Roman}\n\nKettle \\e{чайник} \\image{p.png}{A dot}',
    'f.otf': readFileSync(`${INSTALLED.openType}/C059-Roman.otf`),
    'p.png': PNG.sync.write(new PNG({ width: 4, height: 4 })),
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(new Printed(files['output.pdf']!).fonts()).toEqual(['C059-Roman*', 'Tinos-Italic*']);
  expect(files['output.ps']!.toString()).toContain('/FlateDecode Picture');
});
