// The app, started on a copy of a manual with the cursor in the middle of one file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { _electron } from '@playwright/test';
import { exposeRequire } from '../../expose-require.mjs';
import { loadSource } from '../../load-source.mjs';
import { MARKER, withMarker } from '../manuals.mjs';
import { environment } from '../processes.mjs';

/** Copies a manual into a project with a target for each of Halibut's formats. */
export async function makeProject(files, editedFile, folder, directives) {
  const { formatProject, HALIBUT_FORMATS } = await loadSource(
    'main/workspace/project/project-file',
    'main/compiler/formats/registry',
  );
  const sources = files.map((file) => basename(file));
  // In a multiplied manual, the first copy of the file.
  const edited = sources.find((name) => name.endsWith(basename(editedFile)));
  mkdirSync(folder, { recursive: true });
  for (const file of files) {
    const text = readFileSync(file, 'latin1');
    writeFileSync(
      join(folder, basename(file)),
      basename(file) === edited ? withMarker(text) : text,
      'latin1',
    );
  }
  const targets = HALIBUT_FORMATS.map((format) => ({ format, folder: `out/${format}`, directives: [] }));
  const documents = [{ name: 'Manual', sources, fonts: [], directives, targets }];
  const path = join(folder, 'manual.plaice');
  writeFileSync(path, formatProject({ documents, strict: false, words: [] }));
  return { path, edited, profile: `${folder}-profile` };
}

/** Software rendering, as under Xvfb, wherever it runs. */
export function commandFor(runtime, profile, ...rest) {
  return {
    executablePath: runtime.executable,
    args: [...runtime.args, `--user-data-dir=${profile}`, '--disable-gpu', ...rest],
    env: { ...environment(), ...runtime.env },
  };
}

/** Runs `use` on the open project, then ends the app. Edits are never saved, and never recovered. */
export async function withApp(runtime, project, use, profile = `${project.profile}-${Date.now()}`) {
  const electron = await _electron.launch({
    ...commandFor(runtime, profile, project.path),
    timeout: 120_000,
  });
  const child = electron.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  try {
    const page = await electron.firstWindow({ timeout: 120_000 });
    page.setDefaultTimeout(120_000);
    await electron.evaluate(exposeRequire);
    const inMain = (run, argument) =>
      electron.evaluate(`(${run})(requireInMain('electron'), ${JSON.stringify(argument)})`);
    const menu = (id) =>
      inMain(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id);
    await goToMarker(page, project);
    return await use({ page, inMain, menu, exited });
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}

async function goToMarker(page, { edited }) {
  await page.locator('body[data-ready]').waitFor({ state: 'attached' });
  await page.getByRole('tree', { name: 'Files' }).focus();
  await page.keyboard.type(edited);
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: edited, selected: true }).waitFor();
  await page.locator('.editor-host textarea.inputarea').focus();
  await page.keyboard.press('ControlOrMeta+f');
  await page.getByRole('textbox', { name: 'Find' }).fill(MARKER);
  await page.locator('.matchesCount', { hasText: '1 of 1' }).waitFor();
  for (const key of ['Escape', 'End']) await page.keyboard.press(key);
  await page.frameLocator('iframe').locator('[data-current]', { hasText: MARKER }).waitFor();
}
