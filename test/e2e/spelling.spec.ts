import { join } from 'node:path';
import { expect, test } from './support/test';

const GERMAN = {
  'de_DE.aff': 'SET ISO8859-1\nCOMPOUNDFLAG Z\n',
  'de_DE.dic': Buffer.from('3\nDatei/Z\nname/Z\nöffnen\n', 'latin1'),
};

test('a document is checked with the installed dictionary for its language', async ({ launch, scratch }) => {
  const app = await launch({
    files: { 'a.but': '\\cfg{language}{de}\n\nDateiname öffnen öfnen kettle.\n', ...GERMAN },
    env: { DICPATH: join(scratch, 'work') },
  });
  const misspelt = app.page.locator('.misspelt');
  await expect(misspelt).toHaveText(['öfnen', 'kettle']);
  await app.answer('Change to “öffnen”');
  await misspelt.first().click({ button: 'right' });
  await expect(app.editor).toContainText('öffnen öffnen kettle');
});
