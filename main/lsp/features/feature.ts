import type * as v from 'valibot';
import type { ClientCapabilities, RequestType, ServerCapabilities } from 'vscode-languageserver';
import { FileView } from '../file-view';
import { type IN_FILE, type Params, readParams } from '../params';
import type { Workspace } from '../workspace';

export interface Context {
  readonly workspace: Workspace;
  readonly capabilities: ClientCapabilities;
}

/** One request of the protocol. */
export interface Feature {
  readonly method: string;
  /** Its part of the answer to `initialize`. */
  readonly offers: ServerCapabilities;
  readonly answer: (params: unknown, context: Context) => unknown;
}

/** A request about one open file. Its answer must have the type that the protocol gives it. */
export function fileFeature<Entries extends typeof IN_FILE & v.ObjectEntries, Sent, Result, Failure>(
  { method }: RequestType<Sent, Result, Failure>,
  entries: Entries,
  offers: ServerCapabilities,
  answer: (
    file: FileView,
    params: Params<Entries>,
    client: ClientCapabilities,
  ) => NoInfer<Result> | Promise<NoInfer<Result>>,
): Feature {
  return {
    method,
    offers,
    answer(sent, { workspace, capabilities }) {
      const params = readParams(entries, sent);
      const { textDocument } = params as Params<typeof IN_FILE>;
      return answer(new FileView(workspace, textDocument.uri), params, capabilities);
    },
  };
}
