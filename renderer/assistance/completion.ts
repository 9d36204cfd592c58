import type { Suggestion } from '../../shared/language';
import type { Feature } from '../app/feature';
import { LANGUAGE, monaco } from '../editor/monaco';
import { plain } from './markdown';

const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;
const ICONS: Readonly<Record<Suggestion['kind'], monaco.languages.CompletionItemKind>> = {
  command: CompletionItemKind.Snippet,
  macro: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Reference,
  term: CompletionItemKind.Text,
  directive: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};
const NAME_KINDS: readonly Suggestion['kind'][] = ['keyword', 'term', 'file', 'folder'];
const ASK_AGAIN = { id: 'editor.action.triggerSuggest', title: '' };

/** Enter after a command that is typed in full should end the line, which Monaco allows only for plain text. */
function insertionOf(
  snippet: string,
): Pick<monaco.languages.CompletionItem, 'insertText' | 'insertTextRules'> {
  const { InsertAsSnippet, KeepWhitespace } = CompletionItemInsertTextRule;
  if (snippet.includes('$'))
    return { insertText: snippet, insertTextRules: InsertAsSnippet | KeepWhitespace };
  return { insertText: snippet.replace(/\\(.)/g, '$1') };
}

export const completion: Feature = (app) => {
  monaco.languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['\\', '{', '/'],
    async provideCompletionItems(model, position) {
      // The writer may type on meanwhile. Monaco allows for that, if the ranges are as of `position`.
      const completion = await app.compiler.insist('language:complete', app.editor.selection);
      if (!completion || model.isDisposed()) return undefined;
      const start = model.getPositionAt(completion.start);
      if (start.lineNumber !== position.lineNumber || start.column > position.column) return undefined;
      const cursor = app.editor.selection().start;
      const typed = model.getValueInRange(monaco.Range.fromPositions(start, model.getPositionAt(cursor)));
      const range = monaco.Range.fromPositions(start, position.delta(0, completion.end - cursor));
      // Names come filtered and in order; the other lists are whole, and Monaco filters those.
      const areNames = completion.suggestions.some(({ kind }) => NAME_KINDS.includes(kind));
      return {
        incomplete: areNames,
        suggestions: completion.suggestions.map(
          ({ kind, label, detail, description, snippet, continues }, order) => ({
            label: { label, description: detail },
            kind: ICONS[kind],
            documentation: description && plain(description),
            ...insertionOf(snippet),
            filterText: areNames && !label.startsWith(typed) ? `${typed} ${label}` : label,
            sortText: String(order).padStart(4, '0'),
            range,
            command: continues ? ASK_AGAIN : undefined,
          }),
        ),
      };
    },
  });
  return {};
};
