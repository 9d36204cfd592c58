import { expect, test } from 'vitest';
import { namingDirectives } from '../../../../main/compiler/formats/registry';
import { places, render } from '../../../support/compile';
import { MANUAL, PNG } from './manual';

test('a path from the command line is used as given, and pictures go beside the page', async () => {
  const overrides = namingDirectives('html', 'out/my note.html').map((each) => [...each]);
  const { files, text } = await render('html', '\\image{a.png}{A}', { overrides, files: { 'a.png': PNG } });
  expect(Object.keys(files)).toEqual(['out/my note.html', 'out/a.png']);
  expect(text).toContain('src="a.png"');
});

test('no name that a document gives to a page can leave the folder', async () => {
  const source = '\\cfg{html-contents-filename}{../x}\n\\cfg{html-template-filename}{%N}\n\n\\C{a} ..\n';
  expect(Object.keys((await render('html', source)).files)).toEqual(['..x', 'anon.html']);
});

test('a page name too long for a file is shortened, with a warning', async () => {
  const { files, diagnostics } = await render(
    'html',
    `\\U ${'tea'.repeat(99)}\n\n\\U ${'tea'.repeat(100)}\n`,
  );
  expect(Object.keys(files).map((name) => name.slice(198))).toEqual(['', 'te.html', 'te-2.html']);
  expect(places(diagnostics)).toEqual(['a.but:1:1 changed-name', 'a.but:3:1 changed-name']);
});

test('a script link is plain text, with a warning', async () => {
  const { text, diagnostics } = await render('html', '\\W{javascript:x()}{y}');
  expect(text).toContain('<p>\ny\n</p>');
  expect(diagnostics.map(({ code }) => code)).toEqual(['unsafe-link']);
});

test('an address cannot end its attribute, and keeps its characters beyond ASCII', async () => {
  const { text } = await render('html', '\\W{a" onclick="b}{x} \\W{/café}{y}');
  expect(text).toContain('<a href="a&quot; onclick=&quot;b">x</a> <a href="/caf%C3%A9">y</a>');
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${MANUAL}`)],
  ['UTF-16', Buffer.from(`\ufeff${MANUAL}`, 'utf16le')],
  ['CR line ends', Buffer.from(MANUAL.replaceAll('\n', '\r'))],
])('a file with %s gives the same pages', async (_, bytes) => {
  expect((await render('html', bytes)).files).toEqual((await render('html', MANUAL)).files);
});

test('raw HTML from a UTF-16 file is passed on as UTF-8', async () => {
  const { text } = await render('html', Buffer.from('\ufeff\\cfg{html-body-start}{<b>é}\n\nx', 'utf16le'));
  expect(text).toContain('<body>\n<b>é<h1>');
});

test('text typed with no input charset keeps its characters', async () => {
  expect((await render('html', 'café 冷水')).text).toContain('caf&#233; &#20919;&#27700;');
  expect((await render('html', Buffer.from('caf\xe9 \x80', 'latin1'))).text).toContain('caf&#233; &#8364;');
});

test('two \\u escapes that make one character give one reference', async () => {
  expect((await render('html', '\\ud83d\\ude00')).text).toContain('\n&#128512;\n');
});

test('a page in UTF-16 is in UTF-16 throughout', async () => {
  const source = '\\cfg{html-output-charset}{UTF-16LE}\n\\cfg{html-body-start}{<i>é}\n\ncafé';
  const page = (await render('html', source)).files['Contents.html'].toString('utf16le');
  expect(page).toContain('<body>\n<i>é<h1></h1>\n<p>\ncafé\n</p>');
});

test('a page in ISO-2022-JP shifts back to ASCII before a tag', async () => {
  expect((await render('html', '\\cfg{html-output-charset}{ISO-2022-JP}\n\n\\e{\\u4e2d}')).text).toContain(
    '<em>\x1b$BCf\x1b(B</em>',
  );
});

test('a term in a late title points to the first page, where the title is shown', async () => {
  const { files } = await render('html', '\\C{a} A\n\n\\title \\i{Tea}\n');
  expect(files['Contents.html'].toString()).toContain('<a name="i0"></a>Tea');
  expect(files['IndexPage.html'].toString()).toContain('href="Contents.html#i0"');
});

test('a help project can be written for a document with no title', async () => {
  const { files } = await render(
    'html',
    '\\cfg{html-mshtmlhelp-project}{a.hhp}\n\\cfg{html-mshtmlhelp-chm}{a.chm}\n\nx',
  );
  expect(files['a.hhp'].toString()).toContain('Title=Contents\n');
});

test('a line feed in the title cannot start a setting of a help project', async () => {
  const project = '\\cfg{html-mshtmlhelp-project}{a.hhp}\n\\cfg{html-mshtmlhelp-chm}{a.chm}';
  const { files } = await render('html', `${project}\n\n\\title a\\u000aFlat=Yes`);
  expect(files['a.hhp'].toString()).toContain('\nTitle=a Flat=Yes\n');
});

test('a document with errors still has its pages', async () => {
  expect((await render('html', 'See \\k{nowhere}.')).text).toContain('See nowhere.');
});

test('an index term in fallback text has a link', async () => {
  const { files } = await render('html', '\\u00e9{\\I{tea}e}');
  expect(files['IndexPage.html'].toString()).toContain('tea: <a href="Contents.html');
});

test.each(['html', 'chm'] as const)('%s warns of each title that it leaves out', async (format) => {
  const { diagnostics } = await render(format, '\\title One\n\n\\title Two\n\n\\title Three\n');
  expect(places(diagnostics)).toEqual(['a.but:1:1 dropped-text', 'a.but:3:1 dropped-text']);
});
