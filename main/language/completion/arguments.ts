// What can stand in the braces of conditions, listings, pictures and tables.
import type { Suggestion } from '../../../shared/language';
import { LANGUAGES } from '../../compiler/code/languages';
import { declaredFlags } from '../../compiler/document/check-flags';
import type { Document } from '../../compiler/document/model';
import { regionNames } from '../../compiler/expand/listings';
import { readNamedText } from '../../compiler/expand/named-files';
import { Reporter } from '../../compiler/diagnostics/diagnostic';
import { describeFormat, FORMATS } from '../../compiler/formats/registry';
import type { Span } from '../../compiler/source/source-file';
import { textOf, unescapeText } from '../edits';
import { flagsOf } from '../variants';
import { literalSnippet } from './snippets';

function value(label: string, detail?: string): Suggestion {
  return { kind: 'value', label, detail, snippet: literalSnippet(label) };
}

export const values = (labels: Iterable<string>): Suggestion[] => [...labels].map((label) => value(label));

export const WIDTHS = values(['25%', '33%', '50%', '75%', '100%', '8cm', '3in', '320px']);

/** `before` is the part of the condition ahead of the word being typed. */
export function conditionSuggestions(document: Document, before: string): Suggestion[] {
  if (!/(?:^|[\s(])(?:not|and|or)\s+$|^\s*$|\(\s*$/.test(before)) return values(['and', 'or']);
  const set = flagsOf(document);
  const flags = new Set([...declaredFlags(document.settings), ...(document.input.flags ?? [])]);
  return [
    ...[...flags].map((flag) => value(flag, set.includes(flag) ? 'flag, set' : 'flag')),
    ...FORMATS.map((format) => value(format, `format: ${describeFormat(format).title}`)),
    value('not'),
  ];
}

export function languageSuggestions(): Suggestion[] {
  return Object.entries(LANGUAGES).flatMap(([name, { aliases }]) => [
    value(name),
    ...aliases.map((alias) => value(alias, name)),
  ]);
}

/** The regions of the file that some braces name. There are none if it cannot be read. */
export function regionSuggestions({ input }: Document, path: Span): Suggestion[] {
  try {
    const named = { ...path, text: unescapeText(textOf(path)) };
    return values(
      regionNames(readNamedText(named, input.host, input.inputCharset, new Reporter()).file.text),
    );
  } catch {
    return [];
  }
}
