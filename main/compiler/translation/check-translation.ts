import type { Problem } from '../diagnostics/diagnostic';
import { commandInfo } from '../syntax/commands';
import { Lexer } from '../syntax/lexer';
import type { Message } from './messages';

export interface Fault extends Problem {
  /** After an error the original is used. */
  readonly severity: 'error' | 'warning';
}

const MARKUP = /[\\{}]/;

/** What must stay as it is from one language to the next. */
interface Skeleton {
  readonly mistake: string | undefined;
  /** The commands that start paragraphs or part cells. */
  readonly structure: string;
  readonly references: ReadonlySet<string>;
}

/**
 * Finds what would let a translation spill out of its place, and references that differ from the original's. Any
 * other mistake of markup is found when the translated text is compiled.
 */
export function checkTranslation(
  { text, kind }: Pick<Message, 'text' | 'kind'>,
  translation: string,
): Fault | undefined {
  const error = (message: string, hint: string): Fault => ({ severity: 'error', message, hint });
  if (kind === 'code')
    return /\n./s.test(translation)
      ? error('a line of code is translated as several', 'Make it one line.')
      : undefined;
  if (!MARKUP.test(text) && !MARKUP.test(translation)) return undefined;
  const [original, translated] = [skeletonOf(text), skeletonOf(translation)];
  if (translated.mistake && !original.mistake)
    return error(
      `this translation has ${translated.mistake}`,
      'Match the braces, and write \\{, \\} and \\\\ for the characters themselves.',
    );
  if (translated.structure !== original.structure)
    return error(
      'this translation changes the structure of its paragraph',
      `It has ${translated.structure || 'nothing'} where the original has ${original.structure || 'only text'}.`,
    );
  const lacking = [...original.references].filter((keyword) => !translated.references.has(keyword));
  const added = [...translated.references].filter((keyword) => !original.references.has(keyword));
  if (lacking.length + added.length === 0) return undefined;
  const changes = [...lacking.map((each) => `lacks "${each}"`), ...added.map((each) => `adds "${each}"`)];
  return {
    severity: 'warning',
    message: `this translation has other references than its original: it ${changes.join(' and ')}`,
    hint: 'Keep the keyword of each \\k, \\K and \\R as it is.',
  };
}

function skeletonOf(markup: string): Skeleton {
  const lexer = new Lexer(markup);
  const references = new Set<string>();
  const structure: string[] = [];
  let mistake: string | undefined;
  let depth = 0;
  while (lexer.advance() !== 'end') {
    const { kind, text, end } = lexer;
    if (kind === 'open') depth++;
    else if (kind === 'close' && --depth < 0) mistake ??= 'a closing brace that closes nothing';
    if (kind !== 'command') continue;
    const argument = /^\{([^{}]*)\}/.exec(markup.slice(end, end + 300))?.[1];
    const isBare = (text === 'c' || text === '#') && markup[end] !== '{';
    if (text === '') mistake ??= 'a backslash that starts no command';
    else if (/^[kKR]$/.test(text) && argument !== undefined) references.add(argument);
    else if (text === 'cfg') structure.push(`\\cfg{${argument}}`);
    else if (isBare || (text === '|' && depth === 0) || (commandInfo(text)?.place ?? 'inline') !== 'inline')
      structure.push(`\\${text}`);
  }
  if (depth > 0) mistake ??= 'a brace that is not closed';
  return { mistake, structure: structure.join(' '), references };
}
