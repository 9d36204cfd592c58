import { expect, test } from 'vitest';
import { runPlaice } from '../support/command';

const SOURCE =
  '\\cfg{flags}{win}{pro}\n\n\\C{a} Tea\n\n\\name for \\if{win}{Windows}\\else{Linux}\\if{pro}{ Pro}.\n';
const EDITIONS = [
  { name: 'Windows 11', flags: ['win'], variables: { name: 'Urn' }, directives: [['chapter', 'Part']] },
  { name: 'Linux', variables: { name: 'Pot' } },
];
const GERMAN = 'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "Tea"\nmsgstr "Tee"\n';

function build(args: string[], { document = {}, editions = EDITIONS, files = {} }: any = {}) {
  const manual = {
    name: 'Manual',
    sources: ['a.but'],
    targets: [{ format: 'text', folder: 'out' }],
    ...document,
  };
  const project = JSON.stringify({ version: 2, documents: [manual], editions });
  return runPlaice([...args, 'doc/p.plaice'], { 'doc/a.but': SOURCE, 'doc/p.plaice': project, ...files });
}

test('each edition is built to its own folder, as -D and -C would build it', () => {
  const { files, stderr } = build([]);
  const alone = (...args: string[]) =>
    runPlaice(['--text', ...args, 'a.but'], { 'a.but': SOURCE }).files['output.txt'];
  expect(stderr).toBe('');
  expect(files).toEqual({
    'doc/out/windows-11/output.txt': alone('-Dwin', '-Dname=Urn', '-Cchapter:Part'),
    'doc/out/linux/output.txt': alone('-Dname=Pot'),
  });
  expect(files['doc/out/windows-11/output.txt']!.toString()).toMatch(/Part 1.*Urn for Windows\./s);
});

test.each([['Windows 11'], ['windows-11']])('--edition=%s builds only that, and -D adds to it', (name) => {
  const { files } = build([`--edition=${name}`, '-Dpro', '-Dname=Vat']);
  expect(Object.keys(files)).toEqual(['doc/out/windows-11/output.txt']);
  expect(Object.values(files).join()).toContain('Vat for Windows Pro.');
});

test('an unknown edition is refused, with those that there are', () => {
  expect(build(['--edition=mac']).stderr).toContain('Its editions are "Windows 11", "Linux".');
  expect(runPlaice(['--edition=mac', 'a.but'], { 'a.but': 'A.' }).stderr).toContain('needs a project file');
});

test('a problem is reported once, and names its edition unless all have it', () => {
  const { stderr, files } = build([], {
    files: { 'doc/a.but': '\\cfg{flags}{win}\n\n\\all\n\\if{win}{\\k{x}}' },
  });
  expect(stderr.trim().split('\n')).toEqual([
    expect.not.stringContaining('edition'),
    expect.stringMatching(/^doc.a\.but:4: .* in the edition Windows 11\.$/),
  ]);
  expect(files).toEqual({});
});

test("a document's checks weigh every edition, whichever is built", () => {
  const { stderr } = build(['--edition=linux'], {
    document: { checks: { options: '../help.txt' } },
    files: {
      'doc/a.but': '\\cfg{flags}{win}\n\nUse \\if{win}{--tray}.',
      'help.txt': '  --tray  a\n  --boil  b\n',
    },
  });
  expect(stderr).toMatch(/^help\.txt:2: warning: .*--boil.*\n$/);
});

test('an edition with a catalogue is what --translation gives, and depends on it', () => {
  const editions = [{ ...EDITIONS[1], catalogue: 'de.po' }];
  const { files } = build(['--deps=p.d'], { editions, files: { 'doc/de.po': GERMAN } });
  const alone = runPlaice(['--text', '-Dname=Pot', '--translation=de.po', 'a.but'], {
    'a.but': SOURCE,
    'de.po': GERMAN,
  });
  expect(alone.files['output.txt']!.toString()).toContain('Kapitel 1: Tee');
  expect(files['doc/out/linux/output.txt']).toEqual(alone.files['output.txt']);
  expect(files['p.d']!.toString()).toContain('doc/de.po');
  expect(build([], { editions })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot read'),
  });
});

test('each site links to the editions in its language, and to the nearest in each other language', () => {
  const german = EDITIONS.map((edition) => ({ ...edition, name: `${edition.name} DE`, catalogue: 'de.po' }));
  const { files } = build([], {
    document: { targets: [{ format: 'site', folder: 'out' }] },
    editions: [...EDITIONS, ...german],
    files: { 'doc/de.po': GERMAN },
  });
  const linked = (edition: string) =>
    Array.from(
      files[`doc/out/${edition}/site/index.html`]!.toString().matchAll(
        /href="\.\.\/\.\.\/([^/]+)\/site\/index\.html/g,
      ),
      ([, folder]) => folder,
    );
  expect(linked('linux')).toEqual(['windows-11', 'linux-de']);
  expect(linked('windows-11-de')).toEqual(['linux-de', 'windows-11']);
});
