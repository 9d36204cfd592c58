import type { Style } from './inline';

/**
 * What a pair of braces holds: `plain` text, plain text with `escapes` such as `\{`, running `text` with any
 * inline command, whole `paragraphs`, or a `comment`.
 */
export type ArgumentKind = 'plain' | 'escapes' | 'text' | 'paragraphs' | 'comment';

export interface CommandInfo {
  /** `paragraph` commands start a paragraph, and `block` commands hold paragraphs. */
  readonly place: 'inline' | 'paragraph' | 'block';
  /** How it is written. */
  readonly usage: string;
  readonly description: string;
  /** The braces that may follow it, in order. */
  readonly arguments: readonly ArgumentKind[];
  /** How many of those must be there. */
  readonly required: number;
  /** The index of the argument that is a file's path. There, a backslash that starts no escape is itself. */
  readonly pathAt?: number;
  /** Set when the last argument may be given any number of times. */
  readonly repeats?: true;
  /** The commands that may stand in place of its last braces, as `\c` does in `\i\c{x}`. */
  readonly wraps?: readonly string[];
  /** The style that it gives its text. */
  readonly style?: Style;
  /** Set for a paragraph that has nothing after its arguments. Those may then have space between them. */
  readonly textless?: true;
  /** The commands that may start the next paragraph with no blank line before them. */
  readonly followers?: readonly string[];
  /** Set when Halibut does not have it. */
  readonly extension?: true;
}

type Shape = Partial<Omit<CommandInfo, 'place' | 'usage' | 'description'>>;

function describe(place: CommandInfo['place'], usual: readonly ArgumentKind[]) {
  return (usage: string, description: string, shape: Shape = {}): CommandInfo => {
    const kinds = shape.arguments ?? usual;
    return { place, usage, description, arguments: kinds, required: kinds.length, ...shape };
  };
}

const inline = describe('inline', ['text']);
const symbol = describe('inline', []);
const paragraph = describe('paragraph', []);
const block = describe('block', ['paragraphs']);
const ours = (info: CommandInfo): CommandInfo => ({ ...info, extension: true });

const STYLES = ['e', 's', 'f', 'c', 'cw'];
const LINK_TEXT = [...STYLES, 'i', 'ii'];
const KEYWORD: Shape = { arguments: ['escapes'] };
const KEYWORDS: Shape = { ...KEYWORD, repeats: true };
const OPTIONAL_KEYWORD: Shape = { ...KEYWORD, required: 0 };
const ROW: Shape = { followers: ['th', 'tr', 'cell', 'columns'] };
const SEE: Shape = { ...KEYWORD, followers: ['see', 'seealso'] };

