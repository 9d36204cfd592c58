import { splitArguments } from './roff';
import type { ImportHost } from '../reader';
import type { Manual } from '../tree';
import { readConverted } from '../programs/converted';

/** Takes off the header and footer, and gives the NAME line the minus sign that `whatis` looks for. */
const adjust = (html: string): string =>
  html
    .replace(/<table class="(head|foot)">.*?<\/table>/gs, '')
    .replace(/&#x2014;(?=\s+<span\s+class="Nd")/, '\u2011');

/** mandoc follows `.so` only below its working folder, which is empty. `named` is the page's name and section. */
export async function readMdoc(
  file: string,
  source: string,
  named: readonly string[],
  host: ImportHost,
): Promise<Manual> {
  const run = { program: 'mandoc', args: ['-Thtml', '-Kutf-8', '-Ofragment'], input: source };
  const { blocks } = await readConverted(file, run, host, { adjust });
  const argumentsOf = (macro: string): string[] =>
    splitArguments(new RegExp(`^\\.${macro} +(.*)`, 'm').exec(source)?.[1] ?? '');
  const [name = named[0] ?? '', section = named[1] ?? ''] = argumentsOf('Dt');
  const date = argumentsOf('Dd')
    .join(' ')
    .replace(/^\$Mdocdate: ?| ?\$$/g, '');
  return { manIdentity: [name, section, date], blocks };
}
