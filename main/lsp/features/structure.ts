// Sections as symbols, folding, and colouring.
import * as v from 'valibot';
import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  SemanticTokensBuilder,
  SemanticTokensRequest,
  type SymbolInformation,
  SymbolKind,
  WorkspaceSymbolRequest,
} from 'vscode-languageserver';
import { bestMatches } from '../../../shared/matching';
import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { trimmed } from '../../language/edits';
import { listingColours } from '../../language/listing-colours';
import { SEMANTIC_TOKEN_TYPES, semanticTokens, type SemanticTokenType } from '../../language/semantic-tokens';
import { type FileView, rangeOf } from '../file-view';
import { IN_FILE, readParams } from '../params';
import type { Workspace } from '../workspace';
import { type Feature, fileFeature } from './feature';

const MOST_SYMBOLS = 1000;

/** The nearest of the protocol's standard types, which every theme colours. Any other type goes by its own name. */
const STANDARD_TOKEN_TYPES: Partial<Record<SemanticTokenType, string>> = {
  command: 'keyword',
  structure: 'keyword',
  escape: 'operator',
  argument: 'parameter',
  heading: 'namespace',
  emphasis: 'type',
  strong: 'type',
  code: 'string',
  term: 'property',
  hidden: 'comment',
  name: 'function',
  meta: 'macro',
  added: 'string',
  removed: 'comment',
};
const legendName = (type: SemanticTokenType): string => STANDARD_TOKEN_TYPES[type] ?? type;
const LEGEND = [...new Set(SEMANTIC_TOKEN_TYPES.map(legendName))];

/** The protocol forbids an empty name. */
function nameOf({ number, title }: Section, document: Document): string {
  return `${number} ${plainText(title, document)}`.trim() || 'Untitled';
}

function symbolInformation(section: Section, document: Document, uri: string): SymbolInformation {
  return {
    name: nameOf(section, document),
    kind: SymbolKind.Module,
    location: { uri, range: rangeOf(section) },
  };
}

/** Nests sections that follow one another in a file, and that end at the offset `end`. */
function symbolTree(sections: readonly Section[], end: number, view: FileView): DocumentSymbol[] {
  const symbols: DocumentSymbol[] = [];
  for (let at = 0, section; (section = sections[at]);) {
    const firstChild = ++at;
    while ((sections[at]?.depth ?? 0) > section.depth) at++;
    const whole = trimmed({ file: section.file, start: section.start, end: sections[at]?.start ?? end });
    symbols.push({
      name: nameOf(section, view.compiled.document),
      detail: section.keyword,
      kind: SymbolKind.Module,
      range: rangeOf(whole),
      selectionRange: rangeOf({ ...whole, end: Math.min(section.heading.end, whole.end) }),
      children: symbolTree(sections.slice(firstChild, at), whole.end, view),
    });
  }
  return symbols;
}

/** The sections of every document of the open projects whose number, title or keyword matches. */
function workspaceSymbols(workspace: Workspace, query: string): SymbolInformation[] {
  const documents = new Map<string, Document>();
  for (const path of workspace.openPaths) {
    const compiled = workspace.focus(path).live.compiled();
    for (const { document, plan } of [compiled, ...compiled.others()])
      documents.set(plan.sources.join('\n'), document);
  }
  const sections = [...documents.values()].flatMap((document) =>
    document.sections.map((section) => ({ section, document })),
  );
  return bestMatches(
    sections,
    query,
    ({ section, document }) => `${section.keyword ?? ''} ${nameOf(section, document)}`,
    MOST_SYMBOLS,
  ).map(({ section, document }) => symbolInformation(section, document, workspace.uriOf(section.file.name)));
}

export const STRUCTURE_FEATURES: readonly Feature[] = [
  fileFeature(
    DocumentSymbolRequest.type,
    IN_FILE,
    { documentSymbolProvider: true },
    (view, params, client) => {
      const { document } = view.compiled;
      const { file } = view.parsed;
      const sections = document.sections.filter((section) => section.file === file);
      return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbolTree(sections, file.text.length, view)
        : sections.map((section) => symbolInformation(section, document, params.textDocument.uri));
    },
  ),

  {
    method: WorkspaceSymbolRequest.method,
    offers: { workspaceSymbolProvider: true },
    answer: (params, { workspace }) =>
      workspaceSymbols(workspace, readParams({ query: v.string() }, params).query),
  },

  fileFeature(FoldingRangeRequest.type, IN_FILE, { foldingRangeProvider: true }, async (view) =>
    (await view.ask('language:folds', view.path)).map(({ start, end }) => ({
      startLine: start - 1,
      endLine: end - 1,
    })),
  ),

  fileFeature(
    SemanticTokensRequest.type,
    IN_FILE,
    { semanticTokensProvider: { legend: { tokenTypes: LEGEND, tokenModifiers: [] }, full: true } },
    async ({ parsed }) => {
      const listings = (await listingColours(parsed)).map(({ start, end, role }) => ({
        start,
        end,
        type: role,
      }));
      const builder = new SemanticTokensBuilder();
      for (const { start, end, type } of semanticTokens(parsed, listings)) {
        const { line, column } = parsed.file.positionAt(start);
        builder.push(line - 1, column - 1, end - start, LEGEND.indexOf(legendName(type)), 0);
      }
      return { data: builder.build().data };
    },
  ),
];
