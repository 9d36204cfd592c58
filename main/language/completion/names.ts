import type { Suggestion } from '../../../shared/language';
import { bestMatches } from '../../../shared/matching';
import { counted } from '../../../shared/text';
import type { Document, Target } from '../../compiler/document/model';
import { findAll } from '../../compiler/document/walk';
import type { Span } from '../../compiler/source/source-file';
import { escapeText } from '../edits';
import { contains } from '../places';
import { referenceTargets } from '../targets';
import { literalSnippet, MOST_SUGGESTIONS } from './snippets';

export function keywordSuggestions(
  document: Document,
  typed: string,
  kind?: Target['node']['kind'],
): Suggestion[] {
  const targets = referenceTargets(document).filter(
    ({ keyword }) => !kind || document.keywords.get(keyword)?.node.kind === kind,
  );
  return bestMatches(
    targets,
    typed,
    ({ keyword, label, title }) => `${keyword} ${label} ${title}`,
    MOST_SUGGESTIONS,
  ).map(({ keyword, label, title }) => ({
    kind: 'keyword',
    label: keyword,
    detail: `${label}: ${title}`,
    snippet: literalSnippet(kind ? escapeText(keyword) : keyword),
  }));
}

/** The terms in use, but for the one being typed. It goes by the paragraphs, since the index sorts when read. */
export function termSuggestions(document: Document, typed: string, own: Span): Suggestion[] {
  const places = new Map<string, number>();
  for (const term of findAll('indexTerm', document.sequence)) {
    if (term.file !== own.file || !contains(term, own))
      places.set(term.tag.text, (places.get(term.tag.text) ?? 0) + 1);
  }
  const commonestFirst = [...places].sort(([, a], [, b]) => b - a);
  return bestMatches(commonestFirst, typed, ([tag]) => tag, MOST_SUGGESTIONS).map(([tag, count]) => ({
    kind: 'term',
    label: tag,
    detail: counted(count, 'place'),
    snippet: literalSnippet(escapeText(tag)),
  }));
}
