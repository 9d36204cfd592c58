import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PLAICE, plaiceIn, runPlaice } from '../support/command';
import { scratchFolder } from '../support/scratch';

const TEXT = ['--text=-', '-Ctext-indent:0'];

describe('-D', () => {
  const source = { 'a.but': '\\cfg{flags}{win}\n\n\\define{name} Pot\n\n\\name \\if{win}{W}\\else{L}' };

  test.each([
    [[], 'Pot L'],
    [['-Dwin'], 'Pot W'],
    [['-D', 'win', '-D', 'name=Urn'], 'Urn W'],
    [['-Dname=first', '-Dname=\\e{a=b}'], '\\e{a=b} L'],
    [['-Dname='], 'L'],
  ])('%j', (args, expected) => {
    const { stdout, stderr } = runPlaice([...TEXT, ...args, 'a.but'], source);
    expect([stdout.trim(), stderr]).toEqual([expected, '']);
  });

  test.each([['-D'], ['-D=x'], ['-Dnot'], ['-De=x'], ['-D__proto__=x']])('%s is refused', (arg) => {
    expect(runPlaice([...TEXT, 'a.but', arg], source)).toMatchObject({ status: 1, stdout: '' });
  });
});

describe('a condition that names a format', () => {
  test('is decided for each format, and never for none', () => {
    const { files, stderr } = runPlaice(['--text', '--man', 'a.but'], {
      'a.but': '\\if{text}{Plain}\\if{man}{Roff}\\if{not (text or man)}{\\k{nowhere}}',
    });
    expect(stderr).toBe('');
    expect(files['output.txt']!.toString().trim()).toBe('Plain');
    expect(files['output.1']!.toString()).toMatch(/\nRoff\n$/);
  });

  test('has an error name the formats that it spoils', () => {
    const { stderr, files } = runPlaice(['--text', '--man', 'a.but'], { 'a.but': 'A \\if{man}{\\k{x}}' });
    expect([stderr, files]).toEqual([expect.stringMatching(/^a\.but:1: .* in the format man\.\n$/), {}]);
  });

  test('has the second thread place a problem in a file that only it read', () => {
    const large = `${'Warm the pot. '.repeat(12_000)}\n\n\\if{man}{\n\\include{b.but}\n}`;
    const { stderr } = runPlaice(['a.but'], { 'a.but': large, 'b.but': '\n\\oops' });
    expect(stderr).toMatch(/^b\.but:2: unknown command .* included at a\.but:4\./);
  });
});

describe('an included file', () => {
  const tree = {
    'work/a.but': '\\include{../shared/b.but}',
    'work/c.but': '\\include{link.but}',
    'shared/b.but': 'Shared.',
    'shared/empty.but': '',
  };
  const fromWork = (...args: string[]) => {
    const folder = scratchFolder(tree);
    symlinkSync('../shared/b.but', join(folder, 'work/link.but'));
    return plaiceIn(join(folder, 'work'), [...TEXT, ...args]);
  };

  test.each([['a.but'], ['c.but']])('is refused outside the folders that may be read (%s)', (name) => {
    expect(fromWork(name)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('--root'),
    });
  });

  test.each([
    [['--root=../shared', 'a.but']],
    [['--root', '..', 'c.but']],
    [['a.but', '../shared/empty.but']],
  ])('is read within a root or beside an input (%j)', (args) => {
    expect(fromWork(...args).stdout.trim()).toBe('Shared.');
  });

  test('a root must be a folder', () => {
    expect(fromWork('--root=a.but', 'a.but').stderr).toContain('not a folder');
  });

  test('is read in the input charset', () => {
    const inputs = { 'a.but': '\\include{b.but}', 'b.but': Buffer.from([0xb9]) };
    const args = [...TEXT, '-Ctext-charset:UTF-8', '--input-charset=ISO-8859-2', 'a.but'];
    expect(runPlaice(args, inputs).stdout.trim()).toBe('š');
  });

  test('is never overwritten', () => {
    const { stderr } = runPlaice(['--text=b.but', 'a.but'], { 'a.but': '\\include{b.but}', 'b.but': 'B.' });
    expect(stderr).toContain('it is one of the inputs');
  });

  test('is watched, and outputs that it does not change are left alone', async () => {
    const cwd = scratchFolder({ 'a.but': '\\C{a} A\n\nSame.\n\n\\include{b.but}' });
    const child = spawn(process.execPath, [PLAICE, '--html', '--watch', 'a.but'], { cwd });
    onTestFinished(() => void child.kill());
    let log = '';
    child.stderr.on('data', (data) => (log += data));
    const until = (pattern: RegExp) => vi.waitFor(() => expect(log).toMatch(pattern), { timeout: 30_000 });
    await until(/build failed/);
    writeFileSync(join(cwd, 'b.but'), '\\C{b} B\n\nOne.');
    await until(/built/);
    const before = statSync(join(cwd, 'Chapter1.html'));
    writeFileSync(join(cwd, 'b.but'), '\\C{b} B\n\nTwo.');
    await until(/built.*built/s);
    expect(readFileSync(join(cwd, 'Chapter2.html'), 'utf8')).toContain('Two.');
    expect(statSync(join(cwd, 'Chapter1.html'))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });
});

describe('--deps', () => {
  const PART = 'parts/a b#$1.but';
  const inputs = { 'a.but': `\\C{a} A\n\n\\include{${PART}}`, [PART]: 'Tea.' };

  test('names the first file of each format, and every file that was read', () => {
    const { files } = runPlaice(['--html', '--man', '--output-dir=out', '--deps=a.d', 'a.but'], inputs);
    expect(files['a.d']!.toString()).toBe(
      'out/Contents.html out/output.1: \\\n  a.but \\\n  parts/a\\ b\\#$$1.but\n\na.but:\n\nparts/a\\ b\\#$$1.but:\n',
    );
  });

  test('has make build again just when an included file changes or goes', () => {
    const recipe = `"${process.execPath}" "${PLAICE}" --text=$@ --deps=a.d a.but`;
    const cwd = scratchFolder({ ...inputs, Makefile: `a.txt:\n\t${recipe}\n-include a.d\n` });
    const make = (...args: string[]) => spawnSync('make', args, { cwd }).status;
    expect([make(), make('--question')]).toEqual([0, 0]);
    utimesSync(join(cwd, 'a.but'), 1, 1);
    utimesSync(join(cwd, 'a.txt'), 2, 2);
    expect([make('--question'), make(), make('--question')]).toEqual([1, 0, 0]);
    rmSync(join(cwd, PART));
    writeFileSync(join(cwd, 'a.but'), 'Alone.');
    expect(make()).toBe(0);
  });
});
