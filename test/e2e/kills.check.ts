import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from './support/app';
import { notice } from './support/buffers';
import { runningClock } from './support/clock';
import { choose, goToSection, saved } from './support/editing';
import { projectFile } from './support/manual';
import { expect, test } from './support/test';

const KILLS = Number(process.env.PLAICE_KILLS ?? 10);

const NOTES = `\\C{notes} Notes\r\n\r\n${'Enough text for a save to take a moment.\r\n\r\n'.repeat(1000)}The end. `;
const SECTION = '\\H{spout} The spout\n\nIt drips.\n';
const CHAPTERS = { 'fill.but': '\\C{fill} Filling\n\n', 'pour.but': '\\C{pour} Pouring\n\n' };
const MOVABLE = { ...CHAPTERS, 'pour.but': CHAPTERS['pour.but'] + SECTION };
const OUTPUTS = { 'out/tea.txt': /The end\.[\s\d]*$/, 'out/tea.pdf': /%%EOF\s*$/ };
const FILES = {
  ...MOVABLE,
  'notes.but': NOTES,
  'tea.plaice': projectFile({
    sources: ['fill.but', 'pour.but', 'notes.but'],
    targets: [
      { format: 'text', folder: 'out', filename: 'tea.txt' },
      { format: 'pdf', folder: 'out', filename: 'tea.pdf' },
    ],
  }),
  'coffee.but': 'Coffee\n',
  'coffee.plaice': projectFile({ sources: ['coffee.but'] }),
};

const now = runningClock();

/** Types digits, and remembers when, so that a loss can be timed. */
class Typist {
  private text = '';
  private typedAt: number[] = [];

  async type(app: App, saveEvery: number) {
    this.text += String(this.text.length % 10);
    await app.page.keyboard.insertText(this.text.at(-1)!);
    this.typedAt.push(now());
    if (this.text.length % saveEvery === 0) await app.press('ControlOrMeta+S');
    await sleep(30);
  }

  /** The milliseconds of typing that a kill lost. What was kept must be a beginning of what was typed. */
  lossAt(killedAt: number, stored: string, recovered: string) {
    expect([stored, recovered]).toEqual([
      recovered.slice(0, stored.length),
      this.text.slice(0, recovered.length),
    ]);
    const loss = killedAt - (this.typedAt[recovered.length] ?? killedAt);
    this.text = recovered;
    this.typedAt.length = recovered.length;
    return Math.round(loss);
  }
}

/** What the files hold on disk. It fails if any is damaged, or if the section is in neither chapter. */
function inspect(app: App) {
  const words = (text: string) => text.trim().split(/\s+/).join(' ');
  const holders = Object.entries(CHAPTERS).flatMap(([name, heading]) => {
    expect([words(heading), words(heading + SECTION)]).toContain(words(app.read(name)));
    return app.read(name).includes('spout') ? name : [];
  });
  expect(holders).not.toEqual([]);
  for (const [name, ending] of Object.entries(OUTPUTS)) expect(app.read(name).slice(-20_000)).toMatch(ending);
  for (const path of [app.path('tea.plaice'), app.path('coffee.plaice'), join(app.profile, 'state.json')])
    expect(JSON.parse(readFileSync(path, 'utf8'))).toHaveProperty('version');
  expect(app.read('notes.but').startsWith(NOTES)).toBe(true);
  // gettext refuses a damaged catalogue.
  const catalogue = execFileSync('msgcat', ['--no-wrap', app.path('de.po')], { encoding: 'utf8' });
  const translation = /msgid "Coffee"\nmsgstr "(\d*)"/.exec(catalogue)![1]!;
  return { holders, typed: [app.read('notes.but').slice(NOTES.length), translation] };
}

