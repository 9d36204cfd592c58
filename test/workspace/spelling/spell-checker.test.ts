import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { SpellChecker } from '../../../main/workspace/spelling/spell-checker';
import { SpellerThread } from '../../../main/workspace/spelling/speller-thread';
import { type Files, scratchFolder } from '../../support/scratch';

const script = join(scratchFolder(), 'spelling.worker.js');
buildSync({
  entryPoints: ['main/app/spelling/spelling.worker.ts'],
  bundle: true,
  platform: 'node',
  outfile: script,
});

const USUAL = { spelling: 'en-US', dictionary: '' } as const;
const german = (words: string) => ({ 'de.aff': 'SET UTF-8\n', 'de.dic': words });

function checkerWith(own: Files, system: Files = {}) {
  const ownFolder = scratchFolder(own);
  return {
    ownFolder,
    checker: new SpellChecker({ script, ownFolder, otherFolders: [scratchFolder(system)] }),
  };
}

test("the writer's folder comes before the system's", async () => {
  const { checker } = checkerWith(german('1\nöffnen\n'), german('1\nKessel\n'));
  expect(await checker.check(['öffnen', 'Kessel'], 'de', USUAL)).toEqual({ misspelt: ['Kessel'] });
  expect(await checker.suggest('öfnen', 'de', USUAL)).toEqual(['öffnen']);
});

test('nothing is checked when spelling is off or the language has no dictionary, and the reason is given', async () => {
  const { checker, ownFolder } = checkerWith(german('1\nKessel\n'));
  expect(await checker.check(['tee'], 'de', { ...USUAL, spelling: 'off' })).toEqual({
    refusal: 'Choose a spelling language in Preferences first.',
  });
  expect(await checker.check(['tee'], 'fi', USUAL)).toEqual({ refusal: expect.stringContaining(ownFolder) });
});

test('a damaged dictionary is reported, and is used once it has been repaired', async () => {
  const { checker, ownFolder } = checkerWith(german('Kessel\n'));
  await expect(checker.check(['Tee'], 'de', USUAL)).rejects.toThrow(
    'cannot be used: de.dic does not start with the number of its words.',
  );
  writeFileSync(join(ownFolder, 'de.dic'), '1\nKessel\n');
  expect(await checker.check(['Kessel', 'Tee'], 'de', USUAL)).toEqual({ misspelt: ['Tee'] });
});

test("a missing file of the writer's own dictionary is named", async () => {
  const { checker, ownFolder } = checkerWith({ 'lone.dic': '1\ntea\n' });
  const preferences = { spelling: 'custom', dictionary: join(ownFolder, 'lone.dic') } as const;
  await expect(checker.check(['tea'], '', preferences)).rejects.toThrow('lone.aff cannot be read');
});

test('a thread that never answers is stopped', async () => {
  const stuck = join(scratchFolder({ 'stuck.js': 'for (;;);' }), 'stuck.js');
  await expect(new SpellerThread(stuck, 'x.dic', 1).ask({ check: [] })).rejects.toThrow('it takes too long');
});
