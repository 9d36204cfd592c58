import { WARNINGS } from '../compiler/diagnostics/warnings';
import { type Format, FORMAT_DESCRIPTORS } from '../compiler/formats/registry';

/** An option of the command. Its parsing, its line in `--help` and its entry in the man page all come from this. */
export interface Flag {
  /** For `--help`: a phrase in lower case. The man page makes a sentence of it. */
  readonly summary: string;
  /** Further sentences, for the man page. */
  readonly details?: string;
  /** Other long names. */
  readonly aliases?: readonly string[];
  /** Its one-letter form. */
  readonly letter?: string;
  readonly value?: FlagValue;
  /** Set when the flag does something in place of a build. `run.ts` must then name a function for it. */
  readonly mode?: true;
  /** Accepted, but left out of the help and the man page. */
  readonly hidden?: true;
}

interface FlagValue {
  /** What stands for it in the help. */
  readonly placeholder: string;
  /** Halibut's own options take a value only after an equals sign. Ours also take the next argument. */
  readonly needsEquals?: true;
  /** Set when commas separate several values. */
  readonly list?: true;
  /** Says what is wrong with a value, if anything. */
  readonly check?: (value: string) => string | undefined;
}

/** Every option but the formats, `-C` and `-D`, in the order of the help. */
const TABLE = {
  'input-charset': {
    summary: 'the charset of files that do not declare one',
    value: { placeholder: 'name', needsEquals: true },
  },
  'output-dir': { summary: 'write there, and make the folder if need be', value: { placeholder: 'folder' } },
  edition: {
    summary: 'build only this edition of a project',
    details: 'It may be repeated.',
    value: { placeholder: 'name' },
  },
  root: {
    summary: 'let sources include files from this folder too',
    details:
      "Without it, they may come only from the working folder and the inputs' folders. It may be repeated.",
    value: { placeholder: 'folder' },
  },
  deps: {
    summary: 'write a dependency file for make or Ninja',
    details: 'It says that the first file of each output depends on every file that the build read.',
    value: { placeholder: 'file' },
  },
  check: { summary: 'report problems and write nothing' },
  'check-options': {
    summary: "compare the document with a program's saved --help text",
    details: 'It warns of options that only one of them has. A file of - is standard input.',
    value: { placeholder: 'file' },
  },
  'check-topics': {
    summary: "compare the help topics with a program's header",
    details: 'It warns of identifiers that have no section, and of topics that nothing opens.',
    value: { placeholder: 'file' },
  },
  'topic-map': {
    summary: 'write the help topics as a C header or, for a .json name, as JSON',
    value: { placeholder: 'file' },
  },
  watch: { summary: 'build again whenever an input changes' },
  serve: {
    summary: 'show the web site at a local address, and reload it after each build',
    details: 'It implies --site and --watch. Only this computer can reach the address.',
  },
  port: { summary: 'the port for --serve', value: { placeholder: 'number', check: checkPort } },
  strict: { summary: 'report everything that Halibut would not accept', details: 'Each is an error.' },
  silence: {
    summary: 'do not show these warnings',
    value: { placeholder: 'code', list: true, check: checkWarningCode },
  },
  'fatal-warnings': { summary: 'fail, and write nothing, if there is a warning' },
  precise: { summary: 'give the column of each problem, as well as its line', letter: 'P' },
  translation: { summary: 'translate the document with this PO file', value: { placeholder: 'file' } },
  pot: {
    summary: 'write the messages to translate, as a gettext template',
    value: { placeholder: 'file' },
    mode: true,
  },
  'update-translation': {
    summary: 'bring a gettext catalogue up to date, or start one',
    details: 'A changed message keeps its translation, marked fuzzy. It may be repeated.',
    value: { placeholder: 'file' },
    mode: true,
  },
  import: {
    summary: 'make a project in that folder from manuals in other formats',
    details:
      'The inputs are Markdown, Word, HTML, man or Texinfo files, or folders of them. The folder must be new or empty.',
    value: { placeholder: 'folder' },
    mode: true,
  },
  review: {
    summary: 'list the comments and tracked changes in a Word file',
    details: 'Each is given as file:line in the sources, which may have changed since --docx wrote the file.',
    value: { placeholder: 'file' },
    mode: true,
  },
  lsp: {
    summary: 'run as a language server for an editor',
    details: 'It speaks the Language Server Protocol on standard input and output.',
    mode: true,
  },
  stdio: { summary: 'some editors add this to --lsp', hidden: true },
  clientProcessId: { summary: 'the editor whose end ends --lsp', value: { placeholder: 'id' }, hidden: true },
  'list-charsets': { summary: 'list the charsets', mode: true },
  'list-fonts': { summary: 'list the built-in fonts and those among the inputs', mode: true },
  'list-warnings': { summary: 'list the warning codes', mode: true },
  help: { summary: 'print a summary of the options', letter: 'h', mode: true },
  version: { summary: 'print the version', letter: 'V', mode: true },
  licence: { summary: 'print the licence', aliases: ['license'], letter: 'L', mode: true },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof TABLE;
export type ModeName = { [N in FlagName]: (typeof TABLE)[N] extends { mode: true } ? N : never }[FlagName];

export const FLAGS: Readonly<Record<FlagName, Flag>> = TABLE;
export const FLAG_NAMES = Object.keys(TABLE) as readonly FlagName[];

/** Halibut's other spellings. */
export const FORMAT_ALIASES: Partial<Record<Format, readonly string[]>> = {
  html: ['xhtml'],
  winhelp: ['hlp', 'whlp'],
};

export function isMode(name: FlagName): name is ModeName {
  return FLAGS[name].mode === true;
}

function checkPort(port: string): string | undefined {
  return /^\d+$/.test(port) && Number(port) < 2 ** 16 ? undefined : '--port needs a number from 0 to 65535';
}

function checkWarningCode(code: string): string | undefined {
  if (Object.hasOwn(WARNINGS, code)) return undefined;
  return `no warning has the code "${code}". Run plaice --list-warnings for the codes.`;
}

/** An option as the help and the man page show it. */
export interface OptionEntry extends Pick<Flag, 'summary' | 'details'> {
  /** The usual spelling comes first. */
  readonly spellings: readonly string[];
}

export function formatEntries(): OptionEntry[] {
  return FORMAT_DESCRIPTORS.map(({ name, title, output, origin }) => {
    const named = output.kind === 'folder' ? output.named : undefined;
    return {
      spellings: [
        `--${name}[=${named === 'folder' ? 'folder' : 'name'}]`,
        ...(FORMAT_ALIASES[name] ?? []).map((alias) => `--${alias}`),
      ],
      summary:
        title +
        (named === 'file' ? '; with a name, as a single file' : '') +
        (origin === 'halibut' ? '' : '; only when asked for'),
    };
  });
}

const LETTER_ENTRIES: readonly OptionEntry[] = [
  {
    spellings: ['-Ckey:value'],
    summary: 'act as if \\cfg{key}{value} followed the input',
    details: 'Further colons separate further values. A backslash escapes a colon or a backslash.',
  },
  { spellings: ['-Dflag'], summary: 'set a flag, for \\if and \\only' },
  { spellings: ['-Dname=text'], summary: 'make \\name stand for that text, over any \\define' },
];

export function optionEntries(): OptionEntry[] {
  const flags = FLAG_NAMES.filter((name) => !FLAGS[name].hidden).map((name) => {
    const { summary, details, aliases = [], letter, value } = FLAGS[name];
    const spellings = [
      `--${name}${value ? `=${value.placeholder}${value.list ? ',...' : ''}` : ''}`,
      ...aliases.map((alias) => `--${alias}`),
      ...(letter ? [`-${letter}`] : []),
    ];
    return { spellings, summary, ...(details && { details }) };
  });
  return [...LETTER_ENTRIES, ...flags];
}
