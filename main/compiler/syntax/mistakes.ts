import { nearest } from '../diagnostics/nearest';
import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { commandInfo, COMMANDS } from './commands';
import type { Tokens } from './tokens';

/** Ends the paragraph that it is thrown in. */
export class TooDeep extends Error {}

export function reportTooDeep(tokens: Tokens, span: Span): void {
  tokens.error('nesting-limit', span, {
    message: `braces are nested more than ${LIMITS.nesting} deep`,
    hint: 'Look for closing braces that are missing.',
  });
}

/** For the current token. */
export function reportUnknownCommand(tokens: Tokens): void {
  const span = tokens.span();
  const name = tokens.text;
  // Hidden text may use a macro that only other hidden text defines.
  if (tokens.hidden && name && !tokens.inMacro)
    tokens.macroUses.push({ ...span, start: span.start + 1, text: name });
  if (tokens.saturated || tokens.hidden) return;
  const escape = {
    title: 'Write a backslash as \\\\',
    span: { ...span, end: span.start + 1 },
    replacement: '\\\\',
  };
  const like =
    name.length > 1 ? nearest(name, [...tokens.macros.bodies.keys(), ...COMMANDS.keys()]) : undefined;
  const fixes = like ? [{ title: `Change to \\${like}`, span, replacement: `\\${like}` }, escape] : [escape];
  tokens.error('unknown-command', span, {
    message: name ? `unknown command \\${name}` : 'a backslash starts no command',
    hint: unknownCommandHint(name, like),
    fixes: tokens.inMacro ? [] : fixes,
  });
}

function unknownCommandHint(name: string, like: string | undefined): string {
  if (name === 'u') return '\\u takes one to four hex digits, so no macro name can start with u.';
  if (like) return `Did you mean \\${like}?`;
  return `Write \\\\ for a backslash${name ? `, or define it first with \\define{${name}}` : ''}.`;
}

/** For the current token, a paragraph or block command. */
export function reportMisplacedCommand(tokens: Tokens): void {
  const span = tokens.span();
  const startsLine = span.file.text.charAt(span.start - 1) === '\n';
  const before = { ...span, end: span.start };
  tokens.error('misplaced-command', span, {
    message: `\\${tokens.text} cannot stand in the middle of a paragraph`,
    hint: 'Put a blank line before it.',
    fixes: [{ title: 'Start a new paragraph here', span: before, replacement: startsLine ? '\n' : '\n\n' }],
  });
}

/** For the current token. */
export function reportStrayBrace(tokens: Tokens): void {
  const span = tokens.span();
  const escaped = `\\${tokens.text}`;
  tokens.error('stray-brace', span, {
    message: tokens.is('open')
      ? 'this opening brace follows no command'
      : 'this closing brace closes nothing',
    hint: `Write ${escaped} for a brace in the text.`,
    fixes: tokens.inMacro ? [] : [{ title: `Change to ${escaped}`, span, replacement: escaped }],
  });
}

/** Reported where the paragraph or file ends, as Halibut does, with the opening as its cause. */
export function reportUnclosed(
  tokens: Tokens,
  opening: Span,
  within: 'paragraph' | 'file',
  at: number,
): void {
  const { file } = opening;
  const typed = file.text
    .slice(opening.start, Math.min(opening.end, opening.start + 20))
    .replace(/\s+/g, ' ');
  tokens.error(
    'unclosed-brace',
    { file, start: at, end: at },
    {
      message: `${typed} on line ${file.positionAt(opening.start).line} is not closed by the end of the ${within}`,
      hint:
        within === 'file'
          ? 'Add a closing brace.'
          : 'Add a closing brace. A blank line ends a paragraph, braces or not.',
      cause: opening,
    },
  );
}

/** For the current token, which should have been an opening brace. */
export function reportMissingBrace(tokens: Tokens, command: string, commandStart: number): void {
  const usage = commandInfo(command)?.usage;
  const codeHint = ' A code paragraph needs a blank line before it.';
  tokens.error(
    'missing-brace',
    { ...tokens.span(), end: tokens.start },
    {
      message: `\\${command} needs an opening brace here`,
      hint: `Write ${usage}, with no space before the brace.${command === 'c' ? codeHint : ''}`,
      cause: tokens.spanFrom(commandStart),
    },
  );
}

export function reportNullCharacter(tokens: Tokens, span: Span): void {
  tokens.error('null-character', span, {
    message: 'the null character is not allowed',
    hint: 'Remove it. If the file is full of them, it may be UTF-16 or not text at all.',
  });
}
