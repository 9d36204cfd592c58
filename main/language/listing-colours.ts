import type { CodeStretch } from '../../shared/language';
import { loadCodeColours } from '../compiler/code/colours';
import type { CodeRole } from '../compiler/code/roles';
import type { Code } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { typedParagraphs } from './conditionals';

/** The coloured words of the listings that are typed in a file, in order. */
export async function listingColours(parsed: ParsedFile): Promise<(CodeStretch & { role: CodeRole })[]> {
  const sequence = typedParagraphs(parsed).filter(
    (each): each is Code => each.kind === 'code' && !!each.listing,
  );
  const coloursOf = await loadCodeColours({ sequence });
  return sequence.flatMap((code) =>
    coloursOf(code).flatMap((runs, line) => {
      let end = code.lines[line]?.start ?? 0;
      return runs.flatMap(({ text, role }) => {
        end += text.length;
        return role ? { start: end - text.length, end, role } : [];
      });
    }),
  );
}
