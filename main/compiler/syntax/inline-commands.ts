import { readArgument, unicodeCharacter } from './arguments';
import { readWidth } from './choices';
import { COMMANDS } from './commands';
import { formatDate } from './dates';
import { isCode, makeIndexTerm, partsOfEntry, tagText } from './index-terms';
import type { Argument, Inline, Literal, Style } from './inline';
import type { InlineSource } from './inline-source';
import { runsScript } from './links';
import { reportMissingBrace } from './mistakes';

/** Called with the command's own token already passed. It adds what it reads to `out`. */
type Command = (reader: InlineSource, out: Inline[], typed: string, start: number) => void;

/** Reads the current token, an inline command, with whatever belongs to it. */
export function readInlineCommand(reader: InlineSource, name: string, out: Inline[]): void {
  const { tokens } = reader;
  const { text, start } = tokens;
  if (COMMANDS.get(name)?.extension) reader.notes.extensions.push({ span: tokens.span(), what: `\\${name}` });
  tokens.advance();
  (READERS.get(name) ?? styled)(reader, out, text, start);
}

function styledGroup(reader: InlineSource, style: Style, typed: string, start: number): Inline {
  const { tokens, styles } = reader;
  if (styles.length > 0)
    reader.notes.extensions.push({ span: tokens.spanFrom(start), what: 'one style within another' });
  styles.push(style);
  const children = reader.group(typed, start);
  styles.pop();
  return { kind: 'styled', file: tokens.file, start, end: tokens.previousEnd, style, children };
}

const styled: Command = (reader, out, typed, start) => {
  out.push(styledGroup(reader, COMMANDS.get(typed)?.style ?? 'emphasis', typed, start));
};

const quoted: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  if (reader.styles.some(isCode)) {
    tokens.error('quotes-in-code', tokens.spanFrom(start), {
      message: `\\${typed} cannot stand within code`,
      hint: 'Type the quote marks themselves, or put the quotes outside the code.',
    });
  }
  reader.spacing.started = true;
  const children =
    typed === 'cq' ? [styledGroup(reader, 'weakCode', typed, start)] : reader.group(typed, start);
  out.push({ kind: 'quoted', file: tokens.file, start, end: tokens.previousEnd, children });
};

function addLiteral(reader: InlineSource, out: Inline[], text: string, start: number): Literal {
  const { file, previousEnd } = reader.tokens;
  const literal: Literal = { kind: 'literal', file, start, end: previousEnd, text };
  reader.spacing.started = true;
  out.push(literal);
  return literal;
}

const unicode: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  let text = unicodeCharacter(typed);
  // Four digits stop at U+FFFF, so a character beyond that is written as its two surrogates.
  if (/^ud[89ab]..$/i.test(typed) && tokens.is('command') && /^ud[c-f][\da-f]{2}$/i.test(tokens.text)) {
    text += unicodeCharacter(tokens.text);
    tokens.advance();
  }
  reader.spacing.started = true;
  const fallback = tokens.is('open') ? reader.group(typed, start) : undefined;
  out.push({ kind: 'unicode', file: tokens.file, start, end: tokens.previousEnd, text, fallback });
};

const date: Command = (reader, out, _typed, start) => {
  const { tokens } = reader;
  const format = tokens.is('open') ? readArgument(tokens, 'plain', start).argument.text : '';
  reader.notes.usesDate = true;
  reader.notes.noteTyped(format);
  reader.dates.add(
    addLiteral(
      reader,
      out,
      formatDate(format, reader.context.clock, reader.context.option('dateLanguage')),
      start,
    ),
  );
};

/** The plain argument that a command needs next. Absent after a mistake, which has been reported. */
function plainArgument(reader: InlineSource, typed: string, start: number): Argument | undefined {
  const { tokens } = reader;
  reader.spacing.started = true;
  if (!tokens.is('open')) return void reportMissingBrace(tokens, typed, start);
  const info = COMMANDS.get(typed);
  const kind = info?.pathAt === 0 ? 'path' : info?.arguments[0] === 'escapes' ? 'escapes' : 'plain';
  const { argument, sound } = readArgument(tokens, kind, start);
  return sound ? argument : undefined;
}

/** Braces, or a command that this one may wrap, with its own braces, as in `\i\c{x}`. */
function content(reader: InlineSource, typed: string, start: number): Inline[] {
  const { tokens } = reader;
  if (!tokens.is('command') || !COMMANDS.get(typed)?.wraps?.includes(tokens.text))
    return reader.group(typed, start);
  const children: Inline[] = [];
  readInlineCommand(reader, tokens.text, children);
  return children;
}

/** The text of a link. When its first argument was faulty, missing braces are not a second mistake. */
function linkText(
  reader: InlineSource,
  target: Argument | undefined,
  typed: string,
  start: number,
): Inline[] {
  if (!target && !reader.tokens.is('open')) return [];
  const { barsFootnotes } = reader;
  reader.barsFootnotes ??= 'a link';
  const children = content(reader, typed, start);
  reader.barsFootnotes = barsFootnotes;
  return children;
}

