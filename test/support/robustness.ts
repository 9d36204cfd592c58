import { writeFormat } from '../../main/compiler/compile';
import type { Diagnostic } from '../../main/compiler/diagnostics/diagnostic';
import type { Format } from '../../main/compiler/formats/registry';
import { compileText } from './compile';
import { NAMED_FILES } from './generator/additions';

/** All the requests that the man writer makes. Any other control line came from the author's text. */
const OWN_REQUEST = /^(\.(TH|SH|SS|PP|IP|RS|RE|TS|TE|nf|fi|na|ad|br|ie|el|\\")( |$)|'\\" t$)/;

/** Builds a format from any input at all, and says what went wrong, if anything did. */
export async function findFault(
  format: Format,
  sources: Record<string, Buffer>,
): Promise<string | undefined> {
  try {
    const { document, diagnostics, host } = compileText(sources, {
      format,
      files: NAMED_FILES,
      host: { systemFonts: () => [] },
    });
    const written = await writeFormat(format, document, host);
    const misplaced = [...diagnostics, ...written.diagnostics].find((each) => !isWellFormed(each));
    if (misplaced) return `a malformed diagnostic: ${misplaced.code}`;
    const texts = written.files.map(({ bytes }) => Buffer.from(bytes).toString('latin1'));
    if (format === 'man') return strayRequest(texts[0]);
    if (format === 'info') return strayInfoStructure(texts);
  } catch (error) {
    return (error as Error).stack?.split('\n').slice(0, 3).join('\n');
  }
}

function isWellFormed({ message, hint, span }: Diagnostic) {
  const isPlaced = !span || (span.start >= 0 && span.start <= span.end && span.end <= span.file.text.length);
  return isPlaced && message !== '' && hint !== '';
}

function strayRequest(page: string) {
  const line = page.split('\n').find((each) => /^[.']/.test(each) && !OWN_REQUEST.test(each));
  return line && `text became a request: ${line}`;
}

function strayInfoStructure(files: string[]) {
  const pieces = files.flatMap((file) => file.split('\x1f').slice(1));
  const nodes = pieces.filter((piece) => !/^\n(Indirect:|Tag Table:|End Tag Table)\n/.test(piece));
  const names = nodes.map((node) => /^\nFile: .*?, {2}Node: ([^,\n]+),/.exec(node)?.[1]);
  if (names.includes(undefined)) return 'text became a separator';
  if (new Set(names).size < names.length) return 'two nodes have one name';
  if (nodes.some((node) => node.split(/\n\* menu:/i).length > 2)) return 'text became a menu';
}
