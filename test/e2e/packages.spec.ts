import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { FORMATS } from '../../main/compiler/formats/registry';
import { filesIn } from '../support/scratch';
import { projectFile } from './support/manual';
import { expect, test } from './support/test';

/** Each of these loads something on demand: a theme's fonts and hyphenation, SVG, a grammar and the shaper. */
const RICH =
  '\n\\cfg{theme}{modern}\n\n\\image{lid.svg}{The lid}\n\n\\listing{c}\n\\c int a;\n\n\\u0634{}\\u0627{}\\u064a{}\n';
const LID = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15">Lid</text></svg>';

/** Russian needs a bundled font, KOI8-R needs iconv-lite, and "ketle" needs a dictionary. */
const SOURCE = Buffer.from(
  '\\cfg{input-charset}{KOI8-R}\n\n\\title Tea\n\n\\C{tea} \xfe\xc1\xca\n\nFill the \\i{ketle}.\n' + RICH,
  'latin1',
);
const env = { ...process.env, SOURCE_DATE_EPOCH: '1700000000' };
const run = (command: string, args: string[], cwd: string) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

test.skip(process.platform !== 'linux', 'These start the Linux packages.');
test.slow();

test('the packaged app, outside the checkout, exports every format and has its command', async ({
  scratch,
}) => {
  run(process.execPath, ['scripts/package.mjs', '--dir', '--no-build'], '.');
  const home = join(scratch, 'installed app');
  cpSync('release/linux-unpacked', home, { recursive: true });
  expect(existsSync(join(home, 'TEST-BUILD.txt'))).toBe(JSON.parse(process.env.PLAICE_ELECTRON!).fallback);
  expect(readFileSync(join(home, 'resources/THIRD-PARTY.txt'), 'utf8')).toMatch(
    /^monaco-editor .*^pdfkit /ms,
  );

  const work = join(scratch, 'work');
  const targets = FORMATS.map((format) => ({ format, folder: `out/${format}` }));
  writeFileSync(join(work, 'tea.but'), SOURCE);
  writeFileSync(join(work, 'lid.svg'), LID);
  writeFileSync(join(work, 'tea.plaice'), projectFile({ sources: ['tea.but'], targets }));

  // The fuses turn off the inspector that Playwright's Electron support needs, so it drives the page alone.
  const switches = [
    '--remote-debugging-port=0',
    `--user-data-dir=${join(scratch, 'profile')}`,
    '--disable-gpu',
    '--inspect=0',
  ];
  if (process.getuid?.() === 0) switches.push('--no-sandbox');
  const app = spawn(join(home, 'plaice-app'), [...switches, 'tea.plaice'], { cwd: work, env });
  const exited = new Promise((done) => app.once('exit', done));
  try {
    let log = '';
    app.stderr.on('data', (data) => (log += data));
    await expect.poll(() => log).toContain('DevTools listening');
    expect(log).not.toContain('Debugger listening');
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)![0], { noDefaults: true });
    const pages = () => browser.contexts()[0]!.pages();
    await expect.poll(() => pages().length).toBe(1);
    const page = pages()[0]!;
    await page.locator('body[data-ready]').waitFor({ state: 'attached' });
    await expect(page.locator('.editor-host .view-lines').first()).toContainText('Чай');
    await expect(page.locator('.editor-host .misspelt')).toContainText(['Чай', 'ketle']);
    await page.keyboard.press('ControlOrMeta+Shift+E');
    await expect(page.locator('.export-summary')).toContainText(`Exported ${FORMATS.length} targets`);
    await page.keyboard.press('F1');
    await expect.poll(() => Promise.all(pages().map((each) => each.title()))).toContain('Plaice User Manual');
  } finally {
    app.kill('SIGKILL');
    await exited;
  }
  expect(run('pdftotext', ['out/pdf/output.pdf', '-'], work)).toContain('Чай');

  symlinkSync(join(home, 'resources/bin/plaice'), join(scratch, 'plaice'));
  run(join(scratch, 'plaice'), ['tea.plaice', '--output-dir=again'], work);
  expect(readdirSync(join(work, 'out')).sort()).toEqual([...FORMATS].sort());
  expect(filesIn(join(work, 'again/out'))).toEqual(filesIn(join(work, 'out')));
});

test('the compiler installs by itself from npm pack, and imports, translates, and works as a language server and a library', async ({
  scratch,
}) => {
  const work = join(scratch, 'work');
  run('npm', ['pack', '--ignore-scripts', `--pack-destination=${scratch}`], '.');
  const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'))!;
  writeFileSync(join(work, 'package.json'), '{}');
  run('npm', ['install', '--prefer-offline', join(scratch, tarball)], work);
  expect(readdirSync(join(work, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'iconv-lite',
    'plaice',
    'safer-buffer',
  ]);

  writeFileSync(join(work, 'tea.but'), SOURCE);
  writeFileSync(join(work, 'lid.svg'), LID);
  run(join(work, 'node_modules/.bin/plaice'), ['--pdf=command.pdf', '--site', '--epub', 'tea.but'], work);
  expect(run('pdftotext', ['command.pdf', '-'], work)).toContain('Чай');

  const plaice = (...args: string[]) => run(join(work, 'node_modules/.bin/plaice'), args, work);
  writeFileSync(join(work, 'guide.md'), '# Guide\n\n## Filling\n\nFill it.\n\n## Pouring\n\nPour it.\n');
  plaice('--import=imported', 'guide.md');
  const project = join(
    'imported',
    readdirSync(join(work, 'imported')).find((name) => name.endsWith('.plaice'))!,
  );
  plaice('--update-translation=de.po', project);
  plaice('--translation=de.po', '--pdf', '--output-dir=german', project);
  const [pdf] = Object.keys(filesIn(join(work, 'german')));
  expect(run('pdftotext', [join('german', pdf), '-'], work)).toContain('Inhalt');

  const messages = [
    { id: 1, method: 'initialize', params: { processId: null, rootUri: null, capabilities: {} } },
    { id: 2, method: 'shutdown' },
  ].map((message) => JSON.stringify({ jsonrpc: '2.0', ...message }));
  const server = spawn(join(work, 'node_modules/.bin/plaice'), ['--lsp', '--stdio'], { cwd: work });
  try {
    let answers = '';
    server.stdout.on('data', (data) => (answers += data));
    server.stdin.write(messages.map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join(''));
    await expect.poll(() => answers).toContain('"renameProvider"');
  } finally {
    server.kill();
  }

  const program = `import { compile } from 'plaice';
    const { files } = await compile({ inputs: ['tea.but'], formats: ['pdf'] });
    console.log(files[0].name + ' ' + files[0].bytes.length);`;
  writeFileSync(join(work, 'build.mjs'), program);
  expect(run(process.execPath, ['build.mjs'], work)).toBe(
    `output.pdf ${readFileSync(join(work, 'command.pdf')).length}\n`,
  );

  writeFileSync(join(work, 'typed.mts'), program.replace("'pdf'", "'rtf'"));
  const tsc = [
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--pretty',
    'false',
    '--strict',
    '--module',
    'nodenext',
    'typed.mts',
  ];
  expect(() => run(process.execPath, tsc, work)).toThrow(
    expect.objectContaining({ stdout: expect.stringMatching(/^[^\n]*"rtf"[^\n]*'Format'[^\n]*\n$/) }),
  );
});
