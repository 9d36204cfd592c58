import type { SourceFile } from '../source/source-file';
import { unicodeCharacter } from './arguments';
import type { Findings } from './findings';
import { isCode, makeIndexTerm, tagText } from './index-terms';
import type { Argument, IndexTerm, Inline, Reference, Style } from './inline';
import { runsScript } from './links';

/** What may end a stretch of text, besides a blank line. */
export type Closer = 'nothing' | 'brace' | 'merge';

/** Each answers with nothing when what it finds is not common. */
export interface CommonText {
  /** Just past what was last read. */
  readonly position: () => number;
  /** The text of the paragraph that starts at `from`. */
  readonly paragraph: (from: number, closer: Closer) => Inline[] | undefined;
  /** The plain words in the braces that open at `brace`. */
  readonly argument: (brace: number, escapes: boolean) => Argument | undefined;
}

/** Two searches, since each alone is three times as quick as one for both. */
const MARKUP = /[\\{}]/g;
const GAP = / {2}/g;
const PARAGRAPH_END = /[ \t]*(?:$|\n[ \t]*(?:\n|$))/y;
/** Words with single spaces between them, or none, and a closing brace. The bounds spare the stack. */
const PLAIN_WORDS = /[^\\{} \0]*(?: [^\\{} \0]+){0,20}\}/y;
const ESCAPED_WORDS = /(?:[^\\{} \0]|\\[\\{}-]| (?! )){1,200}\}/y;
/** Neither a null nor a surrogate. */
const UNICODE = /\\u(?!0000|[dD][89a-fA-F])[\da-fA-F]{4}/y;
const DEEPEST = 8;
const NO_DATES: ReadonlySet<Inline> = new Set();

/** Whether the white space at `from` holds a blank line or ends the file. */
export function endsParagraph(source: string, from: number): boolean {
  PARAGRAPH_END.lastIndex = from;
  return PARAGRAPH_END.test(source);
}

/**
 * Reads running text for common-paragraphs.ts. `line` is the file's text as `Lexer.oneLine` has it.
 * It is a closure because, until V8 has optimised a function, variables are several times cheaper than fields.
 */
