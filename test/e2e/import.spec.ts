import { existsSync } from 'node:fs';
import type { App } from './support/app';
import { expect, test } from './support/test';

const GUIDE = '# Kettle\n\n## Filling\n\nOpen the ~~top~~ lid.\n\n## Boiling\n\nSwitch on.\n';

test('a Markdown file that is opened is offered for import, and its report is shown', async ({ launch }) => {
  const app = await launch({ files: { 'guide.md': GUIDE, 'bad.1': 'Plain words' }, open: ['guide.md'] });
  const dialog = app.page.getByRole('dialog');
  await expect(dialog).toContainText('guide.md');
  await app.button('Cancel').click();

  await app.page.getByRole('button', { name: 'Import a manual' }).click();
  await app.answer([app.path('bad.1')], [app.folder]);
  await app.button('Choose Files…').click();
  await app.button('Choose a Place…').click();
  await expect(dialog.getByRole('alert')).toContainText('bad.1: it is not a man page');

  await app.answer([app.path('guide.md')], [app.folder]);
  await app.button('Choose Files…').click();
  await expect(dialog).toContainText('guide.md');
  await app.button('Choose a Place…').click();
  await expect(dialog.getByRole('listitem')).toHaveText(
    'Struck-out text is plain text.guide.md:5 → filling.but:3',
  );
  await app.button('Open Project').click();
  await expect(app.row('Files', 'boiling.but')).toBeVisible();
  expect(app.read('kettle/boiling.but')).toBe('\\C{boiling} Boiling\n\nSwitch on.\n');
});

test('an import shows its progress, and leaves nothing if it is cancelled', async ({ launch }) => {
  const app = await launch({
    files: { 'long.md': `# Long\n\n${'- *An* item\n'.repeat(400_000)}` },
    open: ['long.md'],
  });
  await app.answer([app.folder]);
  await app.button('Choose a Place…').click();
  await expect(app.page.getByRole('progressbar', { name: 'Reading long.md' })).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  expect(existsSync(app.path('long'))).toBe(false);
});

const copy = (app: App, data: { text: string; html?: string }) =>
  app.inMain(({ clipboard }, data) => clipboard.write(data), data);

test('formatted text, cells, Markdown and plain text are pasted as markup, each in one undo step', async ({
  launch,
}) => {
  const start = '\\C{sizes} Sizes\n\nSee';
  const app = await launch({ files: { 'a.but': start } });
  async function expectText(text: string) {
    const saved = async () => (await app.menu('file.save'), app.read('a.but'));
    await expect.poll(saved).toBe(text);
  }
  async function expectPasted(added: string, paste: () => Promise<void>) {
    await paste();
    await expectText(start + added);
    await app.press('ControlOrMeta+Z');
    await expectText(start);
  }
  await app.type('', 'ControlOrMeta+End');
  const press = () => app.press('ControlOrMeta+V');

  await copy(app, { text: ' the lid', html: ' the <b>lid</b>' });
  await expectPasted(' the \\s{lid}', press);
  await copy(app, { text: 'Sizes\n1\t2', html: '<h1>Sizes</h1><table><tr><td>1<td>2</table>' });
  await expectPasted('\n\n\\H{sizes-2} Sizes\n\n\\table{\n\\tr 1 \\| 2\n}', press);
  await copy(app, { text: ' \\e{this}', html: '<code>\\e{this}</code>' });
  await expectPasted(' \\e{this}', press);
  await expectPasted(' \\\\e\\{this\\}', () => app.menu('edit.pastePlain'));
  await copy(app, { text: '- *one*' });
  await expectPasted('\n\n\\b \\e{one}', () => app.menu('edit.pasteMarkdown'));
});
