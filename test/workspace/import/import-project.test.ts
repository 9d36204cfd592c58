import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { importProject } from '../../../main/workspace/import/import-project';
import { loadProject } from '../../../main/workspace/project/stored-project';
import { filesIn, scratchFolder } from '../../support/scratch';

const png = PNG.sync.write(new PNG({ width: 2, height: 2 }));

test('a project has a source for each chapter, its pictures and its targets', async () => {
  const folder = scratchFolder({
    'a.md': '# Kettle\n## Con\n![](a.png)\n## Title\n![](b/a.png)',
    'a.png': png,
    'b/a.png': png,
  });
  const { project } = await importProject([join(folder, 'a.md')], join(folder, 'new/manual'));
  expect(Object.keys(filesIn(join(folder, 'new/manual')))).toEqual([
    'con-2.but',
    'kettle.plaice',
    'pictures/a.png',
    'title-2.but',
    'title.but',
  ]);
  expect(loadProject(project).documents).toMatchObject([
    {
      name: 'Kettle',
      sources: ['title.but', 'con-2.but', 'title-2.but'],
      targets: [{ format: 'site' }, { format: 'pdf' }],
    },
  ]);
});

test('a folder that holds anything is left alone', async () => {
  const folder = scratchFolder({ 'a.md': 'Text' });
  await expect(importProject([join(folder, 'a.md')], folder)).rejects.toThrow('is not empty');
  expect(readdirSync(folder)).toEqual(['a.md']);
});

test("pictures outside the input's folder are not read, even through a link, and none is fetched", async () => {
  const folder = scratchFolder({
    'in/a.md': '![One](../a.png) ![Two](link.png) ![Three](https://example.invalid/a.png)',
    'a.png': png,
  });
  symlinkSync(join(folder, 'a.png'), join(folder, 'in/link.png'));
  const { report } = await importProject([join(folder, 'in/a.md')], join(folder, 'out'));
  expect(report.map(({ message }) => message.replace(/.*description: /, ''))).toEqual([
    "it is outside the input's folder",
    "it is outside the input's folder",
    'Plaice fetches nothing',
  ]);
  expect(String(filesIn(join(folder, 'out'))['title.but'])).toContain('One Two Three');
  expect(existsSync(join(folder, 'out/pictures'))).toBe(false);
});

test.each([
  ['a.1.gz', gzipSync(Buffer.alloc(40 << 20, 'a')), 'more than 32 MB'],
  ['a.1.gz', gzipSync('.TH A 1\n').subarray(0, 15), 'damaged'],
  ['a.md', png, 'not a text file'],
  ['a.1', 'Plain words', 'not a man page'],
  ['a.html', '<meta charset=klingon>', 'does not know the charset'],
  ['a.md', '', 'it is empty'],
  ['a.md', 'a'.repeat(9 << 20), 'more than 8 MB'],
  ['a.1', '\n'.repeat(600_000), 'more than 500000 lines'],
  ['a.xyz', 'Text', 'cannot import this kind'],
])('a bad %s gets a clear error and leaves nothing: %#', async (name, content, message) => {
  const folder = scratchFolder({ [name]: content });
  const failure = { origin: { file: name }, message: expect.stringContaining(message) };
  await expect(importProject([join(folder, name)], join(folder, 'out'))).rejects.toMatchObject(failure);
  expect(readdirSync(folder)).toEqual([name]);
});
