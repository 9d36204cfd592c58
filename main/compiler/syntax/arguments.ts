import { commandName } from './commands';
import type { Argument } from './inline';
import { reportNullCharacter, reportUnclosed } from './mistakes';
import type { Tokens } from './tokens';

const ESCAPES = new Map(Object.entries({ '\\': '\\', '{': '{', '}': '}', '-': '-', _: ' ' }));

type PlainKind = 'plain' | 'escapes' | 'path';

export interface ReadArgument {
  readonly argument: Argument;
  /** False when a mistake in it has been reported. */
  readonly sound: boolean;
}

/**
 * Reads plain text in braces, from the opening brace. A paragraph's keywords may hold escapes;
 * an inline command's argument may not. Neither expands macros.
 */
export function readArgument(tokens: Tokens, escapes: PlainKind, commandStart: number): ReadArgument {
  const { file } = tokens;
  const start = tokens.inMacro ? tokens.start : tokens.end;
  const plain = tokens.plainGroup();
  if (plain !== undefined) {
    const argument = { file, start, end: start + plain.length, text: plain };
    return { argument, sound: true };
  }
  const opening = { file, start: commandStart, end: tokens.end };
  let text = '';
  let typed = '';
  let sound = true;
  let depth = 1;
  for (tokens.advance(); ; tokens.advance()) {
    if (tokens.atParagraphEnd()) {
      if (sound) reportUnclosed(tokens, opening, 'paragraph', tokens.start);
      return { argument: { file, start, end: Math.max(start, tokens.previousEnd), text }, sound: false };
    }
    if (tokens.is('close') && --depth === 0) break;
    if (tokens.is('open')) depth++;
    const piece = tokens.is('text') || tokens.is('space') ? tokens.text : escapeAt(tokens, escapes);
    if (piece === '\0') reportNullCharacter(tokens, tokens.span());
    else if (piece !== undefined) {
      text += piece;
      typed += tokens.is('command') && !ESCAPES.has(tokens.text) ? `\\${tokens.text}` : piece;
    } else if (sound) {
      sound = false;
      reportMarkup(tokens, escapes);
    }
  }
  const end = Math.max(start, tokens.previousEnd);
  tokens.advance();
  return { argument: typed === text ? { file, start, end, text } : { file, start, end, text, typed }, sound };
}

/** The character that a `\u` command stands for. */
export function unicodeCharacter(command: string): string {
  return String.fromCharCode(Number.parseInt(command.slice(1), 16));
}

function escapeAt(tokens: Tokens, escapes: PlainKind): string | undefined {
  if (escapes === 'plain' || !tokens.is('command')) return undefined;
  const { text, macros } = tokens;
  const isUnicode = commandName(text) === 'u';
  const escaped = isUnicode ? unicodeCharacter(text) : ESCAPES.get(text);
  const isSeparator =
    escapes === 'path' && (escaped === undefined || text === 'u') && !macros.bodies.has(text);
  return isSeparator ? `\\${text}` : escaped;
}

function reportMarkup(tokens: Tokens, escapes: PlainKind): void {
  tokens.error('markup-in-argument', tokens.span(), {
    message: `${tokens.is('command') ? `\\${tokens.text}` : 'a brace'} cannot stand in these braces`,
    hint:
      escapes !== 'plain'
        ? 'They hold plain text, with only \\\\, \\{, \\}, \\-, \\_ and \\u escapes. Is a closing brace missing?'
        : 'They hold plain text, with no commands or escapes. Is a closing brace missing?',
  });
}
