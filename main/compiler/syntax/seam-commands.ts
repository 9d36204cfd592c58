// Inline commands that take up the spaces beside them. Each is called with its own token still current.
import { tagText } from './index-terms';
import type { Inline } from './inline';
import { type InlineSource, isRepeated } from './inline-source';
import { trimEnd } from './spacing';

/** XTrackCAD's manual spaces things out with `\u000`. */
export function skipSpacer(reader: InlineSource): void {
  const { tokens, notes } = reader;
  notes.extensions.push({ span: tokens.span(), what: '\\u000' });
  if (!notes.hasSpacers) {
    tokens.warn('spacer-paragraph', tokens.span(), {
      message: 'each \\u000 is ignored',
      hint: 'Remove them: every format spaces its own paragraphs.',
    });
  }
  notes.hasSpacers = reader.spacing.atSeam = true;
  tokens.advance();
}

export function readLineBreak(reader: InlineSource, out: Inline[]): void {
  const { tokens } = reader;
  const span = tokens.span();
  reader.notes.extensions.push({ span, what: '\\br' });
  tokens.advance();
  if (isRepeated(reader.boundaries) || reader.inIndexTerm) {
    return tokens.error('misplaced-command', span, {
      message: 'a line break cannot stand in a heading, title, caption, label or index term',
      hint: 'Use a space, since this text shows in other places too.',
    });
  }
  if (!reader.spacing.started) return;
  trimEnd(out);
  out.push({ kind: 'lineBreak', ...span });
  reader.spacing.afterSpace = reader.spacing.atSeam = true;
}

/** A reminder is as text under a condition: in a draft it shows, in bold, and otherwise it leaves no trace. */
export function readTodo(reader: InlineSource, out: Inline[]): void {
  const { tokens, notes } = reader;
  const { started, afterSpace } = reader.spacing;
  const start = tokens.start;
  notes.extensions.push({ span: tokens.span(), what: '\\todo' });
  tokens.advance();
  const text = tagText(reader.aside('todo', start, 'a reminder'), new Set());
  const span = tokens.spanFrom(start);
  if (!tokens.hidden) notes.todos.push({ ...span, text });
  const shows = reader.context.option('draft');
  if (shows)
    out.push({
      kind: 'styled',
      ...span,
      style: 'strong',
      children: [{ kind: 'text', ...span, text: `[TODO: ${text}]` }],
    });
  reader.spacing.started = shows || started;
  reader.spacing.afterSpace = !shows && afterSpace;
  reader.spacing.atSeam = !shows;
}

/** In an index term, `\|` starts a sub-entry. A format that cannot nest them shows a comma. */
export function readSubentry(reader: InlineSource, out: Inline[]): void {
  const { tokens } = reader;
  const span = tokens.span();
  reader.notes.extensions.push({ span, what: 'a sub-entry of the index' });
  tokens.advance();
  trimEnd(out);
  out.push(
    { kind: 'literal', ...span, text: ',', startsSubentry: true },
    { kind: 'text', ...span, end: span.start, text: ' ' },
  );
  reader.spacing.afterSpace = reader.spacing.atSeam = true;
}
