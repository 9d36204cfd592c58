import { unhandled } from '../../../shared/unhandled';
import { interpretKey } from '../config/table';
import type { SourceFile, Span } from '../source/source-file';
import type { Argument } from '../syntax/inline';
import { Lexer } from '../syntax/lexer';
import type { Code, Directive, Paragraph } from '../syntax/paragraph';
import { parseAsTyped } from '../syntax/parse-file';

/** A stretch of source that is translated as one. Its text is the markup as typed, on one line. */
export interface Message extends Span {
  readonly text: string;
  /** What it is, in words for the translator. */
  readonly kind:
    | 'paragraph'
    | 'heading'
    | 'cell'
    | 'caption'
    | 'index entry'
    | 'index tag'
    | 'macro'
    | 'directive'
    | 'code';
  /** The title of the heading before it in its file, as typed. */
  readonly section: string;
  /** Set for what seldom needs translating. It is not extracted, but a catalogue that has it is obeyed. */
  readonly optional: boolean;
  /** The other stretches that po4a makes messages of in its place. */
  readonly alternatives: readonly Message[];
}

export interface FileMessages {
  readonly messages: readonly Message[];
  /** The paths of the files that it includes, in any edition. */
  readonly includes: readonly Argument[];
}

/** The directives whose values a reader sees as words. */
const WORDED_KEY =
  /^(chapter|section|appendix|figure|table|listing|contents|index|note|tip|warning|subtitle|footer|label-pattern|site-label|index-see.*|index-sort|info-dir-entry|.*-(text|title|titlepage|description))$/;

/** A file's messages, in order, whatever conditions may hide. */
export function messagesOf(file: SourceFile): FileMessages {
  const paragraphs = parseAsTyped(file);
  const messages: Message[] = [];
  let section = '';
  for (const paragraph of paragraphs) {
    const found = messagesIn(paragraph);
    if (paragraph.kind === 'heading') section = found[0]?.text.replace(/^\{.*?\} ?/, '') ?? '';
    for (const message of found) {
      const alternatives = [...message.alternatives, ...innerText(message)];
      if (message.text.trim() !== '') messages.push({ ...message, section, alternatives });
    }
  }
  const includes = paragraphs.flatMap((paragraph) => (paragraph.kind === 'include' ? paragraph.path : []));
  return { messages, includes };
}

/** With one space for each run of white space, and none at either end. A lone space, the usual case, is not matched. */
export function onOneLine(typed: string): string {
  const text = typed.replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
  return text.slice(text.startsWith(' ') ? 1 : 0, text.endsWith(' ') ? -1 : undefined);
}

function messageAt(
  { file }: Span,
  from: number,
  to: number,
  kind: Message['kind'],
  alternatives: Message[] = [],
): Message {
  const typed = file.text.slice(from, to);
  const start = from + Math.max(0, typed.search(/[^ \t\n]/));
  const text = onOneLine(typed);
  let end = to;
  while (end > start && ' \t\n'.includes(file.text.charAt(end - 1))) end--;
  // Text with no letter outside its commands is the same in every language.
  const optional =
    !/^[A-Za-z]/.test(text) &&
    !/\p{L}/u.test(text.replace(/\\u[\da-f]+\{[^}]*\}|\\[kK]\{[^}]*\}|\\[A-Za-z\d]+/gi, ''));
  return { file, start, end, text, kind, section: '', optional, alternatives };
}

/** Where a paragraph's command ends, and each pair of braces that follows it with no gap. */
function headOf({ file, start }: Span): number[] {
  const lexer = new Lexer(file.text, start);
  lexer.advance();
  const ends = [lexer.end];
  for (let depth = 0; lexer.advance() === 'open' || (depth > 0 && lexer.kind !== 'end');) {
    if (lexer.kind === 'open') depth++;
    else if (lexer.kind === 'close' && --depth === 0) ends.push(lexer.end);
  }
  return ends;
}

