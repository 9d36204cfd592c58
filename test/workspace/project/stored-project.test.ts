import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { relocated, storeProject } from '../../../main/workspace/project/stored-project';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import { scratchFolder } from '../../support/scratch';

test('a project saved in another folder still names the same files', () => {
  const document = {
    ...newDocument('M', ['a.but']),
    fonts: ['../f.ttf'],
    directives: [
      ['logo', 'logo.svg'],
      ['subtitle', 'logo.svg'],
    ],
    targets: [{ format: 'site' as const, folder: '..', directives: [['site-stylesheet', 'a.css']] }],
  };
  expect(relocated({ ...EMPTY_PROJECT, documents: [document] }, '/m/doc', '/m').documents).toMatchObject([
    {
      sources: ['doc/a.but'],
      fonts: ['f.ttf'],
      directives: [
        ['logo', 'doc/logo.svg'],
        ['subtitle', 'logo.svg'],
      ],
      targets: [{ folder: '.', directives: [['site-stylesheet', 'doc/a.css']] }],
    },
  ]);
});

test('a project that could not be read back is not written', async () => {
  const path = join(scratchFolder(), 'm.plaice');
  await expect(storeProject(path, { ...EMPTY_PROJECT, documents: [newDocument('M', [''])] })).rejects.toThrow(
    'cannot be empty',
  );
  expect(existsSync(path)).toBe(false);
});
