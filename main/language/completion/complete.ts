import type { Completion, Suggestion } from '../../../shared/language';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import { commandInfo } from '../../compiler/syntax/commands';
import {
  type Construct,
  constructsIn,
  type Enclosure,
  enclosuresOf,
  isIndexCommand,
  nameEnd,
  typedParagraphAt,
} from '../constructs';
import { textOf } from '../edits';
import { isInComment, paragraphAt, parsedFileOf } from '../places';
import { commandSuggestions } from './commands';
import { directiveKeySuggestions, directiveValueSuggestions } from './directives';
import { keywordSuggestions, termSuggestions } from './names';

/** What could be typed at the cursor. Absent in plain text, code and comments. */
export function complete(document: Document, { file, start: offset }: Span): Completion | undefined {
  const parsed = parsedFileOf(document, file);
  const known = paragraphAt(parsed, offset);
  // `\c` may yet become `\cfg` or `\cw`.
  if (known?.kind === 'code' && offset > known.start + '\\c'.length) return undefined;
  if (isInComment(parsed, offset)) return undefined;
  const paragraph = typedParagraphAt(parsed, offset);
  const constructs = constructsIn(paragraph);
  const cursor = { start: offset, end: offset };
  const [enclosure] = enclosuresOf(constructs, cursor);

  const command = constructs.find((each) => each.start < offset && offset <= nameEnd(each));
  if (command && /^[A-Za-z\d]*$/.test(file.text.slice(command.start + 1, offset))) {
    const suggestions = commandSuggestions(document, {
      startsParagraph: !enclosure && startsParagraph(command, constructs, paragraph),
      inRow: constructs[0]?.name === 'tr' || constructs[0]?.name === 'th',
      hasBraces: command.groups.length > 0,
    });
    return { start: command.start, end: command.groups.length > 0 ? nameEnd(command) : offset, suggestions };
  }
  const suggestions =
    enclosure && argumentSuggestions(document, enclosure, file.text.slice(enclosure.group.start, offset));
  if (!suggestions) return undefined;
  return withBraces(enclosure, offset, suggestions);
}

/** Each suggestion also closes its braces, and leaves the cursor where the next thing is to be typed. */
function withBraces(
  { construct, group, position }: Enclosure,
  offset: number,
  suggestions: readonly Suggestion[],
): Completion {
  const { start } = group;
  // Braces that hold markup or a line break may well be closed by a brace that is not theirs.
  if (group.closed && /[\\\n]/.test(textOf(group))) return { start, end: offset, suggestions };
  const needsMore = position === 0 && (construct.name === 'cfg' || construct.name === 'R');
  const next = needsMore ? construct.groups[1] : undefined;
  const ending = next ? '}{' : needsMore ? '}{$0}' : '}';
  const continues = needsMore && construct.name === 'cfg';
  return {
    start,
    end: next?.start ?? (group.closed ? group.end + 1 : offset),
    suggestions: suggestions.map((each) => ({ ...each, snippet: each.snippet + ending, continues })),
  };
}

function startsParagraph(command: Construct, constructs: readonly Construct[], paragraph: Span): boolean {
  if (command.start === paragraph.start) return true;
  const followers = commandInfo(constructs[0]?.name ?? '')?.followers;
  return command.file.text[command.start - 1] === '\n' && followers !== undefined;
}

function argumentSuggestions(
  document: Document,
  { construct, group, position }: Enclosure,
  typed: string,
): Suggestion[] | undefined {
  const { name, groups, prefix } = construct;
  if (name === 'cfg') {
    const [key = '', ...values] = groups.slice(0, position).map(textOf);
    return position === 0 ? directiveKeySuggestions() : directiveValueSuggestions(key, values);
  }
  if (name === 'IM') return termSuggestions(document, typed, group);
  if (name === 'nocite' || name === 'BR') return keywordSuggestions(document, typed, 'bibliographyEntry');
  if (position > 0) return undefined;
  if (name === 'k' || name === 'K' || name === 'R') return keywordSuggestions(document, typed);
  const takesTerm =
    isIndexCommand(construct) || isIndexCommand(prefix) || name === 'see' || name === 'seealso';
  return takesTerm ? termSuggestions(document, typed, group) : undefined;
}
