import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { constructsIn } from '../constructs';
import { type Edit, Refusal, replaceWithParagraphs, textOf, trimmed } from '../edits';
import { commentParagraphs, paragraphsIn, touches } from '../places';
import { linesWithinBlock } from './blocks';
import { newParagraphPlace } from './paragraphs';

/** Selected lines become rows, cut at tabs or bars. With no selection, the table is one to fill in. */
export function makeTable(parsed: ParsedFile, at: Span): Edit[] {
  if (textOf(at).trim() === '') {
    const rest = ' \\| Heading\n\n\\tr Cell \\| Cell\n\n}';
    return [replaceWithParagraphs(newParagraphPlace(parsed, at), '\\table{\n\n\\th ', 'Heading', rest)];
  }
  const span = trimmed(linesWithinBlock(parsed, at));
  const isText = paragraphsIn(parsed, span).every((each) => each.kind === 'prose' && each.role === 'body');
  const hasCommentParagraph = commentParagraphs(parsed).some((comment) => touches(comment, span));
  if (!isText || hasCommentParagraph)
    throw new Refusal('Only lines of ordinary text can be made into a table.');
  const rows = cellsIn(span);
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const lines = rows.map((cells, row) => {
    const padded = Array.from({ length: columns }, (_, column) => cells[column] ?? '');
    return `${row === 0 ? '\\th' : '\\tr'} ${padded.join(' \\| ')}`.trimEnd();
  });
  return [replaceWithParagraphs(span, `\\table{\n\n${lines.join('\n\n')}\n\n}`)];
}

/** The cells of each line that is not blank. A tab, bar or line end within a command's braces is part of its cell. */
function cellsIn(span: Span): string[][] {
  const { file } = span;
  const commandEnds = new Map(constructsIn(span).map(({ start, end }) => [start, end]));
  const rows: string[][] = [];
  let cells: string[] = [];
  let start = span.start;
  for (let at = start; at <= span.end;) {
    const separator = at === span.end ? '\n' : /^(?:[\t\n]|\\?\|)/.exec(file.text.slice(at, at + 2))?.[0];
    if (!separator) {
      at = Math.min(commandEnds.get(at) ?? at + 1, span.end);
      continue;
    }
    cells.push(file.text.slice(start, at).trim());
    start = at += separator.length;
    if (separator !== '\n') continue;
    if (cells.some((cell) => cell !== '')) rows.push(cells);
    cells = [];
  }
  return rows;
}
