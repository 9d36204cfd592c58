// Converts between the protocol's positions, which count from 0, and the session's offsets and locations.
import type * as Lsp from 'vscode-languageserver';
import type { CompiledChannel, Request, Response } from '../../shared/ipc/contract';
import type { Selection } from '../../shared/ipc/language';
import type { FileEdit, Stretch } from '../../shared/language';
import type { Location, TextRange } from '../../shared/text';
import type { SourceFile, Span } from '../compiler/source/source-file';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { everyReading } from '../language/variants';
import { answer } from '../session/features/answer';
import { placeOf } from '../session/features/crossing';
import { type Compiled, locationOf } from '../session/live/compiled';
import { pathOf, type Workspace } from './workspace';

export function protocolRange(range: TextRange): Lsp.Range {
  return {
    start: { line: range.startLineNumber - 1, character: range.startColumn - 1 },
    end: { line: range.endLineNumber - 1, character: range.endColumn - 1 },
  };
}

export const rangeOf = (span: Span): Lsp.Range => protocolRange(locationOf(span).range);

/** A position past the end of its line stands for that end, as the protocol says. */
function offsetIn(file: SourceFile, { line, character }: Lsp.Position): number {
  return file.offsetAt({ line: line + 1, column: Math.min(character, file.lineText(line + 1).length) + 1 });
}

/** The open file that a request is about, within its compiled document. It serves for that one request. */
export class FileView {
  readonly path: string;
  readonly compiled: Compiled;
  readonly parsed: ParsedFile;
  /** Asks what the app's window would ask its session. */
  readonly ask: <Name extends CompiledChannel>(name: Name, request: Request<Name>) => Promise<Response<Name>>;

  constructor(
    private readonly workspace: Workspace,
    uri: string,
  ) {
    this.path = pathOf(uri);
    const { live } = workspace.focus(this.path);
    this.ask = (name, request) => answer(live, name, request);
    this.compiled = live.compiled();
    this.parsed = placeOf(this.compiled.document, { path: this.path, start: 0, end: 0 }).parsed;
  }

  selection({ start, end }: Lsp.Range): Selection {
    const { file } = this.parsed;
    return { path: this.path, start: offsetIn(file, start), end: offsetIn(file, end) };
  }

  cursor(position: Lsp.Position): Selection {
    return this.selection({ start: position, end: position });
  }

  range({ start, end }: Stretch): Lsp.Range {
    return rangeOf({ file: this.parsed.file, start, end });
  }

  location({ path, range }: Location): Lsp.Location {
    return { uri: this.workspace.uriOf(path), range: protocolRange(range) };
  }

  /** New text with the line ends that a file has in the client. */
  withLineEnds(text: string, path = this.path): string {
    return text.includes('\n') ? text.replaceAll('\n', this.workspace.lineEndOf(path)) : text;
  }

  textEdit({ path, start, end, text }: FileEdit): Lsp.TextEdit {
    return {
      range: rangeOf({ file: this.sourceAt(path), start, end }),
      newText: this.withLineEnds(text, path),
    };
  }

  workspaceEdit(edits: readonly FileEdit[]): Lsp.WorkspaceEdit {
    const changes: Record<string, Lsp.TextEdit[]> = {};
    for (const edit of edits) (changes[this.workspace.uriOf(edit.path)] ??= []).push(this.textEdit(edit));
    return { changes };
  }

  private sourceAt(path: string): SourceFile {
    const { document, others } = this.compiled;
    const among = (files: readonly ParsedFile[]): ParsedFile | undefined =>
      files.find(({ file }) => file.name === path);
    const parsed =
      among(document.files) ?? among(everyReading([document, ...others().map((other) => other.document)]));
    if (!parsed) throw new Error(`${path} is not part of the project.`);
    return parsed.file;
  }
}
