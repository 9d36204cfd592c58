// Renaming, re-wrapping, quick fixes and the Format menu. Each answers with edits for the client to make.
import { existsSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as v from 'valibot';
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  CodeActionRequest,
  CodeActionTriggerKind,
  CreateFile,
  DocumentFormattingRequest,
  DocumentOnTypeFormattingRequest,
  DocumentRangeFormattingRequest,
  PrepareRenameRequest,
  RenameRequest,
  TextDocumentEdit,
  TextEdit,
} from 'vscode-languageserver';
import { COMMANDS } from '../../../shared/commands/table';
import type { Selection } from '../../../shared/ipc/language';
import { type Change, type FileEdit, FORMAT_ACTIONS } from '../../../shared/language';
import { continueList } from '../../../shared/list-items';
import { isUntitled, listed } from '../../../shared/text';
import { paragraphAt } from '../../language/places';
import { locationOf } from '../../session/live/compiled';
import type { FileView } from '../file-view';
import { AT_POSITION, IN_FILE, IN_RANGE } from '../params';
import { fileFeature } from './feature';

const ActionContext = v.object({ only: v.nullish(v.array(v.string())), triggerKind: v.nullish(v.number()) });

const editsOf = (change: Change): readonly FileEdit[] => ('edits' in change ? change.edits : []);

async function rewrap(file: FileView, at: Selection): Promise<TextEdit[]> {
  return editsOf(await file.ask('format:apply', { at, action: 'rewrap' })).map((edit) => file.textEdit(edit));
}

async function quickFixes(file: FileView, at: Selection): Promise<CodeAction[]> {
  const formats = file.compiled.plan.targets.map(({ format }) => format);
  const fixes = await file.ask('language:fixes', { at, formats });
  return fixes.map(({ title, edits }) => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: file.workspaceEdit(edits),
  }));
}

/** Whatever the app's Format menu can do at the selection, and on a heading the changes of level. */
async function rewrites(file: FileView, at: Selection): Promise<CodeAction[]> {
  const changes = new Map<string, Change>();
  const id =
    paragraphAt(file.parsed, at.start)?.kind === 'heading' && (await file.ask('outline:section-at', at));
  if (id) {
    changes.set('Promote Section', await file.ask('outline:shift', { id, direction: 'promote' }));
    changes.set('Demote Section', await file.ask('outline:shift', { id, direction: 'demote' }));
  }
  changes.set('Make This a Chapter', await file.ask('format:heading', { at, level: 'chapter' }));
  changes.set('Make This a Section', await file.ask('format:heading', { at, level: 'section' }));
  for (const action of FORMAT_ACTIONS)
    changes.set(COMMANDS[`format.${action}`].label, await file.ask('format:apply', { at, action }));
  return [...changes]
    .filter(([, change]) => editsOf(change).length > 0)
    .map(([title, change]) => ({
      title,
      kind: CodeActionKind.RefactorRewrite,
      edit: file.workspaceEdit(editsOf(change)),
    }));
}

/** A client cannot ask for a name, so the new file takes the first that is free. */
async function extraction(file: FileView, at: Selection, client: ClientCapabilities): Promise<CodeAction[]> {
  const canCreate = client.workspace?.workspaceEdit?.resourceOperations?.includes('create');
  if (!canCreate || at.start === at.end || isUntitled(at.path)) return [];
  const pathFor = (number: number): string =>
    join(dirname(at.path), `${parse(at.path).name}-part-${number}.but`);
  let number = 1;
  while (existsSync(pathFor(number))) number++;
  const [here, there] = editsOf(await file.ask('language:extract', { at, file: basename(pathFor(number)) }));
  if (!here || !there) return [];
  const { uri } = file.location(locationOf({ file: file.parsed.file, start: 0, end: 0 }));
  const newUri = pathToFileURL(there.path).href;
  const documentChanges = [
    CreateFile.create(newUri),
    TextDocumentEdit.create({ uri: newUri, version: null }, [
      TextEdit.insert({ line: 0, character: 0 }, file.withLineEnds(there.text)),
    ]),
    TextDocumentEdit.create({ uri, version: null }, [file.textEdit(here)]),
  ];
  return [
    { title: 'Extract to Included File', kind: CodeActionKind.RefactorExtract, edit: { documentChanges } },
  ];
}

/** The client has already typed the line end, so the list is continued as if it had not. */
function afterEnter(file: FileView, { start: cursor }: Selection): TextEdit[] {
  const { text } = file.parsed.file;
  const lineEnd = text.lastIndexOf('\n', cursor - 1);
  if (lineEnd < 0 || text.slice(lineEnd, cursor).trim() !== '') return [];
  const edit = continueList(text.slice(0, lineEnd) + text.slice(cursor), lineEnd);
  return edit ? [file.textEdit({ ...edit, path: file.path, end: cursor })] : [];
}

export const EDITING_FEATURES = [
  fileFeature(PrepareRenameRequest.type, AT_POSITION, {}, async (file, { position }) => {
    const symbol = await file.ask('language:symbol', file.cursor(position));
    return symbol && { range: file.range(symbol), placeholder: symbol.name };
  }),

  fileFeature(
    RenameRequest.type,
    { ...AT_POSITION, newName: v.string() },
    { renameProvider: { prepareProvider: true } },
    async (file, { position, newName }) => {
      const at = file.cursor(position);
      const { editions = [], redirect } = (await file.ask('language:symbol', at)) ?? {};
      if (editions.length > 0)
        throw new Error(
          `The project file sets this name, for ${listed(editions)}. Rename it in the app, which changes both.`,
        );
      const change = await file.ask('language:rename', { at, name: newName, redirect });
      if ('refusal' in change) throw new Error(change.refusal);
      return file.workspaceEdit(change.edits);
    },
  ),

  fileFeature(DocumentFormattingRequest.type, IN_FILE, { documentFormattingProvider: true }, (file) =>
    rewrap(file, { path: file.path, start: 0, end: file.parsed.file.text.length }),
  ),

  fileFeature(
    DocumentRangeFormattingRequest.type,
    IN_RANGE,
    { documentRangeFormattingProvider: true },
    (file, { range }) => rewrap(file, file.selection(range)),
  ),

  fileFeature(
    DocumentOnTypeFormattingRequest.type,
    AT_POSITION,
    { documentOnTypeFormattingProvider: { firstTriggerCharacter: '\n' } },
    (file, { position }) => afterEnter(file, file.cursor(position)),
  ),

  fileFeature(
    CodeActionRequest.type,
    { ...IN_RANGE, context: ActionContext },
    {
      codeActionProvider: {
        codeActionKinds: [
          CodeActionKind.QuickFix,
          CodeActionKind.RefactorRewrite,
          CodeActionKind.RefactorExtract,
        ],
      },
    },
    async (file, { range, context: { only, triggerKind } }, client) => {
      const at = file.selection(range);
      const wants = (kind: string): boolean =>
        only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
      // Some rewrite is possible nearly everywhere, so a client that asks unprompted would always show its light bulb.
      const isPrompted = triggerKind !== CodeActionTriggerKind.Automatic;
      return [
        ...(wants(CodeActionKind.QuickFix) ? await quickFixes(file, at) : []),
        ...(wants(CodeActionKind.RefactorRewrite) && isPrompted ? await rewrites(file, at) : []),
        ...(wants(CodeActionKind.RefactorExtract) && isPrompted ? await extraction(file, at, client) : []),
      ];
    },
  ),
];
