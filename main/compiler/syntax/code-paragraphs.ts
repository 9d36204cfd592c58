import type { Span } from '../source/source-file';
import type { FileNotes } from './file-notes';
import type { Argument } from './inline';
import type { Code, CodeLine, CodeRun } from './paragraph';
import type { Tokens } from './tokens';

/** Whether the current token, the first of a paragraph, starts a code paragraph. No macro can. */
export function atCodeParagraph(tokens: Tokens): boolean {
  return tokens.isCommand('c') && !tokens.inMacro && tokens.file.text[tokens.end] !== '{';
}

export function readCodeParagraph(tokens: Tokens, notes: FileNotes): Code {
  const start = tokens.start;
  const lines: CodeLine[] = [];
  let end = start;
  const takeLine = (): Argument => {
    const line = tokens.restOfLine();
    end = line.end;
    if (tokens.is('space')) tokens.advance();
    return line.text.startsWith(' ') ? { ...line, start: line.start + 1, text: line.text.slice(1) } : line;
  };
  while (tokens.isCommand('c')) {
    const line = takeLine();
    notes.noteTyped(line.text);
    const emphasis = tokens.isCommand('e') ? takeLine().text : undefined;
    if (emphasis === undefined && tokens.isCommand('s')) {
      tokens.warn('dropped-text', takeLine(), {
        message: 'a \\s line in a code paragraph has no effect',
        hint: 'Use a \\e line, with b under each bold character.',
      });
    }
    const { text } = line;
    lines.push({
      file: line.file,
      start: line.start,
      end: line.end,
      text,
      emphasis,
      runs: cutRuns(text, emphasis),
    });
  }
  if (!tokens.atParagraphEnd() && !tokens.is('close')) reportStrayLine(tokens);
  return { kind: 'code', file: tokens.file, start, end, lines };
}

/** Called with the braces of a `\listing` passed. Code that comes from a file has no lines yet. */
export function readListing(
  tokens: Tokens,
  notes: FileNotes,
  language: Argument,
  [path, region]: readonly Argument[],
  span: Span,
): Code | undefined {
  const listing = { ...span, language, path, region };
  if (path) return { kind: 'code', ...span, lines: [], listing };
  if (tokens.is('break')) tokens.advance();
  if (atCodeParagraph(tokens)) return { ...readCodeParagraph(tokens, notes), start: span.start, listing };
  return void tokens.error('listing-without-code', span, {
    message: 'no code paragraph follows this \\listing',
    hint: 'Start the next line with \\c, or name a file: \\listing{language}{path}.',
  });
}

function reportStrayLine(tokens: Tokens): void {
  const { file, start } = tokens;
  const lineEnd = file.text.indexOf('\n', start);
  const before = { file, start, end: start };
  tokens.error(
    'broken-code-paragraph',
    { file, start, end: lineEnd < 0 ? file.text.length : lineEnd },
    {
      message: 'this line of a code paragraph does not start with \\c',
      hint: 'Start it with \\c, or put a blank line before it. Each \\c line may have one \\e line.',
      fixes: [
        { title: 'Make it a code line', span: before, replacement: '\\c ' },
        { title: 'Start a new paragraph here', span: before, replacement: '\n' },
      ],
    },
  );
  // The line is most likely code, whose braces and backslashes would each be another error.
  while (!tokens.atParagraphEnd() && !tokens.is('close') && !tokens.isCommand('c')) {
    tokens.lexer.end = tokens.start;
    tokens.restOfLine();
    if (tokens.is('space')) tokens.advance();
  }
}

export function cutRuns(text: string, emphasis: string | undefined): CodeRun[] {
  if (emphasis === undefined) return text ? [{ text, style: 'plain' }] : [];
  const runs: CodeRun[] = [];
  const characters = [...text];
  let from = 0;
  for (const [marks, mark] of emphasis.matchAll(/(.)\1*/gsu)) {
    if (from >= characters.length) break;
    const to = from + [...marks].length;
    const style = mark === 'b' ? 'bold' : mark === 'i' ? 'italic' : 'plain';
    runs.push({ text: characters.slice(from, to).join(''), style });
    from = to;
  }
  if (from < characters.length) runs.push({ text: characters.slice(from).join(''), style: 'plain' });
  return runs;
}
