import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { projectFile } from './support/manual';
import { expect, test } from './support/test';

test('a second export has the changes since the first, and leaves the other files alone', async ({
  launch,
}) => {
  const names = ['typed', 'saved', 'same'];
  const files = Object.fromEntries(
    names.map((name) => [`${name}.but`, `\\C{${name}} Tea\n\nWarm the pot.\n`]),
  );
  const project = projectFile({
    sources: Object.keys(files),
    directives: [
      ['html-leaf-level', '1'],
      ['html-template-filename', '%k.html'],
    ],
    targets: [{ format: 'html', folder: 'out' }],
  });
  const app = await launch({ files: { ...files, 'kettle.plaice': project } });
  const page = (name: string) => app.path(`out/${name}.html`);
  await app.menu('export.all');
  await expect(app.page.locator('.export-summary')).toContainText('Exported');
  const { mtimeMs } = statSync(page('same'));

  await app.row('Files', 'typed.but').click();
  await expect(app.activeTab).toHaveText('typed.but');
  await app.type('Pour.', 'ControlOrMeta+End');
  writeFileSync(app.path('saved.but'), '\\C{saved} Tea\n\nStir.\n');
  await app.menu('export.all');
  await expect.poll(() => readFileSync(page('typed'), 'utf8')).toContain('Pour.');
  await expect.poll(() => readFileSync(page('saved'), 'utf8')).toContain('Stir.');
  expect(statSync(page('same')).mtimeMs).toBe(mtimeMs);
});
