// Chinese and Japanese put no spaces between words, so there a line end in the source must not become one.

const WIDE = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー]';
const PUNCTUATION = '[\\u3000-\\u303f\\uff01-\\uff60]';
/** A label or a quotation mark is as the text round it. */
const BEFORE = new RegExp(`(?:(${PUNCTUATION})|${WIDE}|\\\\[kK]\\{[^{}]*)\\}*[ \\t]*$`, 'u');
const AFTER = new RegExp(`^[ \\t]*(?:\\\\[A-Za-z]+\\{?)*?(?:(${PUNCTUATION})|${WIDE}|\\\\[kKq]\\{)`, 'u');
const ANY = new RegExp(`${WIDE}|${PUNCTUATION}`, 'u');
/** How far to look past markup for a character. */
const REACH = 80;

export function hasUnspacedScript(text: string): boolean {
  return ANY.test(text);
}

/**
 * A stretch of source text with its white space collapsed, and without the line ends that stand between two such
 * characters or beside their punctuation. Markup between the line end and the character makes no difference.
 */
export function joinLines(source: string, start: number, end: number): string {
  return source.slice(start, end).replace(/[ \t\n]+/g, (gap, offset: number) => {
    if (!gap.includes('\n')) return ' ';
    const at = start + offset;
    const before = BEFORE.exec(source.slice(Math.max(0, at - REACH), at));
    const after = AFTER.exec(source.slice(at + gap.length, at + gap.length + REACH));
    return (before && after) || before?.[1] || after?.[1] ? '' : ' ';
  });
}
