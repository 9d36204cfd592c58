// Ghostscript paints our PDF and PostScript, and the result is compared with resvg's own rendering of the SVG.
import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import type { Pixels } from '../../../main/compiler/pictures/header';
import { inspectPicture } from '../../../main/compiler/pictures/inspect';
import { decodePixels, onWhite, resample } from '../../../main/compiler/pictures/pixels';
import { render, testHost } from '../../support/compile';
import { NAMED_FILES } from '../../support/generator/additions';

const SIDE = 96;
const MAGENTA = Buffer.of(255, 0, 255, 255);
const STOPS =
  '<stop stop-color="red"/><stop offset=".5" stop-color="lime"/><stop offset=".5"/><stop offset=".9" stop-color="blue"/>';
const SQUARE = 'x="10" y="10" width="70" height="60"';
const host = { systemFonts: () => [] };

/** The background lets the picture be found on its page. */
const svg = (content: string) =>
  `<svg width="${SIDE}" height="${SIDE}" viewBox="-4 -4 104 104"><rect x="-9" y="-9" width="200" height="200" fill="#f0f"/>${content}</svg>`;

async function print(format: 'pdf' | 'ps', content: string) {
  const { files, diagnostics } = await render(format, '\\image{p.svg}{x}', {
    files: { 'p.svg': svg(content) },
    host,
  });
  return { bytes: Object.values(files)[0], warnings: diagnostics.map(({ message }) => message).join() };
}

function pictureOnFirstPage(file: Buffer): Pixels {
  const options = ['-q', '-sDEVICE=png16m', '-r192', '-dGraphicsAlphaBits=4', '-o', '-', '-'];
  const pages = execFileSync('gs', options, { input: file });
  const page = PNG.sync.read(pages.subarray(0, pages.indexOf('IEND') + 8));
  const corner = page.data.indexOf(MAGENTA) / 4;
  const part = new PNG({ width: SIDE * 2, height: SIDE * 2 });
  PNG.bitblt(page, part, corner % page.width, Math.floor(corner / page.width), part.width, part.height, 0, 0);
  return { width: part.width, height: part.height, rgba: part.data };
}

/** The greatest difference in any channel, between blocks large enough to hide how edges are smoothed. */
function difference(one: Pixels, other: Pixels) {
  const [a, b] = [one, other].map((pixels) => onWhite(resample(pixels, { width: 8, height: 8 })));
  return Math.max(...a.map((value, at) => Math.abs(value - b[at])));
}

const VECTOR = {
  paths: `<path d="M5 5Q50 0 45 45H5zM15 15h15v20H15z" fill-rule="evenodd"/><circle cx="70" cy="20" r="20" fill="#0f0"/>
    <path d="M10 70h50" transform="rotate(10)" stroke="blue" stroke-width="14" stroke-dasharray="10 20" stroke-linecap="square"/>`,
  gradients: `<linearGradient id="l" y2="1">${STOPS}</linearGradient><radialGradient id="r" fx=".3">${STOPS}</radialGradient>
    <rect ${SQUARE} transform="skewX(10)" fill="url(#r)" stroke="url(#l)" stroke-width="16"/>`,
  clips: `<clipPath id="c" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".4"/></clipPath>
    <g clip-path="url(#c)" transform="translate(9 20)"><rect ${SQUARE}/></g>`,
  text: '<text y="60" style="font: bold 50px Arial">Жук</text>',
};
const TRANSLUCENT = {
  opacity: `<g opacity=".5"><rect ${SQUARE}/><circle cx="30" cy="60" r="30" fill="#0f0" fill-opacity=".6"/></g><circle cx="80" cy="80" r="20"/>`,
  masks: `<linearGradient id="l"><stop stop-opacity="0"/><stop offset="1"/></linearGradient><mask id="m"><circle cx="40" cy="40" r="35" fill="#fff"/></mask>
    <rect ${SQUARE} fill="url(#l)" mask="url(#m)"/>`,
  images: `<image ${SQUARE} transform="rotate(15)" image-rendering="optimizeSpeed" href="data:image/gif;base64,${NAMED_FILES['tea.gif'].toString('base64')}"/>`,
};

describe.each(['pdf', 'ps'] as const)('%s', (format) => {
  async function check(content: string, isVector: boolean) {
    const { bytes, warnings } = await print(format, content);
    const expected = await decodePixels(
      inspectPicture(Buffer.from(svg(content))),
      testHost({ host }),
      SIDE * 2,
    );
    expect(difference(pictureOnFirstPage(bytes), expected)).toBeLessThan(32);
    expect(warnings).toMatch(isVector ? /^$/ : /printed as pixels/);
    return bytes;
  }

  test.each(Object.entries(VECTOR))('draws %s with no bitmap', async (_, content) => {
    expect((await check(content, true)).includes('/BitsPerComponent')).toBe(false);
  });

  test.each(Object.entries(TRANSLUCENT))('shows %s', async (_, content) => {
    await check(content, format === 'pdf');
  });

  test('prints a filter as pixels, and says so', async () => {
    await check(
      `<filter id="f"><feOffset dx="6"/></filter><rect ${SQUARE} filter="url(#f)"/><circle r="30" cx="50" cy="70" fill="#0f0"/>`,
      false,
    );
  });
});

test('a stroke of vanishing width leaves no hairline', async () => {
  const { bytes } = await print('ps', `<rect ${SQUARE} stroke="red" stroke-width="1e-30"/>`);
  expect(bytes.includes('setrgbcolor stroke')).toBe(false);
});

test('a character that no font has is reported', async () => {
  expect((await print('pdf', '<text y="50">Жé水</text>')).warnings).toBe(
    'the picture p.svg has characters that no font has: 水',
  );
});
