import { expect, test } from 'vitest';
import { compileText, places, render } from '../../support/compile';

const tags = (text: string) => text.replace(/[<>"]/g, '\\\\$&');

async function expectSameAs(source: string, twin: string) {
  const ours = await render('html', `\\cfg{dialect}{nsis}\n\n${tags(source)}`);
  expect(places(ours.diagnostics)).toEqual([]);
  expect(ours.text).toBe((await render('html', twin)).text);
}

test.each([
  ['Hot <br> cold <b>now \\c{x}</b>.', 'Hot\\br cold \\s{now \\c{x}}.'],
  ['<b>Open to the end', '\\s{Open to the end}'],
  ['\\c <b>on</b>|off', '\\c on|off\n\\e bb    '],
  ['\\b One\n\n<ul>\n\n\\b Inner\n\n</ul>\n\n\\b Two', '\\b One\n\n\\lcont{\\b Inner}\n\n\\b Two'],
  ['<div class="wb">\n\\s{Note:} Mind it.\n</div>', '\\note{Mind it.}'],
  ['<div class="wb"> Hot.\n\n\\C{a} A', '\\warning{Hot.}\n\n\\C{a} A'],
])("NSIS's %j is real markup", expectSameAs);

test('any other tag stays text', async () => {
  const { text } = await render('html', `\\cfg{dialect}{nsis}\n\n${tags('<b>a</b> <script>')}`);
  expect(text).toContain('\\&lt;script\\&gt;');
});

test('without the directive, tags get one warning that names it', () => {
  const { diagnostics } = compileText({ 'a.but': tags('A<br>b<br>'), 'b.but': tags('<b>c</b>') });
  expect(places(diagnostics)).toEqual(['a.but:1:2 dialect-tags']);
  expect(diagnostics[0].hint).toContain('\\cfg{dialect}{nsis}');
});

test("XTrackCAD's spacers are ignored wherever they stand, with one warning", async () => {
  const { text, diagnostics } = await render(
    'text',
    '\\n A\n\n\\lcont{\\u000}\n\n\\n B \\u000 c\n\\u000\n\n\\u000\n\n\\n D',
  );
  expect(text).toBe((await render('text', '\\n A\n\n\\n B c\n\n\\n D')).text);
  expect(places(diagnostics)).toEqual(['a.but:3:8 spacer-paragraph']);
});
