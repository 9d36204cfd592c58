import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  chooseDictionary,
  findDictionaries,
  systemFolders,
} from '../../../main/workspace/spelling/dictionaries';
import { scratchFolder } from '../../support/scratch';

const INSTALLED = [
  'en-GB',
  'en-US',
  'de_BE',
  'de_CH',
  'de_DE_frami',
  'en_AU',
  'pt_PT',
  'sr_Latn_RS',
  'sr_RS',
].map((name) => `${name}.dic`);

test.each([
  ['', 'en-US', 'en-US.dic'],
  ['en', 'en-GB', 'en-GB.dic'],
  ['en-us', 'en-GB', 'en-US.dic'],
  ['en-AU', 'en-US', 'en_AU.dic'],
  ['en-NZ', 'en-US', 'en-GB.dic'],
  ['de', 'en-US', 'de_DE_frami.dic'],
  ['de-CH', 'en-US', 'de_CH.dic'],
  ['de-AT', 'en-US', 'de_DE_frami.dic'],
  ['pt-BR', 'en-US', 'pt_PT.dic'],
  ['sr', 'en-US', 'sr_RS.dic'],
  ['sr-Latn', 'en-US', 'sr_Latn_RS.dic'],
  ['fi', 'en-US', undefined],
  ['../German', 'en-US', undefined],
] as const)('a document in %j with the preference %s takes %s', (language, spelling, expected) => {
  expect(chooseDictionary(language, { spelling, dictionary: '' }, INSTALLED)).toBe(expected);
});

test.each([
  ['', '/own/de_AT.dic', '/own/de_AT.dic'],
  ['de-DE', '/own/de_AT.dic', '/own/de_AT.dic'],
  ['de', '/own/medical.dic', '/own/medical.dic'],
  ['pt', '/own/de_AT.dic', 'pt_PT.dic'],
  ['fi', '/own/de_AT.dic', '/own/de_AT.dic'],
])("a document in %j with the writer's own %s takes %s", (language, dictionary, expected) => {
  expect(chooseDictionary(language, { spelling: 'custom', dictionary }, INSTALLED)).toBe(expected);
});

test("only pairs of files are dictionaries, in LibreOffice's subfolders too", async () => {
  const names = ['fr.aff', 'fr.dic', 'hyph_fr.dic', 'dict-de/de.aff', 'dict-de/de.dic'];
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, ''])));
  expect(await findDictionaries([join(folder, 'absent'), folder])).toEqual([
    join(folder, 'fr.dic'),
    join(folder, 'dict-de/de.dic'),
  ]);
});

test('DICPATH comes before the usual folders of each platform', () => {
  const folders = (platform: NodeJS.Platform) => systemFolders(platform, { DICPATH: '/named' }, '/home');
  expect(folders('darwin').slice(0, 2)).toEqual(['/named', join('/home/Library/Spelling')]);
  expect(folders('win32').slice(0, 2)).toEqual(['/named', 'C:\\Hunspell']);
  expect(folders('linux')).toContain(join('/usr/share/hunspell'));
});
