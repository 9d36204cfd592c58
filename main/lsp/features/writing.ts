// Completion and hover.
import {
  CompletionItemKind,
  CompletionRequest,
  HoverRequest,
  InsertTextFormat,
  type MarkupContent,
} from 'vscode-languageserver';
import type { Hover, Suggestion } from '../../../shared/language';
import { AT_POSITION } from '../params';
import { fileFeature } from './feature';

/** Any other kind of suggestion is shown as a value. */
const ITEM_KINDS: Partial<Record<Suggestion['kind'], CompletionItemKind>> = {
  command: CompletionItemKind.Keyword,
  macro: CompletionItemKind.Function,
  keyword: CompletionItemKind.Reference,
  term: CompletionItemKind.Text,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
  directive: CompletionItemKind.Property,
};

/** For a client without snippets: each placeholder becomes its text, and the escapes go. */
function plainSnippet(snippet: string): string {
  return snippet.replace(/\\([\\$}])|\$\{\d+:([^}]*)\}|\$\d+/g, '$1$2');
}

function asMarkdown({ title, code, notes }: Hover): MarkupContent {
  const escaped = (text: string): string =>
    text.replace(/[\\`*_[\]<>#&~|]|^[-+]|(?<=^\d+)[.)](?= )/gm, '\\$&');
  const fence = '`'.repeat(
    (code?.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3),
  );
  const blocks = [`**${escaped(title)}**`, code && `${fence}\n${code}\n${fence}`, ...notes.map(escaped)];
  return { kind: 'markdown', value: blocks.filter(Boolean).join('\n\n') };
}

function asPlainText({ title, code, notes }: Hover): MarkupContent {
  return { kind: 'plaintext', value: [title, code, ...notes].filter(Boolean).join('\n\n') };
}

export const WRITING_FEATURES = [
  fileFeature(
    CompletionRequest.type,
    AT_POSITION,
    { completionProvider: { triggerCharacters: ['\\', '{', '/'] } },
    async (file, { position }, client) => {
      const completion = await file.ask('language:complete', file.cursor(position));
      if (!completion) return null;
      const range = file.range(completion);
      const hasSnippets = client.textDocument?.completion?.completionItem?.snippetSupport;
      const items = completion.suggestions.map(({ kind, label, detail, description, snippet }, rank) => ({
        label,
        kind: ITEM_KINDS[kind] ?? CompletionItemKind.Value,
        detail,
        documentation: description,
        filterText: kind === 'keyword' ? `${label} ${detail}` : label,
        sortText: String(rank).padStart(4, '0'),
        insertTextFormat: hasSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
        textEdit: { range, newText: file.withLineEnds(hasSnippets ? snippet : plainSnippet(snippet)) },
      }));
      // Only the best matches of a long list are sent, so the client must ask again as more is typed.
      return { isIncomplete: true, items };
    },
  ),

  fileFeature(HoverRequest.type, AT_POSITION, { hoverProvider: true }, async (file, { position }, client) => {
    const hover = await file.ask('language:hover', file.cursor(position));
    const show = client.textDocument?.hover?.contentFormat?.includes('markdown') ? asMarkdown : asPlainText;
    return hover && { contents: show(hover), range: file.range(hover) };
  }),
];
