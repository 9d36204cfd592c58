import type { Suggestion } from '../../../shared/language';
import type { Document } from '../../compiler/document/model';
import { type CommandInfo, COMMANDS } from '../../compiler/syntax/commands';
import { literalSnippet } from './snippets';

export interface CommandContext {
  readonly startsParagraph: boolean;
  readonly inRow: boolean;
  /** Whether the command being typed already has its braces. */
  readonly hasBraces: boolean;
}

/** What follows the name, where it is not what the command's usage says. */
const TAILS: Readonly<Record<string, string>> = {
  u: '${1:20ac}{${2:fallback}}',
  date: '',
  rule: '',
  cfg: '{$1}',
  R: '{$1}',
  if: '{$1}{$2}',
  image: '{$1}',
  listing: '{$1}\n\\\\c $0',
  columns: '{${1:left}}{${2:right}}',
  key: '{${1:Ctrl+S}}',
  menu: '{${1:File > Save}}',
  IM: '{$1} ${2:entry}',
  table: '{\n\n\\\\th ${1:Heading} \\\\| ${2:Heading}\n\n\\\\tr ${3:Cell} \\\\| ${4:Cell}\n\n}',
};
/** Their first braces have suggestions of their own, which a placeholder would hide. */
const CONTINUING = [
  'k',
  'K',
  'R',
  'I',
  'IM',
  'BR',
  'nocite',
  'cfg',
  'if',
  'only',
  'include',
  'image',
  'G',
  'listing',
  'listof',
];
const ESCAPES = ['\\', '{', '}'];

/** Turns `\W{address}{text}` into `{${1:address}}{${2:text}}`. */
function tailOf(name: string, usage: string, isBlock: boolean): string {
  const special = TAILS[name];
  if (special !== undefined) return special;
  if (isBlock) return '{\n\n$0\n\n}';
  let stop = 0;
  return usage
    .slice(name.length + 1)
    .replace('\\|', '\\\\|')
    .replace(/[A-Za-z]+( [a-z]+)*/g, (words) =>
      ++stop === 1 && CONTINUING.includes(name) ? '$1' : `\${${stop}:${words}}`,
    );
}

export function commandSuggestions(
  document: Document,
  { startsParagraph, inRow, hasBraces }: CommandContext,
): Suggestion[] {
  const suggestions: Suggestion[] = [];
  const macros = new Map([
    ...[...document.macros].map(([name, { body }]) => [name, body.text] as const),
    ...Object.entries(document.input.variables ?? {}),
  ]);
  const add = (name: string, { place, usage, description }: CommandInfo): void => {
    if (macros.has(name)) return;
    suggestions.push({
      kind: 'command',
      label: `\\${name}`,
      detail: description.replace(/\. .*|\.$/, ''),
      description: `${usage}\n\n${description}`,
      snippet: literalSnippet(`\\${name}`) + (hasBraces ? '' : tailOf(name, usage, place === 'block')),
      continues: !hasBraces && CONTINUING.includes(name),
    });
  };
  for (const [name, info] of COMMANDS) {
    if (ESCAPES.includes(name) || (name === '|' && !inRow)) continue;
    if (info.place === 'inline' || startsParagraph) add(name, info);
    if (name === 'S' && startsParagraph) {
      add('S2', {
        ...info,
        usage: '\\S2{keyword} Title',
        description: 'A section of a subsection.',
      });
    }
  }
  for (const [name, text] of macros) {
    suggestions.push({
      kind: 'macro',
      label: `\\${name}`,
      detail: text,
      snippet: literalSnippet(`\\${name}`),
    });
  }
  return suggestions;
}
