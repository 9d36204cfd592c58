import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { srgbProfile } from '../../../../main/compiler/formats/pdf/srgb-profile';
import { places } from '../../../support/compile';
import { INSTALLED, paragraphs, print, type Printed } from '../../../support/paper';
import { scratchFolder } from '../../../support/scratch';

const BOTH = '\\cfg{pdf-standard}{ua-1}{a-2b}';
const files = {
  p: PNG.sync.write(new PNG({ width: 4, height: 4 })),
  cmyk: execFileSync('gs', '-q -sDEVICE=jpegcmyk -g8x8 -o - -c showpage'.split(' ')),
};
const claims = (pdf: Printed) =>
  Array.from(pdf.info('-meta').matchAll(/<pdf(ua|a)id:part>/g), ([, name]) => name);

test.each([
  ['classic claims nothing', ['\\title T'], [], []],
  ['modern meets PDF/UA', ['\\cfg{theme}{modern}', '\\title T'], ['ua'], []],
  ['a theme can do without', ['\\cfg{theme}{book}', '\\cfg{pdf-standard}{none}', 'Untitled'], [], []],
  ['both are met', [BOTH, '\\title T', '\\image{p}{A dot}'], ['ua', 'a'], []],
  ['no title', [BOTH, 'Untitled'], ['a'], ['a.but:1:1']],
  ['no language', [BOTH, '\\title Café'], ['a'], ['a.but:1:1']],
  ['a picture with no description', [BOTH, '\\title T', 'See \\G{p}'], ['a'], ['a.but:5:5']],
  ['a CMYK picture', [BOTH, '\\title T', '\\image{cmyk}{Ink}'], ['ua'], ['a.but:5:1']],
  [
    'a description too long to archive',
    [BOTH, '\\title T', `\\image{p}{${'é'.repeat(17000)}}`, '\\cfg{language}{fr}'],
    ['ua'],
    ['a.but:5:1'],
  ],
  ['a font left out', [BOTH, '\\cfg{paper-embed-all-fonts}{false}', '\\title T'], [], ['a.but:3:1']],
])('%s', async (_, source, claimed, reported) => {
  const pdf = await print(paragraphs(source), { files });
  expect(claims(pdf)).toEqual(claimed);
  expect(places(pdf.diagnostics)).toEqual(reported.map((place) => `${place} not-conforming`));
});

test('a font given only by its metrics is reported at the directive that names it', async () => {
  const pdf = await print({
    'a.but': paragraphs(BOTH, '\\cfg{paper-base-fonts}{C059-Roman}', '\\title T', 'Text'),
    'f.afm': readFileSync(`${INSTALLED.type1}/C059-Roman.afm`),
  });
  expect(claims(pdf)).toEqual([]);
  expect(places(pdf.diagnostics)).toContain('a.but:3:1 not-conforming');
});

test('captions, footnotes and lists of figures are tagged, and every link says what it is', async () => {
  const pdf = await print(
    paragraphs(
      '\\listof{tables}',
      '\\table{\n\\tr x\\footnote{Aside}\n}',
      '\\caption{t} Named',
      '\\image{p}{Dot}',
      '\\caption{f} Shown',
    ),
    { files },
  );
  const roles = pdf
    .info('-struct')
    .match(/^ *[A-Z]\w*(?= |:|$)/gm)!
    .filter((line) => !line.includes('Object'));
  expect(roles.map((line) => line.replaceAll('  ', '>')).join(' ')).toBe(
    'Document >TOC >>TOCI >>>Reference >>>>Link >Table >>Caption >>TR >>>TD >>>>Reference >>>>>Link ' +
      '>>>>Note >>>>>Lbl >>>>>P >Div >>Figure >>Caption',
  );
  const links = Object.values<any>(pdf.json().qpdf[1]).filter(({ value }) => value?.['/Subtype'] === '/Link');
  expect(links.map(({ value }) => value['/Contents'])).toEqual(['u:Table 1 Named', 'u:1']);
});

test("Ghostscript's colour engine finds that the profile is sRGB", () => {
  const profile = join(scratchFolder({ 'p.icc': srgbProfile() }), 'p.icc');
  const options = ['-q', '-sDEVICE=ppmraw', '-g1x1', `-sOutputICCProfile=${profile}`, '-o', '-'];
  const pixel = execFileSync('gs', [...options, '-c', '0.8 0.4 0.2 setrgbcolor 0 0 9 9 rectfill showpage']);
  expect([...pixel.subarray(-3)]).toEqual([204, 102, 51].map((value) => expect.closeTo(value, -0.5)));
});
