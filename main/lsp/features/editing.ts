// Renaming, re-wrapping, quick fixes and the Format menu. Each answers with edits for the client to make.
import * as v from 'valibot';
import {
  type CodeAction,
  CodeActionKind,
  CodeActionRequest,
  CodeActionTriggerKind,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  PrepareRenameRequest,
  RenameRequest,
  type TextEdit,
} from 'vscode-languageserver';
import { COMMANDS } from '../../../shared/commands/table';
import type { Selection } from '../../../shared/ipc/language';
import { type Change, type FileEdit, FORMAT_ACTIONS } from '../../../shared/language';
import { paragraphAt } from '../../language/places';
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
  return fixes.map(({ title, edits }) => ({ title, kind: CodeActionKind.QuickFix, edit: file.workspaceEdit(edits) }));
}

/** Whatever the app's Format menu can do at the selection, and on a heading the changes of level. */
async function rewrites(file: FileView, at: Selection): Promise<CodeAction[]> {
  const changes = new Map<string, Change>();
  const id = paragraphAt(file.parsed, at.start)?.kind === 'heading' && (await file.ask('outline:section-at', at));
  if (id) {
    changes.set('Promote Section', await file.ask('outline:shift', { id, direction: 'promote' }));
    changes.set('Demote Section', await file.ask('outline:shift', { id, direction: 'demote' }));
  }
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
      const change = await file.ask('language:rename', { at: file.cursor(position), name: newName });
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
    CodeActionRequest.type,
    { ...IN_RANGE, context: ActionContext },
    { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] } },
    async (file, { range, context: { only, triggerKind } }) => {
      const at = file.selection(range);
      const wants = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
      // Some rewrite is possible nearly everywhere, so a client that asks unprompted would always show its light bulb.
      const isPrompted = triggerKind !== CodeActionTriggerKind.Automatic;
      return [
        ...(wants(CodeActionKind.QuickFix) ? await quickFixes(file, at) : []),
        ...(wants(CodeActionKind.RefactorRewrite) && isPrompted ? await rewrites(file, at) : []),
      ];
    },
  ),
];
