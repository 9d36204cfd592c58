// A short cut. Nearly every paragraph of a manual is sound and uses only a few commands, and those are read here
// straight from the text, with no tokens. At anything else, the whole paragraph is left to the general readers,
// which define the language: a test holds this one to exactly their nodes.
import type { BlockTracker } from './blocks';
import { headingDepth } from './commands';
import { type Closer, commonText } from './common-text';
import type { Findings } from './findings';
import type { Inline } from './inline';
import type { Paragraph } from './paragraph';
import { ITEM_TYPES, SECTION_TYPES } from './paragraph-reader';
import type { Tokens } from './tokens';

const COMMAND_NAME = /[A-Za-z\d]*/y;
const HEADING = /^(?:[CAH]|S\d*)$/;

/** The function that it returns reads all the common paragraphs from the current token on, and says if there were any. */
export function commonParagraphs(tokens: Tokens, findings: Findings, blocks: BlockTracker): () => boolean {
  const { file } = tokens;
  const { length } = file.text;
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
    for (let read; start < length && (read = readOne(start)); start = afterSpaces(position()))
      blocks.add(read);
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
    // Two spaces may be a blank line.
    return line[from] === ' ' && line[from + 1] !== ' ' ? paragraph(from + 1, until) : undefined;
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

  function heading(name: string, start: number, commandEnd: number): Paragraph | undefined {
    const type = SECTION_TYPES[name.charAt(0)];
    const keyword = argument(commandEnd);
    const inlines = keyword && textFrom(position(), closer);
    if (!type || !inlines) return undefined;
    const command = { file, start, end: commandEnd };
    const depth = headingDepth(name);
    const end = position();
    return {
      kind: 'heading',
      file,
      start,
      end,
      type,
      depth,
      command,
      keyword,
      designation: undefined,
      inlines,
    };
  }

  function indexMerge(start: number, commandEnd: number): Paragraph | undefined {
    const first = argument(commandEnd);
    if (!first) return undefined;
    const tags = [first];
    for (let tag; (tag = argument(position()));) tags.push(tag);
    const inlines = textFrom(position(), 'merge');
    return inlines && { kind: 'indexMerge', file, start, end: position(), tags, inlines };
  }

  return readAll;
}
