import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OUTLINE_HANDLERS } from '../../../main/session/features/outline';
import { SPELLING_HANDLERS } from '../../../main/session/features/spelling';
import { compileText } from '../../support/compile';
import { scratchFolder } from '../../support/scratch';

const compiled = (source: string): any => ({ ...compileText(source), plan: { words: [] } });
const check = (source: string, dictionary: string) =>
  SPELLING_HANDLERS['spelling:check'](
    { at: { path: 'a.but', start: 0, end: 999 }, dictionary },
    compiled(source),
  );

test('the outline is sent again only when it has changed', async () => {
  const rows = async (source: string, known = '') =>
    OUTLINE_HANDLERS['outline:rows']({ known }, compiled(source));
  const { digest } = await rows('Text.\n\n\\C{a} Tea');
  expect(await rows('Longer text.\n\n\\C{a} Tea', digest)).toEqual({ digest });
  expect((await rows('\\C{a} Milk', digest)).json).toContain('Milk');
});

test("spelling uses the writer's own Hunspell files, and says when one is missing", async () => {
  const folder = scratchFolder({ 'de.aff': 'SET UTF-8\n', 'de.dic': '1\nKessel\n', 'lone.dic': '0\n' });
  expect(await check('Kessel kettle', join(folder, 'de.dic'))).toEqual([{ start: 7, end: 13 }]);
  await expect(check('Kessel', join(folder, 'lone.dic'))).rejects.toThrow('lone.aff cannot be read');
});

test('a manual in another language is not checked against English', async () => {
  expect(await check('\\cfg{language}{de}\n\nKessel', 'en-US')).toEqual([]);
});
