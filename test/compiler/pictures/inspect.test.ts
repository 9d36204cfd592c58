import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { inspectPicture } from '../../../main/compiler/pictures/inspect';
import { screenSize } from '../../../main/compiler/pictures/size';
import { render } from '../../support/compile';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');

/** 40 by 20 pixels, at 144 by 72 to the inch. */
const JPEG = execFileSync('gs', ['-q', '-sDEVICE=jpeg', '-g40x20', '-r144x72', '-o', '-', '-c', 'showpage']);
const PLAIN_PNG = PNG.sync.write(new PNG({ width: 40, height: 20 }));
const AFTER_IHDR = 33;

const exif = (orientation: number) =>
  hex(`49492a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`);

const jpegWith = (orientation: number) =>
  Buffer.concat([JPEG.subarray(0, 2), hex('ffe1 0022 457869660000'), exif(orientation), JPEG.subarray(2)]);

function pngWith(type: string, data: Buffer): Buffer {
  const chunk = [Buffer.of(0, 0, 0, data.length), Buffer.from(type), data, Buffer.alloc(4)];
  return Buffer.concat([PLAIN_PNG.subarray(0, AFTER_IHDR), ...chunk, PLAIN_PNG.subarray(AFTER_IHDR)]);
}

test.each([
  [1, { width: 40, height: 20, orientation: 1, resolution: { x: 144, y: 72 } }],
  [3, { width: 40, height: 20, orientation: 3, resolution: { x: 144, y: 72 } }],
  [6, { width: 20, height: 40, orientation: 6, resolution: { x: 72, y: 144 } }],
  [9, { width: 40, height: 20, orientation: 1, resolution: { x: 144, y: 72 } }],
])('a JPEG with orientation %i has its upright size and resolution', (orientation, header) => {
  expect(inspectPicture(jpegWith(orientation))).toMatchObject({ type: 'jpeg', ...header });
});

test('a PNG can be stored on its side too', () => {
  expect(inspectPicture(pngWith('eXIf', exif(8)))).toMatchObject({ width: 20, height: 40, orientation: 8 });
});

test('a PNG has a resolution only if it states one with a unit', () => {
  const resolution = (unit: string) =>
    inspectPicture(pngWith('pHYs', hex(`00001625 00000b13 ${unit}`))).resolution;
  expect(resolution('01')).toEqual({ x: expect.closeTo(144, 1), y: expect.closeTo(72, 1) });
  expect([resolution('00'), inspectPicture(PLAIN_PNG).resolution]).toEqual([undefined, undefined]);
});

test('a picture is as wide as its resolution says, unless a width is asked for or the line is narrower', () => {
  const picture = inspectPicture(pngWith('pHYs', hex('00001d87 00001d87 01')));
  expect(screenSize(picture, undefined)).toEqual({ width: 20, height: 10 });
  expect(screenSize(picture, { amount: 72, unit: 'pt' })).toEqual({ width: 96, height: 48 });
  expect(screenSize(picture, { amount: 50, unit: '%' }, 600)).toEqual({ width: 300, height: 150 });
  expect(screenSize(picture, { amount: 50, unit: '%' })).toEqual({ width: 20, height: 10 });
  expect(screenSize(picture, undefined, 10)).toEqual({ width: 10, height: 5 });
});

test.each([
  ['JPEG', jpegWith(6)],
  ['PNG', pngWith('eXIf', exif(6))],
])('a damaged %s is read, or refused in plain words', (_, bytes) => {
  const changes = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 20, size: 'max' });
  const property = fc.property(changes, (each) => {
    const damaged = Buffer.from(bytes);
    for (const [at, value] of each) damaged[at] = value;
    let outcome;
    try {
      outcome = inspectPicture(damaged).type;
    } catch (error) {
      outcome = (error as Error).message;
    }
    expect(outcome).toMatch(/^(png$|jpeg$|its? )/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('HTML gives a photograph that is stored on its side its upright size', async () => {
  const { files } = await render('html', '\\image{p.png}{Tea}', {
    files: { 'p.png': pngWith('eXIf', exif(6)) },
  });
  expect(Buffer.concat(Object.values(files)).toString()).toContain('width="20" height="40"');
});
