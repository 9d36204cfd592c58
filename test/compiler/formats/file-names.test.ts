import { expect, test } from 'vitest';
import { places, render } from '../../support/compile';
import { PNG } from './html/manual';

const BY_KEYWORD = '\\cfg{htmlall-template-filename}{%k.html}\n\n';
const TWINS = `${BY_KEYWORD}\\C{Tea} Black\n\nSee \\k{tea}.\n\n\\C{tea} Green\n`;
const DEVICES = `${BY_KEYWORD}\\C{aux} Spare\n\nSee \\k{CON}.\n\n\\C{CON} Console\n`;

test('HTML pages whose names differ only in case are kept apart, and links follow', async () => {
  const { files, diagnostics } = await render('html', TWINS);
  expect(Object.keys(files)).toEqual(['Contents.html', 'Tea.html', 'tea-2.html']);
  expect(files['Tea.html'].toString()).toContain('See <a href="tea-2.html#C2">');
  expect(places(diagnostics)).toEqual(['a.but:7:1 unportable-name']);
  expect(diagnostics[0].message).toContain("'tea-2.html'");
});

test.each([
  ['the contents page', `${BY_KEYWORD}\\C{contents} A`, 'contents-2.html'],
  ['a name with a final dot', '\\cfg{html-template-filename}{%N}\n\n\\U a\n\n\\U a.', 'a-2.'],
  ['the index page', `${BY_KEYWORD}\\C{indexpage} \\i{A}`, 'IndexPage-2.html'],
])('no HTML page overwrites %s', async (_, source, name) => {
  const { files, diagnostics } = await render('html', source);
  expect(Object.keys(files).at(-1)).toBe(name);
  expect(diagnostics.map(({ code }) => code)).toEqual(['unportable-name']);
});

test('HTML pages of the very same name are numbered as in Halibut, with no warning', async () => {
  const { files, diagnostics } = await render('html', '\\U Tea\n\n\\U Tea\n');
  expect(Object.keys(files)).toEqual(['Contents.html', 'Tea.html', 'Tea-2.html']);
  expect(diagnostics).toEqual([]);
});

test('no HTML page or picture has the name of a Windows device', async () => {
  const source = `${DEVICES}\n\\C{com1.old} Port\n\n\\image{nul.png}{Nothing}\n\n\\C{auxiliary} More`;
  const { files, diagnostics } = await render('html', source, { files: { 'nul.png': PNG } });
  const pages = ['aux_.html', 'CON_.html', 'com1_.old.html', 'auxiliary.html'];
  expect(Object.keys(files)).toEqual(['Contents.html', ...pages, 'nul_.png']);
  expect(files['com1_.old.html'].toString()).toContain('src="nul_.png"');
  expect(places(diagnostics)).toEqual([3, 7, 9, 11].map((line) => `a.but:${line}:1 unportable-name`));
});

test('a CHM file warns of names that differ only in case, and can hold those of devices', async () => {
  expect(places((await render('chm', TWINS)).diagnostics)).toEqual(['a.but:7:1 unportable-name']);
  const { text, diagnostics } = await render('chm', DEVICES);
  expect(text).toContain('/aux.html');
  expect(diagnostics).toEqual([]);
});

test.each([
  [TWINS, ['tea.html', 'tea-2.html'], ['a.but:7:1 unportable-name']],
  [DEVICES, ['aux_.html', 'con_.html'], ['a.but:3:1 unportable-name', 'a.but:7:1 unportable-name']],
])('the site says when a page cannot be named after its keyword', async (source, names, warnings) => {
  const { files, diagnostics } = await render('site', source, { host: { readAsset: () => Buffer.from('') } });
  expect(Object.keys(files).slice(1, 3)).toEqual(names.map((name) => `site/${name}`));
  expect(places(diagnostics)).toEqual(warnings);
});

test.each(['html', 'site', 'markdown'] as const)(
  'the pictures that %s copies stay apart on any file system',
  async (format) => {
    const names = ['Lid.png', 'lid.png', 'aux.png'];
    const { files } = await render(format, names.map((name) => `\\image{${name}}{A}`).join('\n\n'), {
      files: Object.fromEntries(names.map((name, at) => [name, Buffer.concat([PNG, Buffer.of(at)])])),
      host: { readAsset: () => Buffer.from('') },
    });
    const copies = Object.keys(files).flatMap((name) => /[^/]*\.png$/.exec(name.toLowerCase()) ?? []);
    expect(copies).toEqual(['lid.png', 'lid-2.png', 'aux_.png']);
  },
);
