// The sRGB colour space as an ICC display profile, version 2 (ICC.1:2001-04). PDF/A needs one to say what colours mean.

const HEADER_SIZE = 128;
const TAG_ENTRY_SIZE = 12;
const CURVE_POINTS = 256;
const D50 = [0.9642, 1, 0.82491];
const D65 = [0.95045, 1, 1.08905];
/** The primaries of IEC 61966-2.1, adapted to D50. */
const COLORANTS = {
  rXYZ: [0.43607, 0.22249, 0.01392],
  gXYZ: [0.38515, 0.71687, 0.09708],
  bXYZ: [0.14307, 0.06061, 0.7141],
};
/** The Unicode and ScriptCode forms of a description, both empty. */
const UNUSED_DESCRIPTIONS = 78;

export const SRGB = 'sRGB IEC61966-2.1';

function integers(size: 2 | 4, values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(values.length * size);
  values.forEach((value, at) => bytes.writeUIntBE(Math.round(value), at * size, size));
  return bytes;
}

const s15Fixed16 = (values: readonly number[]): Buffer =>
  integers(
    4,
    values.map((value) => value * 0x10000),
  );

/** A tag's data starts with its type, and is padded to a multiple of four bytes. */
function tagData(type: string, ...parts: Buffer[]): Buffer {
  const data = Buffer.concat([Buffer.from(`${type}\0\0\0\0`), ...parts]);
  return Buffer.concat([data], Math.ceil(data.length / 4) * 4);
}

function toneCurve(): Buffer {
  const points = Array.from(
    { length: CURVE_POINTS },
    (_, at) => linearLight(at / (CURVE_POINTS - 1)) * 0xffff,
  );
  return tagData('curv', integers(4, [CURVE_POINTS]), integers(2, points));
}

export function srgbProfile(): Buffer {
  const description = Buffer.from(`${SRGB}\0`);
  const tags: [string, Buffer][] = [
    [
      'desc',
      tagData('desc', integers(4, [description.length]), description, Buffer.alloc(UNUSED_DESCRIPTIONS)),
    ],
    ['cprt', tagData('text', Buffer.from('No copyright\0'))],
    ['wtpt', tagData('XYZ ', s15Fixed16(D65))],
    ...Object.entries(COLORANTS).map(([name, xyz]): [string, Buffer] => [
      name,
      tagData('XYZ ', s15Fixed16(xyz)),
    ]),
    ...['rTRC', 'gTRC', 'bTRC'].map((name): [string, Buffer] => [name, toneCurve()]),
  ];
  let offset = HEADER_SIZE + 4 + tags.length * TAG_ENTRY_SIZE;
  const table = tags.flatMap(([name, { length }]) => [
    Buffer.from(name),
    integers(4, [(offset += length) - length, length]),
  ]);

  const header = Buffer.alloc(HEADER_SIZE);
  header.writeUInt32BE(offset, 0);
  header.writeUInt32BE(0x02100000, 8);
  // The device class, the colour space and the connection space; the date; the signature; the illuminant.
  header.write('mntrRGB XYZ ', 12);
  integers(2, [2000, 1, 1]).copy(header, 24);
  header.write('acsp', 36);
  s15Fixed16(D50).copy(header, 68);
  return Buffer.concat([header, integers(4, [tags.length]), ...table, ...tags.map(([, data]) => data)]);
}

function linearLight(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}
