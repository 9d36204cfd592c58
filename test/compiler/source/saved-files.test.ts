import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { runPlaice } from '../../support/command';
import { render } from '../../support/compile';
import { runHalibut } from '../../support/halibut';
import { scratchFolder } from '../../support/scratch';

const body = '\\C{a} Café\n\nA “naïve” \\i{price}\nof 2 €.\n\n\\c one é\n\\e bbb\n\\c  two\n\n\\b Last';
const declared = (name: string) => `\\cfg{input-charset}{${name}}\n\n${body}\n`;
const clean = declared('UTF-8');
const expected = runHalibut(['--text=-', '-Ctext-charset:UTF-8', 'a.but'], {
  'a.but': clean,
}).stdout.toString();

test.each([
  ['a byte-order mark', `\ufeff${clean}`],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  ['no directive and no final newline', body],
  ["Notepad's UTF-16", iconv.encode(clean.replaceAll('\n', '\r\n'), 'UTF-16LE', { addBOM: true })],
  ['a Windows code page', iconv.encode(declared('windows-1252'), 'windows-1252')],
  ['a Windows code page and no directive', iconv.encode(body, 'windows-1252')],
])('a file with %s gives the text that Halibut makes of the clean one', async (_, stored) => {
  expect(expected).toContain('“naïve”');
  expect((await render('text', stored, { overrides: [['text-charset', 'UTF-8']] })).text).toBe(expected);
});

test('a charset ends with its file', async () => {
  const first = Buffer.from('\\cfg{input-charset}{KOI8-R}\n\n\xd1\n', 'latin1');
  expect((await render('text', { 'a.but': first, 'b.but': 'é\n' })).text).toMatch(/я\s+é/);
});

test('only a rarer charset loads iconv-lite', () => {
  const spy = `process.on('exit', () => require('fs').writeFileSync(__dirname + '/loaded', Object.keys(require.cache).join()));`;
  const folder = scratchFolder({ 'spy.cjs': spy });
  const loadsIconv = (source: string) => {
    const env = { NODE_OPTIONS: `--require "${join(folder, 'spy.cjs')}"` };
    expect(
      runPlaice(['--text', '--html', '--man', '--winhelp', 'a.but'], { 'a.but': source }, { env }).status,
    ).toBe(0);
    return readFileSync(join(folder, 'loaded'), 'utf8').includes('iconv-lite');
  };
  expect([clean, '\\cfg{input-charset}{KOI8-R}\n\nText.\n'].map(loadsIconv)).toEqual([false, true]);
});
