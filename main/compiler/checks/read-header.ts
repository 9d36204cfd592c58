import type { SourceFile, Span } from '../source/source-file';

/** A constant that a program defines. Its span is that of its name. */
export interface Identifier extends Span {
  readonly name: string;
  /** Absent when it is not written out as a number or a string. */
  readonly value: number | string | undefined;
}

/** The bound keeps a line of unclosed quotes from taking quadratic time. */
const STRING = String.raw`"(?:[^"\\\n]|\\.){0,500}"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)`, 'g');
/** In each, the first group is all that comes before the name, the second the name, and the third its value. */
const DEFINITIONS = [
  // An include guard has no value, and a macro with parameters has no space after its name.
  /^([ \t]*#[ \t]*define[ \t]+)([A-Za-z_]\w*)[ \t]+(\S.*)/gm,
  // An enumerator, or a constant of C++, C#, Java, Pascal, Python or Rust.
  /()(?<![\w.#])([A-Za-z_]\w*)(?:\[\])?(?:[ \t]*:[ \t]*[\w&' ]{1,40}?)?[ \t]*=(?!=)[ \t]*("[^"\n]*"|[^,;}\n]+)/g,
  // A member of a JSON object.
  /(")([^"\n]{1,255})"\s*:\s*("[^"\n]*"|\w+)/g,
];
const ENUMERATION = /\benum\b[^{};]{0,200}\{[^{}]*\}/g;
const BARE_ENUMERATOR = /([{,]\s*)([A-Za-z_]\w*)(?=\s*[,}])/g;

/** The constants of a C header or the like, in order. Conditional compilation is ignored, so all of them count. */
export function readHeader(file: SourceFile): Identifier[] {
  const blank = (text: string): string => ' '.repeat(text.length);
  const code = file.text
    .replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : found.replace(/.+/g, blank)))
    .replace(/\\\n/g, blank);
  const identifier = (
    { 1: before = '', 2: name = '', 3: value, index }: RegExpExecArray,
    offset = 0,
  ): Identifier => {
    const start = offset + index + before.length;
    return {
      file,
      start,
      end: start + name.length,
      name,
      value: value === undefined ? value : literalIn(value),
    };
  };
  return [
    ...DEFINITIONS.flatMap((pattern) => Array.from(code.matchAll(pattern), (match) => identifier(match))),
    ...[...code.matchAll(ENUMERATION)].flatMap(({ 0: body, index }) =>
      Array.from(body.matchAll(BARE_ENUMERATOR), (match) => identifier(match, index)),
    ),
  ].sort((a, b) => a.start - b.start);
}

/** Sees through parentheses, suffixes such as `UL`, and wrappers such as `_T("...")`. */
function literalIn(typed: string): number | string | undefined {
  const value = typed.trim();
  const text = /^\w*\(?\s*["']([^"']*)["']\s*\)?$/.exec(value)?.[1];
  if (text !== undefined) return text;
  const digits = /^\(?\s*(0x[\da-f]+|\d+)[ul]*\s*\)?$/i.exec(value)?.[1];
  if (digits === undefined) return undefined;
  return /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}
