// A short cut. Nearly every paragraph of a manual is sound and uses only a few commands, and those are read here
// straight from the text, with no tokens. At anything else, the whole paragraph is left to the general readers,
// which define the language: a test holds this one to exactly their nodes.
import type { BlockTracker } from './blocks';
import { cutRuns } from './code-paragraphs';
import { headingDepth } from './commands';
import { type Closer, commonText, endsParagraph } from './common-text';
import type { Findings } from './findings';
import type { Argument, Inline } from './inline';
import type { CodeLine, Paragraph } from './paragraph';
import { ITEM_TYPES, SECTION_TYPES } from './paragraph-reader';
import type { Tokens } from './tokens';

const COMMAND_NAME = /[A-Za-z\d]*/y;
const HEADING = /^(?:[CAH]|S\d*)$/;

/** The function that it returns reads all the common paragraphs from the current token on, and says if there were any. */
export function commonParagraphs(tokens: Tokens, findings: Findings, blocks: BlockTracker): () => boolean {
  const { file } = tokens;
  const source = file.text;
  const { length } = source;
  const line = tokens.lexer.oneLine;
  const { position, paragraph, argument } = commonText(file, line, findings);
  let closer: Closer = 'nothing';
  let macros = tokens.macros.bodies;
  /** Where the last paragraph that was not common starts. */
  let refused = -1;

  function readAll(): boolean {
    const first = tokens.start;
    if (tokens.inMacro || first === refused) return false;
    closer = blocks.inBlock ? 'brace' : 'nothing';
    macros = tokens.macros.bodies;
    let start = first;
    for (let read; start < length && (read = readOne(start)); start = afterSpaces(read.end)) blocks.add(read);
    refused = start;
    if (start === first) return false;
    tokens.moveTo(Math.min(start, length));
    return true;
  }

  function readOne(start: number): Paragraph | undefined {
    if (line[start] !== '\\') return prose(start);
    COMMAND_NAME.lastIndex = start + 1;
    COMMAND_NAME.test(line);
    const end = COMMAND_NAME.lastIndex;
    const name = line.slice(start + 1, Math.max(end, start + 2));
    if (macros.has(name)) return undefined;
    if (name === 'c' && line[end] !== '{') return code(start);
    if (name === 'IM') return indexMerge(start, end);
    if (name === 'b' || name === 'n' || name === 'dt' || name === 'dd') return item(name, start, end);
    return HEADING.test(name) ? heading(name, start, end) : prose(start);
  }

  function afterSpaces(from: number): number {
    let at = from;
    while (at < length && line[at] === ' ') at++;
    return at;
  }

  /** The text after a paragraph's command and keywords. */
  function textFrom(from: number, until: Closer): Inline[] | undefined {
    if (line[from] !== ' ') return paragraph(from, until);
    return endsParagraph(source, from) ? undefined : paragraph(afterSpaces(from), until);
  }

  function prose(start: number): Paragraph | undefined {
    const inlines = paragraph(start, closer);
    return inlines && { kind: 'prose', file, start, end: position(), role: 'body', inlines };
  }

  function item(name: string, start: number, commandEnd: number): Paragraph | undefined {
    const type = ITEM_TYPES[name];
    const inlines = textFrom(commandEnd, closer);
    return (
      type && inlines && { kind: 'item', file, start, end: position(), type, keyword: undefined, inlines }
    );
  }

  /** Nothing, unless there is at least one. */
  function keywords(from: number): Argument[] | undefined {
    const first = argument(from, true);
    const list = first && [first];
    for (let next; list && (next = argument(position(), true));) list.push(next);
    return list;
  }

  function heading(name: string, start: number, commandEnd: number): Paragraph | undefined {
    const type = SECTION_TYPES[name.charAt(0)];
    const list = keywords(commandEnd);
    const inlines = list && textFrom(position(), closer);
    if (!type || !inlines) return undefined;
    const keyword = list[0]?.text ? list[0] : undefined;
    const designation = list.length > 1 && list[1]?.text ? list[1] : undefined;
    if (designation) findings.noteTyped(designation.text);
    const command = { file, start, end: commandEnd };
    const depth = headingDepth(name);
    return {
      kind: 'heading',
      file,
      start,
      end: position(),
      type,
      depth,
      command,
      keyword,
      designation,
      inlines,
    };
  }

  function indexMerge(start: number, commandEnd: number): Paragraph | undefined {
    const tags = keywords(commandEnd);
    const inlines = tags && textFrom(position(), 'merge');
    return inlines && { kind: 'indexMerge', file, start, end: position(), tags, inlines };
  }

  /** Code with no `\e` lines. */
  function code(start: number): Paragraph | undefined {
    const lines: CodeLine[] = [];
    let end = start - 1;
    while (source.startsWith('\\c ', end + 1) || source.startsWith('\\c\n', end + 1)) {
      const from = end + (source[end + 3] === ' ' ? 4 : 3);
      end = source.indexOf('\n', from);
      if (end < 0) return undefined;
      const text = source.slice(from, end);
      findings.noteTyped(text);
      lines.push({ file, start: from, end, text, emphasis: undefined, runs: cutRuns(text, undefined) });
    }
    return lines.length > 0 && endsParagraph(source, end)
      ? { kind: 'code', file, start, end, lines }
      : undefined;
  }

  return readAll;
}
