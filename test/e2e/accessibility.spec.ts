import { seriousViolations } from './support/axe';
import { MAN_PAGE, MANUAL, projectFile } from './support/manual';
import { expect, test } from './support/test';

test('axe finds nothing serious in either theme, and the keyboard reaches every area', async ({ launch }) => {
  const project = projectFile(
    {
      directives: [
        ['html-leaf-level', 'deep'],
        ['text-bullet', '*', '-'],
      ],
      targets: [{ format: 'text' }],
    },
    { name: 'kettle(1)', sources: ['man.but'] },
  );
  const app = await launch({
    files: { ...MANUAL, ...MAN_PAGE, 'kettle.plaice': project, 'docs/a.but': 'Text.' },
    open: [],
  });
  const { page } = app;
  const check = async (view: string) => expect(await seriousViolations(app), view).toEqual([]);
  const checkDialog = async (id: string) => {
    await app.menu(id);
    await page.getByRole('dialog').waitFor();
    await check(id);
    // Only its body may scroll, and never its title or buttons.
    expect(await page.getByRole('dialog').evaluate((box) => box.scrollHeight - box.clientHeight), id).toBe(0);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  };

  await check('welcome');
  await checkDialog('project.new');
  await app.answer(app.path('docs'), app.path('kettle.plaice'));
  await checkDialog('project.open-folder');
  await page.keyboard.press('ControlOrMeta+O');
  await expect(app.activeTab).toHaveText('title.but');
  await app.type('\\nonsense ', 'ControlOrMeta+End');
  await page.keyboard.press('ControlOrMeta+Shift+M');
  await expect(app.rows('Problems')).toHaveCount(2);
  await check('files and problems');
  await page.keyboard.press('ControlOrMeta+Shift+E');
  await expect(page.locator('.export-summary')).toContainText('Exported 0');
  await app.showPane('Outline');
  await check('outline and export');
  await checkDialog('project.settings');
  await checkDialog('app.preferences');

  await page.keyboard.press('ControlOrMeta+4');
  const visited = [];
  for (let step = 0; step < 5; step++) {
    await page.keyboard.press('F6');
    visited.push(await page.evaluate(() => document.activeElement!.closest('[data-area]')!.ariaLabel));
  }
  expect(visited).toEqual(['Preview', 'Problems and export', 'Status', 'Side bar', 'Editor']);
});
