import { splitArguments } from '../man/roff';
import type { ImportHost } from '../reader';
import type { Manual } from '../tree';
import { readConverted } from './converted';

/** mandoc follows `.so` only below its working folder, which is empty. `named` is the page's name and section. */
export async function readMdoc(
  file: string,
  source: string,
  named: readonly string[],
  host: ImportHost,
): Promise<Manual> {
  const run = { program: 'mandoc', args: ['-Thtml', '-Kutf-8', '-Ofragment'], input: source };
  const { blocks } = await readConverted(file, run, host);
  const argumentsOf = (macro: string): string[] =>
    splitArguments(new RegExp(`^\\.${macro} +(.*)`, 'm').exec(source)?.[1] ?? '');
  const [name = named[0] ?? '', section = named[1] ?? ''] = argumentsOf('Dt');
  const date = argumentsOf('Dd')
    .join(' ')
    .replace(/^\$Mdocdate: ?| ?\$$/g, '');
  // The page's header and footer are tables.
  const [start, end] = [
    blocks.findIndex(({ kind }) => kind === 'table'),
    blocks.map(({ kind }) => kind).lastIndexOf('table'),
  ];
  return { manIdentity: [name, section, date], blocks: blocks.filter((_, at) => at !== start && at !== end) };
}
