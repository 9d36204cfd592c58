import { expect, test } from 'vitest';
import { inspectPicture } from '../../../main/compiler/pictures/inspect';
import { places, render } from '../../support/compile';

const svg = (content: string, attributes = 'width="10" height="10"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;
const read = (source: string | Buffer) => inspectPicture(Buffer.from(source));
const cleaned = (source: string | Buffer) => Buffer.from(read(source).bytes).toString();

test.each([
  ['width="2in" height="36pt"', 192, 48],
  ['viewBox="0 0 30 20"', 30, 20],
  ['width="100%" height="100%" viewBox="5,5,30,20"', 30, 20],
  ['height="40" viewBox="0 0 30 20"', 60, 40],
  ['', 300, 150],
])('an SVG with %s is %d by %d', (attributes, width, height) => {
  expect(read(svg('', attributes))).toMatchObject({ type: 'svg', width, height });
});

test.each([
  '<script>BAD()</script>',
  '<h:script xmlns:h="http://www.w3.org/1999/xhtml">BAD()</h:script>',
  '<rect onload="BAD()"/>',
  '<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" src="BAD"/></foreignObject>',
  '<a><set attributeName="href" to="BAD"/></a>',
  '<image href="BAD.png"/>',
  '<image x:href="data:image/svg+xml;base64,BAD"/>',
  '<use x:href="BAD.svg#a"/>',
  '<filter><feImage href="BAD.png"/></filter>',
  '<rect fill="url(BAD.svg#a)"/>',
  '<rect style="fill: URL( \'BAD.svg#a\')"/>',
  '<rect style="fill: \\75rl(BAD.svg)"/>',
  '<style>@import "BAD.css";</style>',
  '<style>@im<![CDATA[port]]> "BAD.css";</style>',
  '<style>@font-face { font-family: a; src: url(BAD.woff) }</style>',
  '<style>svg { background: image-set("BAD.png" 1x) }</style>',
  '<style>a { content: "/*"; fill: url(BAD); content: "*/" } @import url(BAD);</style>',
])('%s is taken out and named', (content) => {
  expect(cleaned(svg(content))).not.toContain('BAD');
  expect(read(svg(content)).removed).not.toEqual([]);
});

test.each([
  svg('<a x:href="javascript:BAD()"><rect/></a>'),
  `<?xml-stylesheet href="BAD.css"?>${svg('')}`,
  `<!DOCTYPE svg SYSTEM "BAD.dtd">${svg('<!-- BAD --><metadata>BAD</metadata><e:view xmlns:e="BAD"/>')}`,
  svg('<g xml:base="BAD"/><switch><foreignObject>BAD</foreignObject><text>Fallback</text></switch>'),
])('what draws nothing goes without a warning: %s', (source) => {
  expect(cleaned(source)).not.toContain('BAD');
  expect(read(source).removed).toEqual([]);
});

test('what draws is kept, and cleaning it again changes nothing', () => {
  const content = '<style>g &#62; .a{fill:url(#b);stroke:rgb(1,2,3)}</style><text x="1">a &#60; é</text>';
  const once = cleaned(svg(`${content}<use href="#c"/>`));
  expect(once).toContain(`${content}<use xlink:href="#c"/>`);
  expect(cleaned(once)).toBe(once);
});

test('an SVG may be in UTF-16 or a declared charset, and may declare plain entities', () => {
  const text = svg('<text>é</text>');
  const variants = [
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    `\ufeff\r\n<?xml version="1.0"?>${text}`,
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
    `<!DOCTYPE svg [<!ENTITY e "é">]>${svg('<text>&e;</text>')}`,
  ];
  expect(variants.map(cleaned)).toEqual(variants.map(() => cleaned(text)));
});

const tenfold = Array.from(
  { length: 9 },
  (_, at) => `<g id="g${at + 1}">${`<use href="#g${at}"/>`.repeat(10)}</g>`,
);

test.each([
  ['an outside entity', `<!DOCTYPE svg [<!ENTITY e SYSTEM "a.txt">]>${svg('&e;')}`, /XML cannot be read/],
  [
    'nested entities',
    `<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${svg('&b;')}`,
    /XML cannot be read/,
  ],
  [
    'much entity text',
    `<!DOCTYPE svg [<!ENTITY a "${'x'.repeat(1e5)}">]>${svg('&a;'.repeat(200))}`,
    /expand to more/,
  ],
  ['uses of uses', svg(tenfold.join('')), /more than 200000 elements/],
  ['deep nesting', svg('<g>'.repeat(50_000) + '</g>'.repeat(50_000)), /nest more than/],
  ['no size', svg('', 'width="0" height="1"'), /width and height/],
  ['another root', '<html/>', /not SVG/],
])('an SVG with %s is refused', (_, source, message) => {
  expect(() => read(source)).toThrow(message);
});

test.each(['html', 'site', 'markdown'] as const)(
  '%s copies only the cleaned picture, with a warning',
  async (format) => {
    const source = svg('<script>BAD()</script><rect/>');
    const { files, diagnostics } = await render(format, '\\image{p.svg}{x}', { files: { 'p.svg': source } });
    const copies = Object.entries(files).filter(([name]) => name.endsWith('p.svg'));
    expect(copies.map(([, bytes]) => bytes.toString())).toEqual([cleaned(source)]);
    expect(places(diagnostics)).toEqual(['a.but:1:8 undrawn-svg']);
  },
);
