export interface CommandInfo {
  /** `paragraph` commands start a paragraph, and `block` commands hold paragraphs. */
  readonly place: 'inline' | 'paragraph' | 'block';
  /** How it is written. */
  readonly usage: string;
  readonly description: string;
  /** Set when Halibut does not have it. */
  readonly extension?: true;
}

const describe =
  (place: CommandInfo['place']) =>
  (usage: string, description: string): CommandInfo => ({ place, usage, description });
const inline = describe('inline');
const paragraph = describe('paragraph');
const block = describe('block');
const ours = (info: CommandInfo): CommandInfo => ({ ...info, extension: true });

const TABLE: Record<string, CommandInfo> = {
  e: inline('\\e{text}', 'Emphasised text.'),
  s: inline('\\s{text}', 'Strong text.'),
  c: inline(
    '\\c{text}',
    'Code, which plain text puts in quotes. At the start of each line, a code paragraph.',
  ),
  cw: inline('\\cw{text}', 'Code that needs no quotes in plain text.'),
  cq: inline('\\cq{text}', 'Code that has quotes in every format.'),
  q: inline('\\q{text}', 'Text in quotes.'),
  k: inline('\\k{keyword}', 'A reference to a section, list item or bibliography entry.'),
  K: inline('\\K{keyword}', 'A reference that starts with a capital.'),
  W: inline('\\W{address}{text}', 'A link to a web page.'),
  i: inline('\\i{term}', 'Text that is also an index term.'),
  ii: inline('\\ii{Term}', 'Text that is indexed in lower case.'),
  I: inline('\\I{term}', 'An index term that does not show in the text.'),
  u: inline('\\u20ac{fallback}', 'A character by its number, with text for outputs that lack it.'),
  date: inline('\\date{format}', 'The date of the build. The format is optional, and is that of strftime.'),
  '#': inline('\\#{comment}', 'A comment. Without braces, it makes the whole paragraph a comment.'),
  '-': inline('\\-', 'A hyphen that a line never breaks after.'),
  _: inline('\\_', 'A space that a line never breaks at.'),
  '.': inline('\\.', 'Nothing. It parts a command from a letter that follows.'),
  '\\': inline('\\\\', 'A backslash.'),
  '{': inline('\\{', 'An opening brace.'),
  '}': inline('\\}', 'A closing brace.'),
  f: ours(inline('\\f{text}', 'Strong text, as XTrackCAD writes it.')),
  R: ours(inline('\\R{keyword}{text}', 'A reference that shows your own text.')),
  L: ours(inline('\\L{path}{text}', 'A link to a file, relative to the output.')),
  image: ours(inline('\\image{path}{description}', 'A PNG or JPEG picture, relative to this file.')),
  G: ours(inline('\\G{path}', 'A picture, as XTrackCAD writes it.')),
  '|': ours(inline('\\|', 'Parts the cells of a table row.')),

  C: paragraph('\\C{keyword} Title', 'A chapter.'),
  H: paragraph('\\H{keyword} Title', 'A section of a chapter.'),
  S: paragraph('\\S{keyword} Title', 'A subsection. \\S2, \\S3 and so on go deeper.'),
  A: paragraph('\\A{keyword} Title', 'An appendix.'),
  U: paragraph('\\U Title', 'A chapter with no number.'),
  b: paragraph('\\b text', 'An item of a bulleted list.'),
  n: paragraph('\\n text', 'An item of a numbered list. With \\n{keyword}, it can be referred to.'),
  dt: paragraph('\\dt term', 'A term of a description list.'),
  dd: paragraph('\\dd description', 'A description in a description list.'),
  rule: paragraph('\\rule', 'A horizontal line.'),
  title: paragraph('\\title text', 'The title of the document.'),
  copyright: paragraph('\\copyright text', 'The copyright notice.'),
  versionid: paragraph('\\versionid text', 'A version stamp, which outputs keep out of the way.'),
  preamble: paragraph(
    '\\preamble text',
    'An ordinary paragraph, as older manuals mark those before a chapter.',
  ),
  B: paragraph('\\B{keyword} text', 'A bibliography entry. It shows only if it is cited.'),
  BR: paragraph('\\BR{keyword} label', 'The label of a bibliography entry, in place of its number.'),
  nocite: paragraph('\\nocite{keyword}', 'Shows a bibliography entry that nothing cites.'),
  IM: paragraph('\\IM{term} entry', 'How the index shows one or more terms.'),
  define: paragraph('\\define{name} markup', 'A macro, to be used as \\name.'),
  cfg: paragraph('\\cfg{key}{value}', 'A configuration directive.'),
  see: ours(paragraph('\\see{term} other entry', 'An index entry that sends the reader to another.')),
  seealso: ours(paragraph('\\seealso{term} other entry', 'Points from an index entry to a related one.')),
  th: ours(paragraph('\\th cell \\| cell', 'A header row of a table.')),
  tr: ours(paragraph('\\tr cell \\| cell', 'A row of a table.')),

  lcont: block('\\lcont{paragraphs}', 'More paragraphs for the list item before it.'),
  quote: block('\\quote{paragraphs}', 'An indented quotation.'),
  table: ours(block('\\table{rows}', 'A table, of \\th and \\tr rows.')),
  note: ours(block('\\note{paragraphs}', 'A note, set apart from the text.')),
  warning: ours(block('\\warning{paragraphs}', 'A warning, set apart from the text.')),
};

/** Every command of the language. A document's own macro of the same name comes first. */
export const COMMANDS: ReadonlyMap<string, CommandInfo> = new Map(Object.entries(TABLE));

/** The name that a command has in `COMMANDS`: `S` for `\S2`, `u` for `\u20ac`. Absent for an unknown one. */
export function commandName(typed: string): string | undefined {
  if (COMMANDS.has(typed)) return typed === 'u' ? undefined : typed;
  return /^(S\d+|u[\da-fA-F]+)$/.test(typed) ? typed.charAt(0) : undefined;
}

export function isHalibutInline(typed: string): boolean {
  const info = COMMANDS.get(commandName(typed) ?? '');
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
