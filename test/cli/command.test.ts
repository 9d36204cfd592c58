import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FLAG_NAMES, FLAGS } from '../../main/cli/flags';
import { FORMATS } from '../../main/compiler/formats/registry';
import { PLAICE, runPlaice } from '../support/command';
import { runHalibut } from '../support/halibut';
import { filesIn, scratchFolder } from '../support/scratch';

const MANUAL = { 'a.but': '\\title Tea\n\n\\C{pot} Pots\n\nWarm the \\i{pot}.\n' };

describe('as Halibut does', () => {
  test.each([
    [[]],
    [['--text=t', '--xhtml=h', '--man=m', '--info=i', '--hlp=w', '--chm=c', '--pdf=p', '--ps=s']],
    [['--text=first', '-Ctext-filename:second', '--whlp', '-C', 'winhelp-filename:a\\:b.hlp']],
  ])('%j writes the same file names', (args) => {
    const ours = runPlaice([...args, 'a.but'], MANUAL);
    expect([ours.status, ours.stderr]).toEqual([0, '']);
    expect(Object.keys(ours.files)).toEqual(Object.keys(runHalibut([...args, 'a.but'], MANUAL).files));
  });

  test('a \\u escape in the name of an output stays as typed', () => {
    const keys = ['text', 'man', 'info', 'winhelp', 'chm', 'pdf', 'ps', 'html-contents'];
    const names = keys.map((key) => `\\cfg{${key}-filename}{${key}\\u0041x}\n\n`).join('');
    const source = { 'a.but': names + MANUAL['a.but'] };
    const ours = Object.keys(runPlaice(['a.but'], source).files);
    expect(ours.join()).toMatch(/text.u0041x/);
    expect(ours).toEqual(Object.keys(runHalibut(['a.but'], source).files));
  });

  test.each([
    [[]],
    [['--help']],
    [['-V']],
    [['--license']],
    [['--list-charsets']],
    [['--list-fonts']],
    [['--nonsense', 'a.but']],
    [['-x']],
    [['-C']],
    [['--input-charset', 'UTF-8', 'a.but']],
    [['--input-charset=klingon', 'a.but']],
    [['--text', 'missing.but']],
    [['--text=no/folder/a.txt', 'a.but']],
    [['--text', '-Ctext-charset:klingon', 'a.but']],
    [['--man', '-Ctext-charset:klingon', 'a.but']],
  ])('%j has the same exit status, and speaks on the same stream', (args) => {
    const ours = runPlaice(args, MANUAL);
    const theirs = runHalibut(args, MANUAL);
    expect([ours.status, ours.stdout !== '']).toEqual([theirs.status, theirs.stdout.length > 0]);
    if (ours.status !== 0) expect(ours.stderr).toMatch(/^plaice: \w/);
  });

  test('a format with no input is an error', () => {
    expect(runPlaice(['--text'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no input files'),
    });
  });

  test('- is standard input and standard output', () => {
    const { stdout, files } = runPlaice(['--text=-', '-Ctext-indent:0', '-'], {}, { input: MANUAL['a.but'] });
    expect(stdout).toBe(runHalibut(['--text=-', '-Ctext-indent:0', 'a.but'], MANUAL).stdout.toString());
    expect(files).toEqual({});
  });

  test('--input-charset is the default for files that declare none', () => {
    const inputs = { 'a.but': Buffer.from('\xb9', 'latin1') };
    expect(runPlaice(['--text=-', '--input-charset=ISO-8859-2', 'a.but'], inputs).stdout.trim()).toBe('š');
  });
});

describe('problems', () => {
  const BROKEN = { 'a.but': 'Fine.\n\nSee \\k{nowhere}.\n', 'output.txt': 'old' };
  const DOUBTFUL = { 'a.but': '\\cfg{text-widht}{40}\n\nText.\n' };

  test('are one line each, and leave the old outputs alone', () => {
    const { status, stderr, folder } = runPlaice(['a.but'], BROKEN);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.but:3: [^\n]*"nowhere"[^\n]*\n$/)]);
    expect(Object.keys(filesIn(folder))).toEqual(['a.but', 'output.txt']);
    expect(readFileSync(join(folder, 'output.txt'), 'utf8')).toBe('old');
  });

  test('--precise adds the column', () => {
    expect(runPlaice(['--precise', 'a.but'], BROKEN).stderr).toMatch(/^a\.but:3:5: /);
  });

  test.runIf(process.platform === 'linux')(
    'on a terminal they have colour, the source line and the hint',
    () => {
      const cwd = scratchFolder({ 'a.but': '冷水 \\titel \x1b[2J' });
      const env = { ...process.env, TERM: 'xterm', NO_COLOR: '' };
      const { stdout } = spawnSync(
        'script',
        ['-qec', `"${process.execPath}" "${PLAICE}" a.but`, '/dev/null'],
        { cwd, env, encoding: 'utf8' },
      );
      expect(stdout).toContain('\x1b[1;31merror:');
      expect(stdout.replace(/\x1b\[[\d;]*m/g, '').split('\r\n')).toEqual([
        'a.but:1: error: unknown command \\titel',
        '    1 | 冷水 \\titel \ufffd[2J',
        '      |      ^^^^^^',
        '      hint: Did you mean \\title?',
        '',
      ]);
    },
  );

  test('a warning names its code, and can be silenced or made fatal', () => {
    const run = (...args: string[]) => runPlaice(['--text', ...args, 'a.but'], DOUBTFUL);
    expect(run()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^a\.but:1: warning: .*"text-width".*\[unknown-directive\]\n$/),
    });
    expect(run('--fatal-warnings', '--silence=unknown-directive')).toMatchObject({ status: 0, stderr: '' });
    const fatal = run('--fatal-warnings');
    expect([fatal.status, fatal.files]).toEqual([1, {}]);
    expect(run('--silence=nonsense')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--list-warnings'),
    });
  });

  test('--strict refuses what Halibut would', () => {
    expect(runPlaice(['--text', '--strict', 'a.but'], { 'a.but': '\\note{Hot.}' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('\\note'),
    });
  });

  test.each([
    ['', 'the input has no text'],
    [Buffer.alloc(65 * 2 ** 20, 'a'), 'larger than the limit of 64 MB'],
  ])('an input that is empty or huge is refused (%#)', (content, message) => {
    expect(runPlaice(['--text', 'a.but'], { 'a.but': content })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('where outputs go', () => {
  test("--check writes nothing, but finds the writers' warnings", () => {
    const { status, stderr, files } = runPlaice(['--check', '--text', 'a.but'], { 'a.but': '\\u4e2d' });
    expect([status, files]).toEqual([0, {}]);
    expect(stderr).toContain('[dropped-character]');
  });

  test('--output-dir is made, and paths may have spaces and accents', () => {
    const { files } = runPlaice(['--text', '--man=thé.1', '--output-dir', 'new/ça va', 'mon thé.but'], {
      'mon thé.but': 'Tea.',
    });
    expect(Object.keys(files)).toEqual(['new/ça va/output.txt', 'new/ça va/thé.1']);
  });

  test('a picture beside its source stays as it is, and is copied to any other folder', () => {
    const picture = PNG.sync.write(new PNG({ width: 2, height: 2 }));
    const inputs = { 'a.but': '\\image{pot.png}{A pot}', 'pot.png': picture };
    expect(runPlaice(['--html', '--markdown', 'a.but'], inputs)).toMatchObject({ status: 0, stderr: '' });
    expect(runPlaice(['--html', '--output-dir=out', 'a.but'], inputs).files['out/pot.png']).toEqual(picture);
  });

  test('--html writes the path given', () => {
    expect(
      Object.keys(runPlaice(['--html=out/note.html', 'a.but'], { ...MANUAL, 'out/keep': '' }).files),
    ).toEqual(['out/note.html']);
  });

  test('a document cannot name a file outside the folder, but the command line can', () => {
    const inputs = { 'a.but': 'Tea.\n\n\\cfg{text-filename}{../x}', 'in/keep': '' };
    const refused = runPlaice(['--text', '--output-dir=in', 'a.but'], inputs);
    expect([refused.status, refused.files]).toEqual([1, {}]);
    expect(refused.stderr).toMatch(/^a\.but:3: .*outside/);
    expect(Object.keys(runPlaice(['--text=../y', '--output-dir=in', 'a.but'], inputs).files)).toEqual(['y']);
  });

  test('SOURCE_DATE_EPOCH makes every format repeat, in any time zone', () => {
    const all = [
      '--text',
      '--html',
      '--man',
      '--info',
      '--winhelp',
      '--chm',
      '--pdf',
      '--ps',
      '--site',
      '--epub',
      '--markdown',
    ];
    const build = (TZ: string) =>
      runPlaice(
        [...all, 'a.but'],
        { 'a.but': `${MANUAL['a.but']}\n\\date` },
        { env: { TZ, SOURCE_DATE_EPOCH: '86399' } },
      );
    const first = build('Asia/Tokyo');
    expect(first.files['output.txt']!.toString()).toContain('Thu Jan  1 23:59:59 1970');
    const second = build('America/Lima').files;
    expect(Object.keys(first.files).filter((name) => !second[name]?.equals(first.files[name]!))).toEqual([]);
    expect(runPlaice(['a.but'], MANUAL, { env: { SOURCE_DATE_EPOCH: 'soon' } }).stderr).toContain(
      'SOURCE_DATE_EPOCH',
    );
  });
});

test('more errors than a pipe holds all reach it, in order, though it refuses to wait', () => {
  const keyword = (n: number) => `${'k'.repeat(2000)}${n}`;
  const source = Array.from({ length: 200 }, (_, n) => `\\k{${keyword(n)}}\n`).join('');
  // Making Node's own stream is what turns a pipe non-blocking.
  const folder = scratchFolder({ 'a.but': source, 'impatient.cjs': 'process.stderr;' });
  const command = `"${process.execPath}" -r ./impatient.cjs "${PLAICE}" --check a.but 2>&1 | (sleep 1; cat)`;
  const { stdout } = spawnSync('sh', ['-c', command], { cwd: folder, encoding: 'utf8' });
  const lines = Array.from(stdout.matchAll(/^a\.but:(\d+): .*"k{2000}\d+"/gm), ([, line]) => Number(line));
  expect(lines).toEqual(Array.from({ length: 200 }, (_, n) => n + 1));
});

describe('a large manual, whose formats are shared between two threads', () => {
  const chapters = Array.from(
    { length: 100 },
    (_, n) => `\\C{c${n}} Pot\n\n${'Warm the \\i{pot} first. '.repeat(80)}\n\n`,
  );
  const source = `\\cfg{text-widht}{9}\n\n\\u4e2d \\date\n\n\\c ${'x'.repeat(200)}\n\n${chapters.join('')}`;
  const env = { SOURCE_DATE_EPOCH: '1' };

  test('gives the same files and warnings as one thread, which a pipe gets', () => {
    const threaded = runPlaice(['a.but'], { 'a.but': source }, { env });
    const single = runPlaice(['-'], {}, { env, input: source });
    expect(threaded.stderr).toMatch(/unknown-directive.*dropped-character.*long-code-line/s);
    const warnings = (stderr: string) => stderr.replaceAll('<standard input>', 'a.but').split('\n').sort();
    expect(warnings(threaded.stderr)).toEqual(warnings(single.stderr));
    expect(Object.keys(threaded.files)).toEqual(Object.keys(single.files));
    expect(
      Object.keys(single.files).filter((name) => !threaded.files[name]!.equals(single.files[name]!)),
    ).toEqual([]);
  });

  test.each([['--man'], ['--ps']])('is tuned for %s without a word from Node or V8', (format) => {
    const options = { env: { ...env, NODE_OPTIONS: '--throw-deprecation' } };
    const { status, stdout, stderr } = runPlaice([format, 'a.but'], { 'a.but': chapters.join('') }, options);
    expect([status, stdout, stderr]).toEqual([0, '', '']);
  });

  test('writes nothing if only the second thread finds an error', () => {
    const { status, stderr, files } = runPlaice(['a.but'], {
      'a.but': `${source}\\cfg{man-charset}{klingon}`,
    });
    expect([status, files]).toEqual([1, {}]);
    expect(stderr.match(/^a\.but:\d+: (warning: )?unknown charset/gm)).toEqual([
      'a.but:407: unknown charset',
    ]);
  });

  test('reaches standard output whole', () => {
    const { stdout } = runPlaice(['--text=-', 'a.but'], { 'a.but': source }, { env });
    expect(stdout.match(/Warm/g)).toHaveLength(8000);
  });
});

describe('a project', () => {
  const project = {
    version: 1,
    documents: [
      {
        name: 'Manual',
        sources: ['a.but'],
        directives: [['chapter', 'Part']],
        targets: [
          { format: 'text', folder: 'out' },
          { format: 'html', folder: 'web', filename: 'tea.html' },
        ],
      },
      { name: 'Page', sources: ['a.but'], targets: [{ format: 'man', folder: 'out', filename: 'tea.1' }] },
    ],
  };
  const inputs = { 'doc/a.but': MANUAL['a.but'], 'doc/tea.plaice': JSON.stringify(project) };

  test('builds each target, relative to its file', () => {
    const { files } = runPlaice(['doc/tea.plaice'], inputs);
    expect(Object.keys(files)).toEqual(['doc/out/output.txt', 'doc/out/tea.1', 'doc/web/tea.html']);
    expect(files['doc/out/output.txt']).toEqual(
      runHalibut(['--text', '-Cchapter:Part', 'a.but'], MANUAL).files['output.txt'],
    );
  });

  test('a format flag chooses among the targets', () => {
    expect(Object.keys(runPlaice(['--man', '--output-dir=b', 'doc/tea.plaice'], inputs).files)).toEqual([
      'b/out/tea.1',
    ]);
    expect(runPlaice(['--pdf', 'doc/tea.plaice'], inputs)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no export target'),
    });
  });

  test('names a faulty source by its path from the working folder', () => {
    expect(runPlaice(['doc/tea.plaice'], { ...inputs, 'doc/a.but': '\\oops' }).stderr).toMatch(
      /^doc.a\.but:1: [^\n]*\n$/,
    );
  });
});

test('--watch builds again after each save, and outlives an error', async () => {
  const cwd = scratchFolder({ 'a.but': 'One.' });
  const child = spawn(process.execPath, [PLAICE, '--text', '--watch', 'a.but'], { cwd });
  onTestFinished(() => void child.kill());
  let log = '';
  child.stderr.on('data', (data) => (log += data));
  const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000 });
  await until(() => expect(log).toContain('built; watching'));
  writeFileSync(join(cwd, 'a.but'), '\\oops');
  await until(() => expect(log).toContain('build failed'));
  writeFileSync(join(cwd, 'new'), 'Two.');
  renameSync(join(cwd, 'new'), join(cwd, 'a.but'));
  await until(() => expect(readFileSync(join(cwd, 'output.txt'), 'utf8')).toContain('Two.'));
});

test('the help and the man page list every format and flag', () => {
  const names = [...FORMATS, ...FLAG_NAMES.filter((name) => !FLAGS[name].hidden)];
  const manPage = readFileSync('dist/man/plaice.1', 'utf8').replaceAll('\\-', '-');
  for (const text of [runPlaice(['--help']).stdout, manPage])
    expect(names.filter((name) => !text.includes(`--${name}`))).toEqual([]);
});