const TABLE: Record<string, CommandInfo> = {
  e: inline('\\e{text}', 'Emphasised text.', { style: 'emphasis' }),
  s: inline('\\s{text}', 'Strong text.', { style: 'strong' }),
  c: inline(
    '\\c{text}',
    'Code, which plain text puts in quotes. At the start of each line, a code paragraph.',
    { style: 'code' },
  ),
  cw: inline('\\cw{text}', 'Code that needs no quotes in plain text.', { style: 'weakCode' }),
  cq: inline('\\cq{text}', 'Code that has quotes in every format.', { style: 'weakCode' }),
  q: inline('\\q{text}', 'Text in quotes.'),
  k: inline('\\k{keyword}', 'A reference to a section, list item or bibliography entry.', {
    arguments: ['plain'],
  }),
  K: inline('\\K{keyword}', 'A reference that starts with a capital.', { arguments: ['plain'] }),
  W: inline('\\W{address}{text}', 'A link to a web page.', {
    arguments: ['plain', 'text'],
    wraps: LINK_TEXT,
  }),
  i: inline('\\i{term}', 'Text that is also an index term.', { wraps: STYLES }),
  ii: inline('\\ii{Term}', 'Text that is indexed in lower case.', { wraps: STYLES }),
  I: inline('\\I{term}', 'An index term that does not show in the text.', { wraps: STYLES }),
  u: inline('\\u20ac{fallback}', 'A character by its number, with text for outputs that lack it.', {
    required: 0,
  }),
  date: inline('\\date{format}', 'The date of the build. The format is optional, and is that of strftime.', {
    arguments: ['plain'],
    required: 0,
  }),
  '#': inline('\\#{comment}', 'A comment. Without braces, it makes the whole paragraph a comment.', {
    arguments: ['comment'],
  }),
  '-': symbol('\\-', 'A hyphen that a line never breaks after.'),
  _: symbol('\\_', 'A space that a line never breaks at.'),
  '.': symbol('\\.', 'Nothing. It parts a command from a letter that follows.'),
  '\\': symbol('\\\\', 'A backslash.'),
  '{': symbol('\\{', 'An opening brace.'),
  '}': symbol('\\}', 'A closing brace.'),
  f: ours(inline('\\f{text}', 'Strong text, as XTrackCAD writes it.', { style: 'strong' })),
  R: ours(
    inline('\\R{keyword}{text}', 'A reference that shows your own text.', {
      arguments: ['plain', 'text'],
      wraps: LINK_TEXT,
    }),
  ),
  L: ours(
    inline('\\L{path}{text}', 'A link to a file, relative to the output.', {
      arguments: ['escapes', 'text'],
      wraps: LINK_TEXT,
    }),
  ),
  image: ours(
    inline(
      '\\image{path}{description}',
      'A picture, relative to this file. Further braces may give a width, as 50% or 8cm.',
      {
        arguments: ['escapes', 'text', 'plain'],
        required: 2,
        pathAt: 0,
      },
    ),
  ),
  G: ours(inline('\\G{path}', 'A picture, as XTrackCAD writes it.', { arguments: ['escapes'], pathAt: 0 })),
  footnote: ours(inline('\\footnote{text}', 'A numbered footnote.')),
  key: ours(inline('\\key{Ctrl+S}', 'A key, or keys that are pressed together.', { style: 'key' })),
  menu: ours(inline('\\menu{File > Save}', 'A choice from a menu, or a button.', { style: 'menu' })),
  br: ours(symbol('\\br', 'A line break within a paragraph.')),
  todo: ours(inline('\\todo{text}', 'A reminder, which shows only in drafts.')),
  if: ours(
    inline('\\if{condition}{text}', 'Text or whole paragraphs that show only when the condition holds.', {
      arguments: ['plain', 'paragraphs'],
    }),
  ),
  else: ours(
    inline('\\else{text}', 'What shows when the condition of the \\if before it does not hold.', {
      arguments: ['paragraphs'],
    }),
  ),
  '|': ours(symbol('\\|', 'Parts the cells of a table row, or an index term from its sub-entry.')),

  C: paragraph('\\C{keyword} Title', 'A chapter.', KEYWORDS),
  H: paragraph('\\H{keyword} Title', 'A section of a chapter.', KEYWORDS),
  S: paragraph('\\S{keyword} Title', 'A subsection. \\S2, \\S3 and so on go deeper.', KEYWORDS),
  A: paragraph('\\A{keyword} Title', 'An appendix.', KEYWORDS),
  U: paragraph('\\U Title', 'A chapter with no number.'),
  b: paragraph('\\b text', 'An item of a bulleted list.', OPTIONAL_KEYWORD),
  n: paragraph(
    '\\n text',
    'An item of a numbered list. With \\n{keyword}, it can be referred to.',
    OPTIONAL_KEYWORD,
  ),
  dt: paragraph('\\dt term', 'A term of a description list.', OPTIONAL_KEYWORD),
  dd: paragraph('\\dd description', 'A description in a description list.', OPTIONAL_KEYWORD),
  rule: paragraph('\\rule', 'A horizontal line.', { textless: true }),
  title: paragraph('\\title text', 'The title of the document.'),
  copyright: paragraph('\\copyright text', 'The copyright notice.'),
  versionid: paragraph('\\versionid text', 'A version stamp, which outputs keep out of the way.'),
  preamble: paragraph(
    '\\preamble text',
    'An ordinary paragraph, as older manuals mark those before a chapter.',
  ),
  B: paragraph('\\B{keyword} text', 'A bibliography entry. It shows only if it is cited.', KEYWORDS),
  BR: paragraph('\\BR{keyword} label', 'The label of a bibliography entry, in place of its number.', {
    ...KEYWORD,
    followers: ['BR'],
  }),
  nocite: paragraph('\\nocite{keyword}', 'Shows a bibliography entry that nothing cites.', {
    ...KEYWORDS,
    textless: true,
  }),
  IM: paragraph('\\IM{term} entry', 'How the index shows one or more terms.', {
    ...KEYWORDS,
    followers: ['IM'],
  }),
  define: paragraph('\\define{name} markup', 'A macro, to be used as \\name.', KEYWORD),
  cfg: paragraph('\\cfg{key}{value}', 'A configuration directive.', {
    ...KEYWORDS,
    textless: true,
    followers: ['cfg'],
  }),
  see: ours(paragraph('\\see{term} other entry', 'An index entry that sends the reader to another.', SEE)),
  seealso: ours(
    paragraph('\\seealso{term} other entry', 'Points from an index entry to a related one.', SEE),
  ),
  only: ours(
    paragraph('\\only{condition}', 'After a heading, keeps the section only when the condition holds.', {
      arguments: ['plain'],
      textless: true,
      followers: ['cfg'],
    }),
  ),
  include: ours(
    paragraph('\\include{path}', 'Reads another source in this place. The path is relative to this file.', {
      ...KEYWORD,
      textless: true,
      pathAt: 0,
      followers: ['include'],
    }),
  ),
  th: ours(paragraph('\\th cell \\| cell', 'A header row of a table.', ROW)),
  tr: ours(paragraph('\\tr cell \\| cell', 'A row of a table.', ROW)),

  columns: ours(
    paragraph('\\columns{left}{right}', "Within a table, each column's alignment: left, centre or right.", {
      ...ROW,
      arguments: ['plain'],
      repeats: true,
      textless: true,
    }),
  ),
  caption: ours(
    paragraph('\\caption{keyword} text', 'Numbers and names the picture, table or code before it.', KEYWORD),
  ),
  listof: ours(
    paragraph('\\listof{figures}', 'A list of the figures, tables or listings that have captions.', {
      arguments: ['plain'],
      textless: true,
    }),
  ),
  listing: ours(
    paragraph(
      '\\listing{language}',
      'Colours the code paragraph below it. With a path, and perhaps a region, it takes the code from a file.',
      { arguments: ['plain', 'escapes', 'plain'], required: 1, pathAt: 1, textless: true, followers: ['c'] },
    ),
  ),

  lcont: block('\\lcont{paragraphs}', 'More paragraphs for the list item before it.'),
  quote: block('\\quote{paragraphs}', 'An indented quotation.'),
  table: ours(block('\\table{rows}', 'A table, of \\th and \\tr rows.')),
  cell: ours(
    block('\\cell{paragraphs}', 'One more cell of the row before it, which may hold lists and paragraphs.'),
  ),
  tip: ours(block('\\tip{paragraphs}', 'A tip, set apart from the text.')),
  note: ours(block('\\note{paragraphs}', 'A note, set apart from the text.')),
  warning: ours(block('\\warning{paragraphs}', 'A warning, set apart from the text.')),
};