async function moveSection(app: App, turn: number) {
  const isInFill = /spout/.test((await app.rows('Outline').nth(1).textContent()) ?? '');
  await goToSection(app, 'The spout');
  await app.menu('section.move');
  await choose(app, isInFill ? 'Pouring' : 'Filling');
  await expect(app.page.getByPlaceholder('Where?')).toBeVisible();
  await choose(app, 'inside');
  await expect(app.rows('Outline').nth(isInFill ? 2 : 1)).toContainText('spout');
  if (turn % 2) await app.menu('file.save-all');
}

async function exportAll(app: App) {
  await app.menu('export.all');
  await expect(app.page.locator('.export-summary')).toContainText('Exported 2 targets');
}

test('kills in two windows damage no file, and lose no more than the last second', async ({ launch }) => {
  test.setTimeout(120_000 * (KILLS + 1));
  let tea = await launch({ files: FILES, open: ['tea.plaice'] });
  await tea.showPane('Outline');
  await exportAll(tea);
  await tea.answer(tea.path('coffee.plaice'));
  let coffee = await tea.newWindow(() => tea.menu('file.openInNewWindow'));
  await coffee.menu('project.translate');
  await coffee.page.getByLabel('Language', { exact: true }).fill('de');
  await coffee.press('Enter');
  await expect(coffee.rows('Messages')).toHaveCount(1);
  await saved(coffee, 'de.po');

  const [writer, translator] = [new Typist(), new Typist()];
  const losses: number[] = [];
  let doubled = 0;
  for (let kill = 0; kill < KILLS; kill++) {
    const saveEvery = [Infinity, 1, 7, 20][kill % 4]!;
    // The first export of a launch is slow, and every kill would come before it wrote anything.
    if (kill % 3 === 2) await exportAll(tea);
    await goToSection(tea, 'Notes');
    await tea.type('', 'ControlOrMeta+End');
    await coffee.page.getByRole('textbox', { name: 'Translation' }).press('ControlOrMeta+End');
    const edit = () => writer.type(tea, saveEvery);
    const move = (turn: number) => moveSection(tea, turn);
    const exportAndEdit = async () => {
      if (await tea.page.getByText(/^Exported/).count()) await tea.menu('export.all');
      await edit();
    };

    let killedAt = 0;
    const keepAt = async (work: (turn: number) => Promise<void>) => {
      for (let turn = 0; !killedAt; turn++) await work(turn);
    };
    const working = Promise.all([
      keepAt([edit, move, exportAndEdit][kill % 3]!),
      keepAt(() => translator.type(coffee, saveEvery)),
    ]).catch((error) => expect(killedAt, error.message).not.toBe(0));
    // Each kill comes at another moment.
    const deadline = now() + 2000 + ((kill * 1237) % 3000);
    while (now() < deadline) await Promise.race([working, sleep(5)]);
    killedAt = now();
    await tea.kill();
    await working;
    const stored = inspect(tea);

    const windows = await (await launch()).windows(2);
    const isTeaFirst = (await windows[0]!.tabs.allTextContents()).includes('notes.but');
    [tea, coffee] = (isTeaFirst ? windows : windows.reverse()) as [App, App];
    for (const app of [tea, coffee]) {
      await expect(notice(app)).toHaveCount(0);
      await saved(app, 'notes.but');
    }
    const recovered = inspect(tea);
    for (const [at, typist] of [writer, translator].entries())
      losses.push(typist.lossAt(killedAt, stored.typed[at]!, recovered.typed[at]!));
    expect(
      Math.max(...losses),
      `ms of editing and translating lost: ${losses.slice(-2)}`,
    ).toBeLessThanOrEqual(1000);
    if (recovered.holders.length > 1) {
      doubled++;
      for (const [name, text] of Object.entries(MOVABLE)) writeFileSync(tea.path(name), text);
    }
    await expect(tea.rows('Outline')).toHaveCount(4);
  }
  expect(inspect(tea).typed).not.toContain('');
  console.log(
    `${KILLS} kills. Most lost: ${Math.max(...losses)} ms. Sections left in both files: ${doubled}.`,
  );
});
