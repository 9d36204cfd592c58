import { CODE_BITS, STYLE_BITS } from '../../typeset/runs';
import { codeSpan, escapeText } from './escape';

/** Text in a set of `STYLE_BITS`, or a link or picture that is Markdown already. */
export interface MarkdownRun {
  readonly text: string;
  readonly style: number;
  readonly isMarkup?: boolean;
}

/** Bits beyond `STYLE_BITS`, for the styles that only a tag can show. */
export const TAG_BITS = { key: 1 << 8, underline: 1 << 9 };

const KINDS = [
  { bit: STYLE_BITS.strong, delimiter: '**', tag: 'strong' },
  { bit: STYLE_BITS.emphasis, delimiter: '*', tag: 'em' },
  // GitHub removes `u`, and underlines `ins`.
  { bit: TAG_BITS.underline, delimiter: '', tag: 'ins' },
  { bit: TAG_BITS.key, delimiter: '', tag: 'kbd' },
];

/** Writes pieces with their styles. `around` is the character before them and the one after. */
export function emphasise(pieces: readonly MarkdownRun[], around = '  ', kinds = KINDS): string {
  const [kind, ...innerKinds] = kinds;
  const shown = pieces.filter((piece) => piece.text);
  if (!kind) return unemphasised(shown);
  const groups = groupBy(shown, (piece) => piece.style & kind.bit);
  const texts = groups.map(({ key, members }, at) => {
    // Beside another delimiter, which may well be there, nothing is safe.
    const before = key || at > 0 ? '*' : around.charAt(0);
    const after = key || at < groups.length - 1 ? '*' : around.charAt(1);
    return emphasise(members, before + after, innerKinds);
  });
  const written = texts.map((text, at) => {
    if (!groups[at]?.key) return text;
    const opens = isSafeEdge(texts[at - 1]?.at(-1) ?? around.charAt(0), text.charAt(0));
    const closes = isSafeEdge(texts[at + 1]?.charAt(0) ?? around.charAt(1), text.slice(-1));
    return kind.delimiter && opens && closes
      ? kind.delimiter + text + kind.delimiter
      : `<${kind.tag}>${text}</${kind.tag}>`;
  });
  return written.join('');
}

/** Whether an asterisk between these two can only be read as the edge of the emphasis. If not, a tag is used. */
function isSafeEdge(outside: string, inside: string): boolean {
  if (outside === ' ') return !/[\s*]/.test(inside);
  return /[!"'(),./:;?[\]‘’“”-]/.test(outside) && /[\p{L}\p{N}]/u.test(inside);
}

function unemphasised(pieces: readonly MarkdownRun[]): string {
  const writers = { markup: (text: string) => text, code: codeSpan, text: escapeText };
  return groupBy(pieces, (piece) => (piece.isMarkup ? 'markup' : piece.style & CODE_BITS ? 'code' : 'text'))
    .map(({ key, members }) => writers[key](members.map((piece) => piece.text).join('')))
    .join('');
}

/** Neighbours with the same key. */
function groupBy<K>(
  pieces: readonly MarkdownRun[],
  keyOf: (piece: MarkdownRun) => K,
): { key: K; members: MarkdownRun[] }[] {
  const groups: { key: K; members: MarkdownRun[] }[] = [];
  for (const piece of pieces) {
    const [key, last] = [keyOf(piece), groups.at(-1)];
    if (last?.key === key) last.members.push(piece);
    else groups.push({ key, members: [piece] });
  }
  return groups;
}
