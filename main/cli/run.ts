import { type Diagnostic, hasErrors, Reporter } from '../compiler/diagnostics/diagnostic';
import { nodeHost, sourceDateEpoch } from '../workspace/build/node-host';
import { readInputs, STANDARD_STREAM } from '../workspace/build/read-inputs';
import { type Options, parseArguments } from './arguments';
import { build, isProjectFile, type Outcome } from './build';
import { information, lines, USAGE } from './information';
import { showDiagnostic } from './show-diagnostics';
import { errorsGoToTerminal, write } from './streams';

/** Runs the command, and says whether it succeeded. */
export async function run(typed: readonly string[]): Promise<boolean> {
  if (typed.length === 0) return print(USAGE);
  const options = parseArguments(typed);
  if (options.mistakes.length > 0) return refuse(options.mistakes);
  if (options.request === 'list-fonts') return listFonts(options);
  if (options.request) return print(information(options.request));
  const conflicts = conflictsIn(options);
  if (conflicts.length > 0) return refuse(conflicts);

  const buildAndReport = async (): Promise<Outcome> => {
    const outcome = await build(options);
    report(outcome.diagnostics, options);
    return outcome;
  };
  if (options.switches.has('watch')) return (await import('./watch')).buildOnChange(buildAndReport);
  return (await buildAndReport()).succeeded;
}

function conflictsIn({ files, switches }: Options): string[] {
  const checks: [boolean, string][] = [
    [files.length === 0, `no input files\n${USAGE.trimEnd()}`],
    [files.length > 1 && files.some(isProjectFile), 'a project file must be the only input'],
    [switches.has('watch') && files.includes(STANDARD_STREAM), 'standard input cannot be watched'],
    [
      Boolean(process.env.SOURCE_DATE_EPOCH) && sourceDateEpoch() === undefined,
      'SOURCE_DATE_EPOCH must be a whole number of seconds since 1970',
    ],
  ];
  return checks.filter(([applies]) => applies).map(([, message]) => message);
}

async function listFonts(options: Options): Promise<boolean> {
  const folder = process.cwd();
  const inputs = readInputs(options.files, { folder });
  const context = { host: nodeHost({ folder }), report: new Reporter() };
  const names = await (
    await import('../compiler/typeset/paper/fonts/list-fonts')
  ).listFonts(inputs.fonts, context);
  const diagnostics = [...inputs.diagnostics, ...context.report.diagnostics];
  report(diagnostics, options);
  return print(lines(names)) && !hasErrors(diagnostics);
}

function print(text: string): true {
  write('stdout', text);
  return true;
}

function refuse(mistakes: readonly string[]): false {
  write('stderr', lines(mistakes.map((mistake) => `plaice: ${mistake}`)));
  return false;
}

function report(diagnostics: readonly Diagnostic[], { switches }: Options): void {
  if (diagnostics.length === 0) return;
  const terminal = errorsGoToTerminal();
  const style = {
    precise: switches.has('precise'),
    terminal,
    colour: terminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  };
  write('stderr', diagnostics.map((diagnostic) => showDiagnostic(diagnostic, style)).join(''));
}
