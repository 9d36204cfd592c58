// Definitions of keywords, macros, flags and index tags, and their uses.
import * as v from 'valibot';
import {
  DefinitionRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  type Position,
  ReferencesRequest,
} from 'vscode-languageserver';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { type Occurrence, occurrencesOf } from '../../language/symbols';
import { everyReading } from '../../language/variants';
import { locationOf } from '../../session/live/compiled';
import type { FileView } from '../file-view';
import { AT_POSITION } from '../params';
import { fileFeature } from './feature';

/** The files of all the documents that hold this one, whichever flags are set. */
function filesAround({ compiled, path }: FileView): ParsedFile[] {
  return [compiled, ...compiled.others()]
    .map(({ document }) => everyReading([document]))
    .filter((files) => files.some(({ file }) => file.name === path))
    .flat();
}

async function occurrencesAt(file: FileView, position: Position, among: ParsedFile[]): Promise<Occurrence[]> {
  const symbol = await file.ask('language:symbol', file.cursor(position));
  return symbol ? occurrencesOf(among, symbol.kind, symbol.name) : [];
}

export const NAVIGATION_FEATURES = [
  fileFeature(
    DefinitionRequest.type,
    AT_POSITION,
    { definitionProvider: true },
    async (file, { position }) => {
      const found = await file.ask('language:definition', file.cursor(position));
      return found && file.location(found.to);
    },
  ),

  fileFeature(
    ReferencesRequest.type,
    { ...AT_POSITION, context: v.optional(v.object({ includeDeclaration: v.boolean() })) },
    { referencesProvider: true },
    async (file, { position, context }) =>
      (await occurrencesAt(file, position, filesAround(file)))
        .filter(({ defines }) => !defines || context?.includeDeclaration)
        .map((each) => file.location(locationOf(each))),
  ),

  fileFeature(
    DocumentHighlightRequest.type,
    AT_POSITION,
    { documentHighlightProvider: true },
    async (file, { position }) =>
      (await occurrencesAt(file, position, [file.parsed])).map((each) => ({
        range: file.range(each),
        kind: each.defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
  ),
];
