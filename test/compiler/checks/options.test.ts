import { describe, expect, test } from 'vitest';
import { runCheck } from '../../../main/compiler/checks/program-checks';
import { readHelp } from '../../../main/compiler/checks/read-help';
import { SourceFile } from '../../../main/compiler/source/source-file';
import { compileText, places } from '../../support/compile';

const helpFile = (lines: string[]) => new SourceFile('help.txt', lines.join('\n'));

/** Each option that a help text lists, with commas between its spellings. */
const listed = (...lines: string[]) =>
  readHelp(helpFile(lines)).options.map(({ spellings }) => spellings.map(({ text }) => text).join());

const check = (source: string, ...help: string[]) =>
  runCheck('options', [compileText(source).document], helpFile(help));

/** `+` for an option that only the program has, and `?` for one that only the document has. */
const findings = (source: string, ...help: string[]) =>
  check(source, ...help).map(
    ({ code, message }) => (code === 'unknown-option' ? '?' : '+') + / (-[^\s,]+),/.exec(message)![1],
  );

const terms = (...all: string[]) => all.map((term) => `\\dt ${term}\n\n\\dd Does it.\n\n`).join('');

describe('reading help', () => {
  test.each<[string, string[], string[]]>([
    [
      'getopt',
      [
        'Usage: urn [OPTION]...',
        '  -a, --all        every cup',
        '      --heat[=WHEN]  as with',
        '                   --all, but hot',
        '  -1               one cup',
      ],
      ['-a,--all', '--heat', '-1'],
    ],
    [
      'argparse',
      [
        'usage: urn [-h] [-t DEGREES]',
        '           [--lid | --no-lid]',
        'options:',
        '  -t DEGREES, --temp DEGREES',
        '                        how hot',
        '  --lid, --no-lid       cover it',
      ],
      ['-t,--temp', '--lid,--no-lid'],
    ],
    [
      'clap',
      [
        'Options:',
        '  -c, --cups <N>',
        '          How many. It is overruled by',
        '          --full.',
        '',
        '      --full',
        '          Fill it',
      ],
      ['-c,--cups', '--full'],
    ],
    [
      'cobra',
      ['Flags:', '  -o, --outDir string   where (default "-x")', '      --dry-run         pretend'],
      ['-o,--outDir', '--dry-run'],
    ],
    [
      'Go',
      ['Usage of urn:', '  -cups int', '    \thow many, or', '    \t-1 for all', '  -v\tsay more'],
      ['-cups', '-v'],
    ],
    [
      'a box',
      ['╭─ Options ───╮', '│ *  --cups  -c   INTEGER  How many │', '│    --lid            Cover it │'],
      ['--cups,-c', '--lid'],
    ],
    [
      'labels',
      ['actions: -b, --boil now  boil', '         --pour cup [--boil] pour'],
      ['-b,--boil', '--pour'],
    ],
    [
      'several on a line',
      ['  -L -l     lid on / off', '  -tea -soup', '            what to make'],
      ['-L', '-l', '-tea', '-soup'],
    ],
    [
      'colour and overstrike',
      ['  \x1b[1m-a\x1b[0m, \x1b[1m--all\x1b[0m  every cup', '  -\b-x\bx  extra'],
      ['-a,--all', '-x'],
    ],
    ['only a synopsis', ['usage: urn [-abV] [-batch] [-t degrees] file'], ['-a', '-b', '-V', '-batch', '-t']],
    [
      'a wrapped sentence',
      [
        'It boils the water that you give it, unless you say',
        '--cold, and then pours.',
        '',
        '- a bullet',
        '  -p  pour',
      ],
      ['-p'],
    ],
  ])('%s', (_, help, expected) => expect(listed(...help)).toEqual(expected));
});

describe('the check', () => {
  const HELP = ['  -b, --boil   boil', '  -p, --pour CUP   pour', '  -h, --help   this'];

  test('places each finding, and suggests what an option has become', () => {
    const found = check(terms('\\cw{-b}', '\\cw{--poor} \\e{cup}'), ...HELP);
    expect(places(found)).toEqual(['help.txt:2:3 undescribed-option', 'a.but:5:9 unknown-option']);
    expect(found[1]!.hint).toBe('Is it now --pour?');
  });

  test.each([
    ['one spelling of each', terms('\\cw{-b}', '\\cw{\\-\\-pour}=\\e{cup}')],
    ['headings', '\\C{a} \\cq{--boil}: boiling\n\n\\C{b} \\i\\c{-p} \\e{cup}\n'],
    ['a table', '\\table{\n\\tr \\c{-b} \\| Boils\n\\tr \\c{-p} \\| Pours\n\\tr -40 \\| Cold\n}'],
    ['running text', 'Use \\c{--boil}, and then \\c{--pour}. It is like \\c{tee -a}.'],
    ['a copy of the help', HELP.map((line) => `\\c ${line}`).join('\n')],
    [
      'an alias and a negation that the help omits',
      terms('-b, --boil, --seethe', '--pour', '--no-pour', '--version'),
    ],
    [
      'a synonym and a pattern',
      `${terms('-b', '-p', '\\cw{--with-}\\e{leaf}')}\\dt --tip\n\n\\dd Same as -p.`,
    ],
    ['a value joined to its option', terms('\\cw{-b}', '\\cw{-p}\\e{cup}')],
    ["another program's section", `${terms('-b', '-p')}\\C{mop} Mop\n\n${terms('-b', '--wet', '--dry')}`],
    ['names that are ignored', `\\cfg{check-ignore}{--pour}{--x-*}\n\n${terms('-b', '--x-ray')}`],
  ])('is content with %s', (_, source) => expect(findings(source, ...HELP)).toEqual([]));

  test.each([
    ['a synopsis alone', `\\c urn [--pour cup]\n\n${terms('-b')}`, ['+--pour']],
    ['a longer name', terms('-b', '--pour-over'), ['+--pour', '?--pour-over']],
    ['a renamed long option', terms('-b', '-p \\e{cup}, --tip \\e{cup}'), ['?--tip']],
    ['the second of a pair', terms('-b', '--pour and --stir'), ['?--stir']],
    ['text that a condition hides', `${terms('-b')}\\if{not text}{}\\else{--pour}`, ['+--pour']],
  ])('is not fooled by %s', (_, source, expected) => expect(findings(source, ...HELP)).toEqual(expected));

  test('leaves alone the options of subcommands that the help only names', () => {
    const source = `${terms('-b', '-p', '--gone')}\\C{clean} clean\n\n${terms('--deep')}`;
    expect(findings(source, 'Available Commands:', '  clean   descale', 'Flags:', ...HELP)).toEqual([
      '?--gone',
    ]);
  });

  test('needs an option described in only one edition', () => {
    const source = '\\if{hot}{--boil}\\else{--pour}';
    const documents = [['hot'], []].map((flags) => compileText(source, { flags }).document);
    expect(runCheck('options', documents, helpFile(HELP))).toEqual([]);
  });

  test('says so when the help is empty or too long', () => {
    expect(places(check(terms('-b'), 'urn: not found'))).toEqual(['help.txt:1:1 nothing-to-check']);
    expect(places(check(terms('-b'), '-a '.repeat(2e6)))).toEqual(['help.txt:1:1 check-limit']);
  });
});
