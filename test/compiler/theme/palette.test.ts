import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast } from '../../../main/compiler/theme/colour';
import { paletteOf } from '../../../main/compiler/theme/palette';

const byte = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
const colours = fc.tuple(byte, byte, byte).map((bytes) => `#${Buffer.from(bytes).toString('hex')}` as const);

test('contrast agrees with the figures that WCAG gives', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
  expect(contrast('#0000ff', '#ffffff')).toBeCloseTo(8.59);
});

test.each(['light', 'dark'] as const)('any accent gives a readable %s palette', (scheme) => {
  const isReadable = fc.property(colours, (accent) => {
    const palette = paletteOf(accent, scheme);
    for (const ink of ['text', 'strong', 'quiet', 'accent', 'tip', 'warning'] as const)
      for (const ground of ['page', 'panel', 'accentWash', 'tipWash', 'warningWash'] as const)
        expect(contrast(palette[ink], palette[ground]), `${ink} on ${ground}`).toBeGreaterThanOrEqual(4.5);
    expect(contrast(palette.onBrand, palette.brand)).toBeGreaterThanOrEqual(4.5);
  });
  fc.assert(isReadable, { seed: 1, numRuns: 300 });
});

test('an accent that is already readable is kept exactly', () => {
  expect(paletteOf('#7a3e9d', 'light').accent).toBe('#7a3e9d');
});
