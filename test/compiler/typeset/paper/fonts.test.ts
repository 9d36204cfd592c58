import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../../main/compiler/diagnostics/diagnostic';
import { listFonts } from '../../../../main/compiler/typeset/paper/fonts/list-fonts';
import { compileText, places, render, testHost } from '../../../support/compile';
import { runHalibut } from '../../../support/halibut';
import { distil, INSTALLED, print, times } from '../../../support/paper';

const AFM = readFileSync(`${INSTALLED.type1}/C059-Roman.afm`);
const PFB = readFileSync(`${INSTALLED.pfb}/C059-Roman.pfb`);
const OTF = readFileSync(`${INSTALLED.openType}/C059-Roman.otf`);
const TTF = readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf');
const BOLD_TTF = readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSerifCondensed-Bold.ttf');
const NO_SYSTEM_FONTS = { host: { systemFonts: () => [] } };
const ONLY_CHINESE = { host: { systemFonts: () => ['/no/such/font.ttf', INSTALLED.chinese] } };
const WRITERS = [
  ['PDF', print],
  ['PostScript', distil],
] as const;

/** The same font with its binary segment in hexadecimal. */
function asPfa(pfb: Buffer): string {
  let text = '';
  for (let at = 0; pfb[at + 1] !== 3; at += 6 + pfb.readUInt32LE(at + 2)) {
    const segment = pfb.subarray(at + 6, at + 6 + pfb.readUInt32LE(at + 2));
    text +=
      pfb[at + 1] === 1
        ? segment.toString('latin1')
        : `${segment.toString('hex').replace(/.{64}/g, '$&\n')}\n`;
  }
  return text;
}

const setIn = (font: string, text = 'AV Kettlé') => `\\cfg{paper-base-fonts}{${font}}\n\n${text}`;

describe.each(WRITERS)('in %s', (_, write) => {
  // The width of "AV" is that of its letters and their kerning, from each font's own tables.
  test.each([
    ['TrueType', 'DejaVuSerifCondensed', { 'f.ttf': TTF }, 1250],
    ['OpenType', 'C059-Roman', { 'f.otf': OTF }, 1348],
    ['PFB', 'C059-Roman', { 'f.afm': AFM, 'f.pfb': PFB }, 1348],
    ['PFA', 'C059-Roman', { 'f.pfa': asPfa(PFB), 'f.afm': AFM }, 1348],
  ])('a %s font among the inputs is kerned, embedded and drawn', async (_kind, name, files, width) => {
    const pdf = await write({ ...files, 'a.but': setIn(name) }, NO_SYSTEM_FONTS);
    const { left, right } = pdf.word('AV');
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.fonts()).toEqual([`${name}*`]);
    expect(right - left).toBeCloseTo((width * 12) / 1000, 1);
    expect(pdf.picture().darkness(pdf.word('Kettlé'))).toBeGreaterThan(0.08);
  });

  test('Latin, Greek and Cyrillic need no installed font, and copy as they were typed', async () => {
    const text = 'Zażółć příliš Ξεσκεπάζω Съешь Việt ∀ ✓';
    const pdf = await write(`${text} \\e{ж} \\c{ж}`, NO_SYSTEM_FONTS);
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.text()).toBe(`${text} ж ж\n1`);
    expect(pdf.fonts()).toEqual(
      expect.arrayContaining(['Tinos-Regular*', 'Tinos-Italic*', 'Cousine-Regular*']),
    );
  });

  test('a thousand different ideographs come from an installed collection', async () => {
    const text = times(1000, (at) => String.fromCharCode(0x4e00 + at * 7)).join('');
    const pdf = await write(text, ONLY_CHINESE);
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.text().replace(/\s/g, '')).toBe(`${text}1`);
    expect(pdf.bytes.length).toBeLessThan(400_000);
  });

  test('a font with no bold is thickened for strong text', async () => {
    const pdf = await write('水\n\n\\s{水}', ONLY_CHINESE);
    const [normal, strong] = pdf.words.map((word) => pdf.picture().darkness(word));
    expect(strong).toBeGreaterThan(normal! * 1.15);
  });
});

test('every character of the standard fonts has the right glyph name', async () => {
  const text = '€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžÿ ¡¬®±¿ÀÐ×Þßðþ \'`"';
  // Ghostscript recovers the text from the names alone.
  const pdf = await distil(text, NO_SYSTEM_FONTS);
  expect(pdf.program).not.toContain('Tinos');
  expect(pdf.text()).toBe(`${text}\n1`);
});

test('strong text takes the bold member of a family among the inputs', async () => {
  const pdf = await print({
    'f.ttf': TTF,
    'b.ttf': BOLD_TTF,
    'a.but': setIn('DejaVuSerifCondensed', '\\s{Hot}'),
  });
  expect(pdf.fonts()).toContain('DejaVuSerifCondensed-Bold*');
});

