import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adoptPicture, savePicture } from '../../main/workspace/pictures';
import { png } from '../preview/support';
import { scratchFolder } from '../support/scratch';

test('a pasted picture is saved beside the source, overwrites nothing and is not saved twice', async () => {
  const folder = scratchFolder();
  const save = (bytes: Uint8Array) => savePicture(join(folder, 'my intro.but'), bytes);
  expect([await save(png(1, 1)), await save(png(2, 2)), await save(png(1, 1))]).toEqual([
    'images/my-intro.png',
    'images/my-intro-2.png',
    'images/my-intro.png',
  ]);
  expect(readFileSync(join(folder, 'images/my-intro-2.png'))).toEqual(Buffer.from(png(2, 2)));
});

test('a picture under the folder of the source stays there, and one from outside is copied', async () => {
  const folder = scratchFolder({ 'manual/art/lid.png': png(1, 1), 'elsewhere/spout.png': png(2, 2) });
  const adopt = (path: string) => adoptPicture(join(folder, 'manual/a.but'), join(folder, path));
  expect([await adopt('manual/art/lid.png'), await adopt('elsewhere/spout.png')]).toEqual([
    'art/lid.png',
    'images/spout.png',
  ]);
});

test('what is not a picture is refused, and nothing is written', async () => {
  const folder = scratchFolder();
  await expect(savePicture(join(folder, 'a.but'), Buffer.from('Tea and milk'))).rejects.toThrow(
    'The picture cannot be used',
  );
  expect(readdirSync(folder)).toEqual([]);
});

test('an SVG, a GIF and a WebP are each saved with their own extension', async () => {
  const source = join(scratchFolder(), 'a.but');
  const pictures = [
    Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'),
    Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64'),
    Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64'),
  ];
  const paths = await Promise.all(pictures.map((bytes) => savePicture(source, bytes)));
  expect(paths).toEqual(['images/a.svg', 'images/a.gif', 'images/a.webp']);
});
