import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { inspectPicture } from '../../../main/compiler/pictures/inspect';
import { decodePixels, resample, toPng } from '../../../main/compiler/pictures/pixels';
import { compileText, places, render, testHost } from '../../support/compile';
import { NAMED_FILES } from '../../support/generator/additions';

// Written by libwebp's own tools: two frames of 2 by 2 pixels, and 16 by 8 red ones.
const ANIMATED_WEBP = Buffer.from(
  'UklGRooAAABXRUJQVlA4WAoAAAACAAAAAQAAAQAAQU5JTQYAAAD/////AABBTk1GKgAAAAAAAAAAAAEAAAEAAGQAAAJWUDhMEQAAAC8BQAAADxDzv//zHw4yov8BAEFOTUYsAAAAAAAAAAAAAQAAAQAAZAAAAFZQOEwTAAAALwFAAAAPMP/zv//zHy2oQET/AwA=',
  'base64',
);
const LOSSY_WEBP = Buffer.from(
  'UklGRjwAAABXRUJQVlA4IDAAAADQAQCdASoQAAgAAgA0JaACdLoB+AADsAD+8MQL/yC5YXXI1/8gP+QH/ID/+PIAAAA=',
  'base64',
);
const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const host = testHost();

test.each([
  ['gif', NAMED_FILES['tea.gif']],
  ['webp', NAMED_FILES['tea.webp']],
  ['webp', ANIMATED_WEBP],
  ['svg', NAMED_FILES['tea.svg']],
])('a %s gives its size and the pixels of its first frame', async (type, bytes) => {
  const picture = inspectPicture(bytes);
  expect(picture).toMatchObject({ type, width: 2, height: 2 });
  const png = PNG.sync.read(Buffer.from(await toPng(picture, host)));
  expect([...png.data]).toEqual([...RED, ...BLUE, ...RED, ...BLUE]);
});

test('a lossy WebP is read too', async () => {
  const { width, height, rgba } = await decodePixels(inspectPicture(LOSSY_WEBP), host);
  expect([width, height, rgba[0] > 240, rgba[2] < 15]).toEqual([16, 8, true, true]);
});

test.each([
  [2, 'badc'],
  [3, 'dcba'],
  [4, 'cdab'],
  [5, 'acbd'],
  [6, 'cadb'],
  [7, 'dbca'],
  [8, 'bdac'],
] as const)('pixels stored with orientation %i are turned upright', async (orientation, order) => {
  const data = Buffer.from('aaaabbbbccccdddd');
  const stored = inspectPicture(PNG.sync.write(Object.assign(new PNG(), { width: 2, height: 2, data })));
  const { rgba } = await decodePixels({ ...stored, orientation }, host);
  expect(Buffer.from(rgba.filter((_, at) => at % 4 === 0)).toString()).toBe(order);
});

test('shrinking blends pixels, and takes no colour from transparent ones', () => {
  const shrunk = (...rgba: number[]) => [
    ...resample({ width: 2, height: 1, rgba: Uint8Array.from(rgba) }, { width: 1, height: 1 }).rgba,
  ];
  expect(shrunk(...RED, ...BLUE)).toEqual([128, 0, 128, 255]);
  expect(shrunk(...RED, 0, 255, 0, 0)).toEqual([255, 0, 0, 128]);
});

test('a damaged GIF, WebP or SVG is drawn or reported, and never throws', async () => {
  const wholes = [NAMED_FILES['tea.gif'], NAMED_FILES['tea.webp'], NAMED_FILES['tea.svg'], ANIMATED_WEBP];
  const damage = fc.tuple(fc.constantFrom(...wholes), fc.nat(), fc.nat(127), fc.boolean());
  const property = fc.asyncProperty(damage, async ([whole, place, byte, isCut]) => {
    const at = place % whole.length;
    const bytes = isCut ? whole.subarray(0, at) : Buffer.from(whole).fill(byte, at, at + 1);
    const { diagnostics, files } = await render('winhelp', '\\image{p}{x}{1cm}', { files: { p: bytes } });
    const isReported = diagnostics.some(({ code }) => code === 'bad-picture');
    expect(Object.values(files)[0].includes('|bm0')).toBe(!isReported);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a bad picture stops only a build that would show it', () => {
  const severities = (options: object) =>
    compileText('\\image{none.png}{x}', options).diagnostics.map((each) => each.severity);
  expect([severities({}), severities({ describesPictures: true })]).toEqual([['error'], ['warning']]);
  expect(places(compileText('\\G{none.png}').diagnostics)).toEqual(['a.but:1:1 missing-picture']);
});