/**
 * Every command of the language, with its shape. The parser, completion, colouring and the reference all read
 * this table. A document's own macro of the same name comes first.
 */
export const COMMANDS: ReadonlyMap<string, CommandInfo> = new Map(Object.entries(TABLE));

/** The name that a command has in `COMMANDS`: `S` for `\S2`, `u` for `\u20ac`. Absent for an unknown one. */
export function commandName(typed: string): string | undefined {
  if (COMMANDS.has(typed)) return typed === 'u' ? undefined : typed;
  return /^(S\d+|u[\da-fA-F]+)$/.test(typed) ? typed.charAt(0) : undefined;
}

/** The row of a command as it was typed, without its backslash. */
export function commandInfo(typed: string): CommandInfo | undefined {
  return COMMANDS.get(commandName(typed) ?? '');
}

export function isHalibutInline(typed: string): boolean {
  const info = commandInfo(typed);
  return info?.place === 'inline' && !info.extension;
}

/** The command that starts a section of this depth, without its backslash. */
export function headingCommand(depth: number): string {
  return ['C', 'H', 'S'][depth - 1] ?? `S${depth - 2}`;
}

/** The depth of the section that a heading's command starts. */
export function headingDepth(typed: string): number {
  if (typed[0] === 'S') return 2 + Number(typed.slice(1) || 1);
  return typed === 'H' ? 2 : 1;
}
