import { readFileSync } from 'node:fs';
import { seriousViolations } from './support/axe';
import { expect, test } from './support/test';

const fixture = (name: string) => readFileSync(`test/language/review/${name}`);
const project = { version: 1, documents: [{ name: 'Kettle', sources: ['kettle.but'], targets: [] }] };

test('a review from LibreOffice is worked through by keyboard, and kept with the project', async ({
  launch,
}) => {
  const app = await launch({
    files: {
      'kettle.plaice': JSON.stringify(project),
      'kettle.but': `${fixture('kettle.but')}`.replace('Fill the', 'Rinse it.\n\nThen fill the'),
      'reviewed.docx': fixture('reviewed.docx'),
    },
  });
  const rows = app.rows('Review');
  const current = rows.and(app.page.locator('[aria-selected=true]'));
  const detail = app.page.getByRole('region', { name: 'Selected item' });

  await app.menu('view.review');
  await expect(rows).toHaveText([/Add a picture of the switch.*kettle\.but:20/]);
  await app.answer([app.path('kettle.but')], [app.path('reviewed.docx')]);
  await app.menu('review.import');
  await expect(app.page.getByText('kettle.but cannot be read: it is not a Word document')).toBeVisible();
  await app.menu('review.import');
  await expect(current).toHaveText(/coldfresh.*kettle\.but:9/);
  await expect(app.page.locator('.remark-mark-comment')).toHaveCount(1);
  expect(await seriousViolations(app)).toEqual([]);

  await app.press('a');
  await expect(current).toContainText('from a\\b tap');
  await app.press('a');
  await expect(app.editor).toContainText('\\e{fresh} water \\{from a\\\\b tap\\}');
  await expect(detail).toContainText('Is it red on every model?');
  await app.press('d');
  await expect(detail).toContainText('These words come from \\product');
  await expect(app.button('Accept (A)')).toBeDisabled();

  // Enter goes to the editor, where Undo opens the change again.
  await app.press('Enter');
  await expect(app.page.locator('.editor-host textarea.inputarea').first()).toBeFocused();
  await app.menu('edit.undo');
  await expect(rows.first()).toContainText('from a\\b tap');
  await app.menu('file.save');
  await expect.poll(() => app.read('kettle.but')).toContain('\\e{fresh} water, and');
  await app.quit();

  const again = await launch({ open: ['kettle.plaice'] });
  await again.menu('view.review');
  await expect(again.button('Open 9')).toBeVisible();
  await again.button('Closed 2').click();
  await expect(again.rows('Review')).toHaveText([/fresh.*accepted/, /Is it red.*dismissed/]);
});