/** The text after the command and its first `kept` pairs of braces. po4a leaves fewer or more in the message. */
function textAfter(paragraph: Span, kind: Message['kind'], kept = Infinity): Message {
  const all = headOf(paragraph).map((from) => messageAt(paragraph, from, paragraph.end, kind));
  const ours = all[Math.min(kept, all.length - 1)] as Message;
  return { ...ours, alternatives: all.filter((each) => each !== ours) };
}

function messagesIn(paragraph: Paragraph): Message[] {
  switch (paragraph.kind) {
    case 'prose':
      return [prose(paragraph)];
    case 'item':
    case 'bibliographyItem':
    case 'citationLabel':
      return [textAfter(paragraph, 'paragraph')];
    case 'heading':
      return [textAfter(paragraph, 'heading', 1)];
    case 'caption':
      return [textAfter(paragraph, 'caption')];
    case 'indexMerge':
    case 'indexSee': {
      const tags = paragraph.kind === 'indexMerge' ? paragraph.tags : [paragraph.term];
      return [
        ...tags.map((tag) => messageAt(tag, tag.start, tag.end, 'index tag')),
        textAfter(paragraph, 'index entry'),
      ];
    }
    case 'row':
      return cells(paragraph);
    case 'macroDefinition':
      return [messageAt(paragraph, paragraph.body.start, paragraph.body.end, 'macro')];
    case 'directive':
      return [directive(paragraph)];
    case 'code':
      return codeLines(paragraph);
    case 'rule':
    case 'columns':
    case 'listOf':
    case 'blockStart':
    case 'blockEnd':
    case 'noCite':
    case 'include':
      return [];
    default:
      return unhandled(paragraph);
  }
}

/** po4a leaves out the spaces round a line of code, and a command that holds all the text. */
function innerText(message: Message): Message[] {
  const { file, start, end, text, kind } = message;
  if (kind === 'code') {
    const inner = text.trim();
    const from = start + text.indexOf(inner);
    return inner === text ? [] : [{ ...message, start: from, end: from + inner.length, text: inner }];
  }
  if (kind === 'directive' || !/^\\(e|s|c|cw|cq|q|i|ii|I)\{.*\}$/.test(text) || headOf(message)[1] !== end)
    return [];
  return [messageAt(message, file.text.indexOf('{', start) + 1, end - 1, kind)];
}

function prose(paragraph: Span): Message {
  const { file, start, end } = paragraph;
  const hasCommand = /^\\(title|copyright|versionid|preamble)\b/.test(file.text.slice(start, start + 12));
  return hasCommand ? textAfter(paragraph, 'paragraph') : messageAt(paragraph, start, end, 'paragraph');
}

function cells(row: Span): Message[] {
  const lexer = new Lexer(row.file.text, row.start);
  lexer.advance();
  const found: Message[] = [];
  let from = lexer.end;
  for (let depth = 0; lexer.advance() !== 'end' && lexer.start < row.end;) {
    if (lexer.kind === 'open' || lexer.kind === 'close') depth += lexer.kind === 'open' ? 1 : -1;
    if (depth > 0 || lexer.kind !== 'command' || lexer.text !== '|') continue;
    found.push(messageAt(row, from, lexer.start, 'cell'));
    from = lexer.end;
  }
  return [...found, messageAt(row, from, row.end, 'cell')];
}

function directive(paragraph: Directive): Message {
  const isWorded = interpretKey(paragraph.key.text).keys.some((key) => WORDED_KEY.test(key));
  return { ...messageAt(paragraph, paragraph.start, paragraph.end, 'directive'), optional: !isWorded };
}

/** Each `\c` line and each `\e` line by itself. */
function codeLines({ file, lines }: Code): Message[] {
  const line = (start: number, text: string): Message => {
    const end = start + text.length;
    return { file, start, end, text, kind: 'code', section: '', optional: true, alternatives: [] };
  };
  return lines.flatMap(({ start, end, text, emphasis }) => {
    if (!emphasis) return [line(start, text)];
    return [
      line(start, text),
      line(file.text.indexOf(emphasis, file.text.indexOf('\\e', end) + '\\e '.length), emphasis),
    ];
  });
}