export function commonText(file: SourceFile, line: string, findings: Findings): CommonText {
  const { references, indexTerms } = findings;
  const source = file.text;
  const mayBeNonAscii = findings.looking;
  let at = 0;
  /** Each stands until the position passes it. */
  let nextMarkup = -1;
  let nextGap = -1;
  let style: Style | undefined;
  let inIndexTerm = false;
  let depth = 0;

  function paragraph(from: number, closer: Closer): Inline[] | undefined {
    const knownReferences = references.length;
    const knownTerms = indexTerms.length;
    at = from;
    const inlines = nodes(closer);
    if (inlines) return inlines;
    nextMarkup = nextGap = -1;
    references.length = knownReferences;
    indexTerms.length = knownTerms;
    return undefined;
  }

  /** Reads up to the end of the paragraph or the closer. */
  function nodes(closer: Closer): Inline[] | undefined {
    const out: Inline[] = [];
    for (let start = at, text = ''; ;) {
      if (nextMarkup < at) {
        MARKUP.lastIndex = at;
        nextMarkup = MARKUP.test(line) ? MARKUP.lastIndex - 1 : line.length;
      }
      if (nextGap < at) nextGap = endOf(GAP, at) - 2;
      const stop = nextMarkup < nextGap ? nextMarkup : nextGap;
      if (stop > at) text += line.slice(at, stop);
      const mark = line[(at = stop)];
      const next = line[at + 1];
      let end = at;
      let ends = mark !== '\\';
      if (mark === ' ' && !endsParagraph(source, at)) {
        text += ' ';
        while (line[at] === ' ') at++;
        continue;
      } else if (mark === '{' || (mark === '}' && closer !== 'brace')) return undefined;
      else if (!ends && (next === '\\' || next === '{' || next === '}')) {
        text += next;
        at += 2;
        continue;
      } else if (closer === 'merge' && line.startsWith('\\IM{', at)) {
        ends = true;
        if (text.endsWith(' ')) text = text.slice(0, -1);
        while (line[end - 1] === ' ') end--;
      }
      if (text !== '') {
        if (mayBeNonAscii) findings.noteTyped(text);
        const words: Inline = { kind: 'text', file, start, end, text };
        if (ends && out.length === 0) return [words];
        out.push(words);
        text = '';
      }
      // A copy has no room to grow, which in a short list is most of its memory.
      if (ends) return out.length > 0 ? out.slice() : undefined;
      if (!command(out, next)) return undefined;
      start = at;
    }
  }

  /** Adds the command at the position to `out`, and says whether it could. */
  function command(out: Inline[], letter: string | undefined): boolean {
    const start = at;
    let node: Inline | undefined;
    switch (letter) {
      case 'c':
        node = line[at + 2] === 'q' ? quoted(true) : styled();
        break;
      case 'q':
        node = quoted(false);
        break;
      case 'i':
      case 'I':
        return indexTerm(out, letter === 'i' && line[at + 2] === 'i' ? 'ii' : letter);
      case '-':
      case '_':
        node = { kind: 'literal', file, start, end: (at += 2), text: letter === '-' ? '-' : ' ' };
        break;
      case 'k':
      case 'K':
        node = reference(letter === 'K');
        break;
      case 'W':
        node = link();
        break;
      case 'u':
        node = unicode();
        break;
      default:
        node = styled();
    }
    return node !== undefined && out.push(node) > 0;
  }

  /** Braces that are empty or start with a space may leave the paragraph unstarted, so they are not common. */
  function group(brace: number): Inline[] | undefined {
    if (line[brace] !== '{' || line[brace + 1] === ' ' || depth === DEEPEST) return undefined;
    at = brace + 1;
    depth++;
    const children = nodes('brace');
    depth--;
    return line[at++] === '}' ? children : undefined;
  }

  function styled(): Inline | undefined {
    const letter = line[at + 1];
    if (letter === 'c') return line[at + 2] === 'w' ? inStyle('weakCode', at + 3) : inStyle('code', at + 2);
    if (letter === 'e') return inStyle('emphasis', at + 2);
    return letter === 's' ? inStyle('strong', at + 2) : undefined;
  }

  function inStyle(inner: Style, brace: number): Inline | undefined {
    if (style) return undefined;
    const start = at;
    style = inner;
    const children = group(brace);
    style = undefined;
    return children && { kind: 'styled', file, start, end: at, style: inner, children };
  }

  function quoted(asCode: boolean): Inline | undefined {
    if (style && isCode(style)) return undefined;
    const start = at;
    const code = asCode && inStyle('weakCode', at + 3);
    const children = asCode ? code && [code] : group(at + 2);
    return children ? { kind: 'quoted', file, start, end: at, children } : undefined;
  }

  /** Braces, or a style with its own, as in `\i\c{x}`. */
  function content(from: number): Inline[] | undefined {
    if (line[from] !== '\\') return group(from);
    at = from;
    const child = styled();
    return child && [child];
  }

  function argument(brace: number, escapes: boolean): Argument | undefined {
    if (line[brace] !== '{') return undefined;
    const start = brace + 1;
    const plainEnd = endOf(PLAIN_WORDS, start);
    const after = plainEnd || (escapes ? endOf(ESCAPED_WORDS, start) : 0);
    if (after === 0) return undefined;
    at = after;
    const typed = line.slice(start, at - 1);
    return { file, start, end: at - 1, text: plainEnd ? typed : typed.replace(/\\(.)/g, '$1') };
  }

  /** Zero if it does not match. */
  function endOf(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    pattern.test(line);
    return pattern.lastIndex;
  }

  function unicode(): Inline | undefined {
    const start = at;
    if (!(at = endOf(UNICODE, at))) return undefined;
    const text = unicodeCharacter(line.slice(start + 1, at));
    const hasFallback = line[at] === '{';
    const fallback = hasFallback ? group(at) : undefined;
    return hasFallback && !fallback ? undefined : { kind: 'unicode', file, start, end: at, text, fallback };
  }

  function reference(capital: boolean): Inline | undefined {
    const start = at;
    const keyword = argument(at + 2, false);
    if (!keyword) return undefined;
    const node: Reference = {
      kind: 'reference',
      file,
      start,
      end: at,
      keyword,
      capital,
      children: undefined,
    };
    references.push(node);
    return node;
  }

  function link(): Inline | undefined {
    const start = at;
    const url = argument(at + 2, false)?.text;
    if (url === undefined || runsScript(url)) return undefined;
    const children = content(at);
    return children && { kind: 'link', file, start, end: at, url, children };
  }

  function indexTerm(out: Inline[], name: IndexTerm['command']): boolean {
    if (inIndexTerm) return false;
    const start = at;
    const from = at + 1 + name.length;
    inIndexTerm = true;
    const children = content(from);
    inIndexTerm = false;
    if (!children) return false;
    const text = tagText(children, NO_DATES);
    const tag = { file, start: line.indexOf('{', from) + 1, end: at - 1, text };
    const node = makeIndexTerm(name, start, at, tag, children, style);
    indexTerms.push(node);
    out.push(node);
    if (name !== 'I') for (let next = 0; next < children.length; next++) out.push(children[next] as Inline);
    return true;
  }

  return { position: () => at, paragraph, argument };
}
