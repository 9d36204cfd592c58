import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readDictionary } from '../../../main/workspace/spelling/dictionary-files';
import { loadSpeller } from '../../../main/workspace/spelling/hunspell';
import { type Files, scratchFolder } from '../../support/scratch';

// The library adds a handler of uncaught exceptions at each load, and here every load is on the one thread.
process.setMaxListeners(0);

const american = await loadSpeller('node_modules/dictionary-en/index.dic');
const pair = (aff: Files[string], dic: Files[string]) =>
  join(scratchFolder({ 'x.aff': aff, 'x.dic': dic }), 'x.dic');
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const PLURAL = 'SFX S Y 1\nSFX S 0 s .\n';

test('English is checked with possessives, hyphens and full stops', () => {
  const words = ['kettle’s', 'well-known', 'x-axis', 'tea.', 'ketle.', 'well-knwon', 'colour', 'colour'];
  expect(american.misspelt(words)).toEqual(['ketle.', 'well-knwon', 'colour']);
});

test('suggestions include the word meant, with the apostrophe that was typed', () => {
  expect(american.suggestions('ketle')).toContain('kettle');
  expect(american.suggestions('doesn’tt')).toContain('doesn’t');
});

test('compounds and abbreviations follow the dictionary', async () => {
  const speller = await loadSpeller(pair('SET UTF-8\nCOMPOUNDFLAG Z\n', '3\nDatei/Z\nname/Z\nusw.\n'));
  expect(speller.misspelt(['Dateiname', 'Dateinahme', 'usw.', 'usw'])).toEqual(['Dateinahme', 'usw']);
});

test.each([
  ['in the charset that it names', `SET ISO8859-1\n${PLURAL}`, latin1('1\nthé/S\n')],
  ['in Latin-1 if it names none', PLURAL, latin1('1\nthé/S\n')],
  ['after conversion to UTF-8', `SET ISO8859-1\n${PLURAL}`, '1\nthé/S\n'],
  [
    'with flags outside ASCII',
    latin1('SFX é Y 1\nSFX é 0 s .\nSFX è Y 1\nSFX è 0 x .\n'),
    latin1('1\nthé/é\n'),
  ],
  [
    'with marks and Windows line ends',
    '\ufeffSET UTF-8\r\nSFX S Y 1\r\nSFX S 0 s .\r\n',
    '\ufeff1\r\nthé/S\r\n',
  ],
  ['in UTF-16', utf16(`SET UTF-8\n${PLURAL}`), utf16('1\nthé/S')],
  ['with a wrong count', `SET UTF-8\n${PLURAL}`, '2000000000\nthé/S\n'],
])('a dictionary is read %s', async (_, aff, dic) => {
  expect((await loadSpeller(pair(aff, dic))).misspelt(['thés', 'théx', 'tea'])).toEqual(['théx', 'tea']);
});

test('a space after a word is not part of it', async () => {
  expect((await loadSpeller(pair('', '1 \ntea \n'))).misspelt(['tea'])).toEqual([]);
});

test.each([
  ['', '', 'x.dic does not start with the number of its words'],
  ['', '<html>Not found</html>', 'x.dic does not start with the number of its words'],
  ['', '1\ntea/S', 'x.aff is empty'],
  ['', '5\n', 'x.dic has no words'],
  ['', '1\n\0\0\0', 'x.dic is not a text file'],
  ['SET UTF-8', latin1('1\nthé'), 'x.dic is not in UTF-8'],
  ['<html>Not found</html>', '1\ntea', 'x.aff is not a Hunspell affix file'],
  ['SET KLINGON', '1\ntea', 'x.aff names the charset KLINGON'],
  ['SET UTF-8\nSFX S Y 2\nSFX S 0 s .\n', '1\ntea', 'x.aff has an incomplete table of affixes at line 2'],
])('a damaged dictionary is refused: %j and %j', (aff, dic, message) => {
  expect(() => readDictionary(pair(aff, dic))).toThrow(message);
});

test('a huge dictionary is refused', () => {
  const dictionary = pair('', '1\ntea');
  truncateSync(dictionary, 33 * 2 ** 20);
  expect(() => readDictionary(dictionary)).toThrow('x.dic is larger than the limit of 32 MB');
});
