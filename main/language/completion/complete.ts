import type { Completion, Suggestion } from '../../../shared/language';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import { ALIGNMENTS, LISTS } from '../../compiler/syntax/choices';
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
import { skipSpace, textOf } from '../edits';
import { isInComment, paragraphAt, parsedFileOf } from '../places';
import { conditionSuggestions, languageSuggestions, regionSuggestions, values, WIDTHS } from './arguments';
import { commandSuggestions } from './commands';
import { directiveKeySuggestions, directiveValueSuggestions } from './directives';
import { type FileKind, type ListFolder, pathSuggestions } from './files';
import { keywordSuggestions, termSuggestions } from './names';

/** What could be typed at the cursor. Absent in plain text, code and comments. */
export function complete(
  document: Document,
  { file, start: offset }: Span,
  listFolder: ListFolder = () => [],
): Completion | undefined {
  const parsed = parsedFileOf(document, file);
  const known = paragraphAt(parsed, offset);
  // `\c` may yet become `\cfg` or `\cw`.
  const codeStart = known?.kind === 'code' ? (known.listing?.end ?? known.start + '\\c'.length) : Infinity;
  if (offset > codeStart) return undefined;
  if (isInComment(parsed, offset)) return undefined;
  const paragraph = typedParagraphAt(parsed, offset);
  const constructs = constructsIn(paragraph);
  const cursor = { start: offset, end: offset };
  const [enclosure] = enclosuresOf(constructs, cursor);

  const command = constructs.find((each) => each.start < offset && offset <= nameEnd(each));
  if (command && /^[A-Za-z\d]*$/.test(file.text.slice(command.start + 1, offset))) {
    const suggestions = commandSuggestions(document, {
      startsParagraph: enclosure
        ? startsBranch(command, enclosure)
        : startsParagraph(command, constructs, paragraph),
      inRow: constructs[0]?.name === 'tr' || constructs[0]?.name === 'th',
      hasBraces: command.groups.length > 0,
    });
    return { start: command.start, end: command.groups.length > 0 ? nameEnd(command) : offset, suggestions };
  }
  if (!enclosure) return undefined;
  const { construct, group, position } = enclosure;
  const typed = file.text.slice(group.start, offset);
  if ((construct.name === 'if' || construct.name === 'only') && position === 0) {
    const before = typed.replace(/[\w-]*$/, '');
    const rest = /^[\w-]*/.exec(file.text.slice(offset, group.end))?.[0] ?? '';
    const suggestions = conditionSuggestions(document, before);
    return { start: group.start + before.length, end: offset + rest.length, suggestions };
  }
  const kind = fileKindOf(enclosure);
  const suggestions = kind
    ? pathSuggestions(typed, file.name, kind, listFolder)
    : argumentSuggestions(document, enclosure, typed);
  return suggestions && withBraces(enclosure, offset, suggestions);
}

function fileKindOf({ construct: { name }, position }: Enclosure): FileKind | undefined {
  if (position > 0) return name === 'listing' && position === 1 ? 'any' : undefined;
  if (name === 'include') return 'source';
  return name === 'image' || name === 'G' ? 'picture' : undefined;
}

function startsBranch(command: Construct, { construct, group }: Enclosure): boolean {
  return (
    (construct.name === 'if' || construct.name === 'else') &&
    skipSpace(group.file.text, group.start) === command.start
  );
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
  const needsMore = position === 0 && ['cfg', 'R', 'image'].includes(construct.name);
  const next = needsMore ? construct.groups[1] : undefined;
  const ending = next ? '}{' : needsMore ? '}{$0}' : '}';
  const continues = needsMore && construct.name === 'cfg';
  return {
    start,
    end: next?.start ?? (group.closed ? group.end + 1 : offset),
    suggestions: suggestions.map((each) =>
      each.kind === 'folder'
        ? { ...each, snippet: `${each.snippet}$0${next ? '}{' : '}'}`, continues: true }
        : { ...each, snippet: each.snippet + ending, continues },
    ),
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
    const [key = '', ...before] = groups.slice(0, position).map(textOf);
    if (key === 'site-redirect' && position === 2) return keywordSuggestions(document, typed, 'section');
    return position === 0 ? directiveKeySuggestions() : directiveValueSuggestions(key, before);
  }
  if (name === 'IM') return termSuggestions(document, typed, group);
  if (name === 'nocite' || name === 'BR') return keywordSuggestions(document, typed, 'bibliographyEntry');
  if (name === 'columns') return values(new Set(Object.values(ALIGNMENTS)));
  if (name === 'image' && position === 2) return WIDTHS;
  if (name === 'listing' && groups[1] && position === 2) return regionSuggestions(document, groups[1]);
  if (position > 0) return undefined;
  if (name === 'listing') return languageSuggestions();
  if (name === 'listof') return values(Object.keys(LISTS));
  if (name === 'k' || name === 'K' || name === 'R') return keywordSuggestions(document, typed);
  const takesTerm =
    isIndexCommand(construct) || isIndexCommand(prefix) || name === 'see' || name === 'seealso';
  return takesTerm ? termSuggestions(document, typed, group) : undefined;
}
