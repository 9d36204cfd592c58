import type { Replacement } from './language';

/** Any braces of blocks and conditions that open before an item, then its command, then its text. */
const ITEM = /^((?:\s|\\\w+(?:\{[^{}]*\})?\{)*)\\(b|n|dt|dd)(?![A-Za-z\d])(?:\{[^{}]*\})?([^]*)$/;
/** The end of the paragraph or its block, with no `\lcont` to follow. */
const ITEM_END = /[ \t]*(?:$|\n[ \t]*(?:$|\n|\}))(?!\s*\\lcont\b)/y;
const NEXT: Readonly<Record<string, string>> = { b: 'b', n: 'n', dt: 'dd', dd: 'dt' };

function isBalanced(markup: string): boolean {
  const braces = markup.replace(/\\./g, '');
  return braces.split('{').length === braces.split('}').length;
}

/**
 * What Enter does at the end of a list item: it starts the next, or takes away an item that is still empty.
 * Nothing anywhere else. The cursor goes after the new text.
 */
export function continueList(text: string, cursor: number): Replacement | undefined {
  ITEM_END.lastIndex = cursor;
  if (!ITEM_END.test(text)) return undefined;
  const paragraph =
    text
      .slice(0, cursor)
      .split(/\n[ \t]*\n/)
      .at(-1) ?? '';
  const [, opening = '', name = '', rest = ''] = ITEM.exec(paragraph) ?? [];
  if (!name || !isBalanced(rest) || /\n[ \t]*$/.test(rest)) return undefined;
  if (rest.trim() === '') return { start: cursor - paragraph.length + opening.length, end: cursor, text: '' };
  const indent = /(?:^|\n)([ \t]*)$/.exec(opening)?.[1] ?? '';
  return { start: cursor, end: cursor, text: `\n\n${indent}\\${NEXT[name]} ` };
}