test.each(['Deja Vu Serif Narrow', 'DejaVuSerifNarrow'])(
  'a font with spaces in its PostScript name can be chosen as %s',
  async (name) => {
    const utf16 = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('latin1');
    const [own, spaced] = ['DejaVuSerifCondensed', 'Deja Vu Serif Narrow'];
    const renamed = TTF.toString('latin1').replaceAll(own, spaced).replaceAll(utf16(own), utf16(spaced));
    const bytes = Buffer.from(renamed, 'latin1');
    const installed = { host: { systemFonts: () => ['f.ttf'], readSystemFont: () => bytes } };
    for (const pdf of [
      await distil({ 'f.ttf': bytes, 'a.but': setIn(name) }, NO_SYSTEM_FONTS),
      await print(setIn(name), installed),
    ]) {
      expect([pdf.diagnostics, pdf.fonts()]).toEqual([[], ['DejaVuSerifNarrow*']]);
    }
  },
);

test('a Chinese font may be given as an input, or named if it is installed', async () => {
  const given = await print({ 'f.ttc': readFileSync(INSTALLED.chinese), 'a.but': '水' }, NO_SYSTEM_FONTS);
  const named = await print('\\cfg{paper-fallback-fonts}{WenQuanYiMicroHeiMono}\n\n水', ONLY_CHINESE);
  expect([given.fonts()[0], named.fonts()[0]]).toEqual(['WenQuanYiMicroHei*', 'WenQuanYiMicroHeiMono*']);
});

test('a character that no font has gets one warning, at its first place, and can still be copied', async () => {
  const pdf = await print('Fill with\ncold 水, more 水.', NO_SYSTEM_FONTS);
  expect(places(pdf.diagnostics)).toEqual(['a.but:2:6 missing-glyph']);
  expect(pdf.diagnostics[0]!.message).toContain("'水' (U+6C34)");
  expect(pdf.text()).toContain('cold 水, more 水.');
});

test('an escape shows its fallback only when no font has its character', async () => {
  const pdf = await print('\\u03b1{alpha} \\u6c34{water}', NO_SYSTEM_FONTS);
  expect([pdf.text(), pdf.diagnostics]).toEqual(['α water\n1', []]);
});

test('metrics alone give a font that is used but not embedded, with a warning', async () => {
  const pdf = await print({ 'f.afm': AFM, 'a.but': setIn('C059-Roman') });
  expect(places(pdf.diagnostics)).toEqual(['a.but:1:24 font-not-embedded']);
  expect(pdf.fonts()).toEqual(['C059-Roman']);
});

test("the list of fonts has the inputs' first, and all of Halibut's", async () => {
  const { document } = compileText({ 'f.ttf': TTF, 'g.afm': AFM, 'a.but': '' });
  const names = await listFonts(document.fonts, { host: testHost(), report: new Reporter() });
  expect(names.slice(0, 2)).toEqual(['DejaVuSerifCondensed', 'C059-Roman']);
  expect(names).toEqual(
    expect.arrayContaining(runHalibut(['--list-fonts'], {}).stdout.toString().trim().split('\n')),
  );
  const source = names
    .slice(2)
    .map((name) => `\\cfg{paper-base-fonts}{${name}}`)
    .join('\n\n');
  expect((await render('ps', source, NO_SYSTEM_FONTS)).diagnostics).toEqual([]);
});

describe('a bad font', () => {
  test('that is unknown is an error that suggests the nearest name', async () => {
    const { diagnostics } = await render('pdf', setIn('Times-Romen'), NO_SYSTEM_FONTS);
    expect(places(diagnostics)).toEqual(['a.but:1:24 unknown-font']);
    expect(diagnostics[0]!.hint).toBe('Did you mean Times-Roman?');
  });

  test.each([
    [{ 'f.ttf': TTF.subarray(0, 50_000) }, 'cannot use the font file f.ttf: it is cut short'],
    [{ 'f.afm': AFM.subarray(0, 5000) }, 'cannot use the font file f.afm: it is cut short'],
    [{ 'f.afm': AFM, 'f.pfb': PFB.subarray(0, 5000) }, 'cannot use the font file f.pfb: it is cut short'],
    [{ 'f.pfb': PFB }, "no metrics are available for the Type 1 font 'C059-Roman' in f.pfb"],
  ])('is an error that names the file (%#)', async (files, message) => {
    const { diagnostics } = await render('pdf', { ...files, 'a.but': 'Text' });
    expect(diagnostics).toMatchObject([{ severity: 'error', message }]);
  });

  test.each([
    ['f.ttf', TTF, 'DejaVuSerifCondensed'],
    ['f.otf', OTF, 'C059-Roman'],
    ['f.afm', AFM, 'C059-Roman'],
  ])('%s with any bytes changed never stops a writer', async (file, bytes, name) => {
    const place = fc.oneof(fc.integer({ min: 16, max: 600 }), fc.integer({ min: 16, max: bytes.length - 1 }));
    const property = fc.asyncProperty(
      fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 40, size: 'max' }),
      async (changes) => {
        const damaged = Buffer.from(bytes);
        for (const [at, value] of changes) damaged[at] = value;
        const { text } = await render('ps', { [file]: damaged, 'a.but': setIn(name) }, NO_SYSTEM_FONTS);
        expect(text).toMatch(/%%EOF\n$/);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true });
  });
});
