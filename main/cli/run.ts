import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { listCharsets } from '../compiler/source/charsets/registry';
import { sourceDateEpoch } from '../workspace/build/node-host';
import { STANDARD_STREAM } from '../workspace/build/read-inputs';
import { type Options, parseArguments, valueOf } from './arguments';
import { build, isProjectFile } from './build';
import { isMode, type ModeName } from './flags';
import { helpLines, licenceLines, USAGE, versionLines, warningLines } from './information';
import type { Terminal } from './terminal';

/** Something that the command does. It says whether it succeeded. */
type Mode = (options: Options, terminal: Terminal) => boolean | Promise<boolean>;

/** A mode that does more than print has a file of its own, which is loaded only when it is used. */
const MODES: Readonly<Record<ModeName, Mode>> = {
  help: printing(helpLines),
  version: printing(versionLines),
  licence: printing(licenceLines),
  'list-charsets': printing(listCharsets),
  'list-warnings': printing(warningLines),
  'list-fonts': async (options, terminal) => (await import('./list-fonts')).printFonts(options, terminal),
  pot: catalogues,
  'update-translation': catalogues,
  import: async (options, terminal) =>
    (await import('./import')).importFiles(options.files, valueOf(options, 'import') ?? '', terminal),
  review: async (options, terminal) => (await import('./review')).listReview(options, terminal),
  lsp: async () => (await import('../lsp/serve')).serveOnStandardStreams(),
};

/** Runs the command, and says whether it succeeded. */
export async function run(typed: readonly string[], terminal: Terminal): Promise<boolean> {
  const options = parseArguments(typed);
  if (options.mistakes.length > 0) return refuse(options.mistakes, terminal);
  const name = [...options.flags.keys()].find(isMode);
  const mode = typed.length === 0 ? printing(() => [USAGE]) : name ? MODES[name] : buildInputs;
  return mode(options, terminal);
}

async function buildInputs(options: Options, terminal: Terminal): Promise<boolean> {
  if (options.flags.has('serve')) {
    options.formats.add('site');
    options.flags.set('watch', []);
  }
  const conflicts = conflictsIn(options);
  if (conflicts.length > 0) return refuse(conflicts, terminal);
  if (options.flags.has('watch')) return (await import('./watch')).buildOnChange(options, terminal);
  return build(options, terminal);
}

function conflictsIn({ files, flags }: Options): string[] {
  const checked = [...(flags.get('check-topics') ?? []), ...(flags.get('check-options') ?? [])];
  const piped = [files, ...checked.map((name) => [name])].filter((names) => names.includes(STANDARD_STREAM));
  const checks: [boolean, string][] = [
    ...(flags.get('root') ?? []).map((root): [boolean, string] => [
      !existsSync(join(root, sep)),
      `--root names "${root}", which is not a folder`,
    ]),
    [files.length === 0, `no input files\n${USAGE}`],
    [files.length > 1 && files.some(isProjectFile), 'a project file must be the only input'],
    [flags.has('port') && !flags.has('serve'), '--port is only for --serve'],
    [flags.has('serve') && flags.has('check'), '--check writes nothing for --serve to show'],
    [
      flags.has('edition') && !files.some(isProjectFile),
      '--edition needs a project file. With sources, use -D.',
    ],
    [flags.has('watch') && piped.length > 0, 'standard input cannot be watched'],
    [piped.length > 1, 'standard input can be read only once'],
    [
      Boolean(process.env.SOURCE_DATE_EPOCH) && sourceDateEpoch() === undefined,
      'SOURCE_DATE_EPOCH must be a whole number of seconds since 1970',
    ],
  ];
  return checks.filter(([applies]) => applies).map(([, message]) => message);
}

async function catalogues(options: Options, terminal: Terminal): Promise<boolean> {
  return (await import('./translate')).writeCatalogues(options, terminal);
}

function printing(lines: () => readonly string[]): Mode {
  return (_options, terminal) => {
    terminal.printLines(lines());
    return true;
  };
}

function refuse(mistakes: readonly string[], terminal: Terminal): false {
  for (const mistake of mistakes) terminal.say(mistake);
  return false;
}
