import { hasErrors, Reporter } from '../compiler/diagnostics/diagnostic';
import { listFonts } from '../compiler/typeset/paper/fonts/list-fonts';
import { nodeHost } from '../workspace/build/node-host';
import { readInputs } from '../workspace/build/read-inputs';
import type { Options } from './arguments';
import type { Terminal } from './terminal';

/** Prints the names of the built-in fonts, and of those among the inputs. */
export async function printFonts(options: Options, terminal: Terminal): Promise<boolean> {
  const folder = process.cwd();
  const inputs = readInputs(options.files, { folder });
  const report = new Reporter();
  const names = await listFonts(inputs.fonts, { host: nodeHost({ folder }), report });
  const diagnostics = [...inputs.diagnostics, ...report.diagnostics];
  terminal.report(diagnostics, options);
  terminal.printLines(names);
  return !hasErrors(diagnostics);
}