function addAll(out: Inline[], nodes: readonly Inline[]): void {
  for (const node of nodes) out.push(node);
}

const reference: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  const keyword = plainArgument(reader, typed, start);
  const children = typed === 'R' ? linkText(reader, keyword, typed, start) : undefined;
  if (!keyword) return addAll(out, children ?? []);
  const { file, previousEnd: end } = tokens;
  out.push({ kind: 'reference', file, start, end, keyword, capital: typed === 'K', children });
};

const link: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  const address = plainArgument(reader, typed, start);
  const children = linkText(reader, address, typed, start);
  if (address && !runsScript(address.text)) {
    out.push({
      kind: 'link',
      file: tokens.file,
      start,
      end: tokens.previousEnd,
      url: address.text,
      children,
    });
    return;
  }
  if (address) {
    tokens.warn('unsafe-link', address, {
      message: 'this link would run a script, so it is written as plain text',
      hint: 'Link to a page or a file instead.',
    });
  }
  addAll(out, children);
};

const indexTerm: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  const command = typed === 'ii' || typed === 'I' ? typed : 'i';
  const nested = reader.inIndexTerm;
  if (nested) {
    tokens.error('nested-index-term', tokens.spanFrom(start), {
      message: 'one index term cannot stand within another',
      hint: 'Put \\I{inner term} before the outer one instead.',
    });
  }
  reader.spacing.started = reader.inIndexTerm = true;
  const { file, inMacro } = tokens;
  const innerStart = tokens.is('open') ? tokens.end : tokens.end + 1;
  const children = content(reader, typed, start);
  reader.inIndexTerm = nested;
  const end = tokens.previousEnd;
  const text = tagText(children, reader.dates);
  // An empty term is no entry, but is enough to keep its paragraph.
  if (children.every((node) => node.kind === 'styled' && node.children.length === 0))
    addLiteral(reader, out, '', start);
  else if (!nested) {
    const innerEnd = file.text[end - 1] === '}' ? end - 1 : end;
    const tag: Argument = {
      file,
      start: inMacro ? start : innerStart,
      end: inMacro ? end : innerEnd,
      text,
    };
    const style = reader.styles.find(isCode) ?? reader.styles[0];
    out.push(makeIndexTerm(command, start, end, tag, children, style));
  }
  if (command !== 'I') addAll(out, partsOfEntry(children)[1] ?? children);
};

const image: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  const path = plainArgument(reader, typed, start);
  const described = typed === 'image' && (path !== undefined || tokens.is('open'));
  const words = described ? reader.group(typed, start) : [];
  if (!path) return addAll(out, words);
  const width = described && tokens.is('open') ? readWidth(tokens, start) : undefined;
  const description = described ? tagText(words, new Set()) : path.text.replace(/^.*[\\/]/, '');
  out.push({
    kind: 'image',
    file: tokens.file,
    start,
    end: tokens.previousEnd,
    path,
    description,
    width,
    optional: !described,
  });
};

const footnote: Command = (reader, out, typed, start) => {
  const { tokens } = reader;
  const within = reader.inIndexTerm ? 'an index term' : reader.barsFootnotes;
  if (within) {
    tokens.error('misplaced-command', tokens.spanFrom(start), {
      message: `a footnote cannot stand in ${within}`,
      hint: 'Move it to the running text.',
    });
  }
  const children = reader.aside(typed, start, 'another footnote');
  if (within) return addAll(out, children);
  if (children.length > 0) out.push({ kind: 'footnote', ...tokens.spanFrom(start), children });
};

const strayCellSeparator: Command = ({ tokens }, _out, _typed, start) => {
  tokens.error('misplaced-command', tokens.spanFrom(start), {
    message: '\\| can only stand between the cells of a table row',
    hint: 'Close any braces before it. For a plain bar, leave out the backslash.',
  });
};

const strayElse: Command = (reader, out, typed, start) => {
  reader.tokens.error('misplaced-command', reader.tokens.spanFrom(start), {
    message: '\\else does not follow an \\if',
    hint: 'Put it straight after the closing brace of \\if{condition}{...}.',
  });
  if (reader.tokens.is('open')) addAll(out, reader.group(typed, start));
};

const READERS = new Map(
  Object.entries<Command>({
    q: quoted,
    cq: quoted,
    '-': (reader, out, _typed, start) => void addLiteral(reader, out, '-', start),
    _: (reader, out, _typed, start) => void addLiteral(reader, out, ' ', start),
    u: unicode,
    date,
    k: reference,
    K: reference,
    R: reference,
    W: link,
    L: link,
    i: indexTerm,
    ii: indexTerm,
    I: indexTerm,
    image,
    G: image,
    footnote,
    else: strayElse,
    '|': strayCellSeparator,
  }),
);
