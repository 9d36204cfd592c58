import * as v from 'valibot';
import {
  type ClientCapabilities,
  ErrorCodes,
  type InitializeResult,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { DiagnosticsPublisher } from './diagnostics';
import { EDITING_FEATURES } from './features/editing';
import type { Feature } from './features/feature';
import { NAVIGATION_FEATURES } from './features/navigation';
import { STRUCTURE_FEATURES } from './features/structure';
import { WRITING_FEATURES } from './features/writing';
import { IN_FILE, Range, readParams } from './params';
import { Workspace } from './workspace';

const FEATURES: readonly Feature[] = [
  ...WRITING_FEATURES,
  ...NAVIGATION_FEATURES,
  ...STRUCTURE_FEATURES,
  ...EDITING_FEATURES,
];

const INITIALIZE = {
  processId: v.nullish(v.pipe(v.number(), v.integer(), v.minValue(1))),
  rootUri: v.nullish(v.string()),
  workspaceFolders: v.nullish(v.array(v.object({ uri: v.string() }))),
  capabilities: v.looseObject({}),
};
const DID_OPEN = { textDocument: v.object({ uri: v.string(), text: v.string() }) };
const DID_CHANGE = {
  ...IN_FILE,
  contentChanges: v.array(v.object({ range: v.optional(Range), text: v.string() })),
};

export interface ClientLink {
  readonly notify: (method: string, params: object) => void;
  /** Asks that the server be ended when this process is. */
  readonly watchClient: (processId: number) => void;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The protocol's life cycle, and the way from each method to its handler. It knows nothing of streams. */
export class LanguageServer {
  isShutDown = false;
  private capabilities: ClientCapabilities | undefined;
  private readonly workspace = new Workspace({
    onChange: () => this.diagnostics.schedule(),
    warn: (message) => this.warn(message),
  });
  private readonly diagnostics = new DiagnosticsPublisher(
    this.workspace,
    (params) => this.client.notify('textDocument/publishDiagnostics', params),
    (error) => this.warn(`Plaice could not check the document: ${messageOf(error)}`),
  );

  constructor(private readonly client: ClientLink) {}

  /** Whatever goes wrong is thrown as a `ResponseError`. */
  async request(method: string, params: unknown): Promise<unknown> {
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
    if (method === 'initialize') return this.initialize(params);
    const { workspace, capabilities } = this;
    if (!capabilities) throw new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.');
    if (method === 'shutdown') {
      this.isShutDown = true;
      return this.close();
    }
    const feature = FEATURES.find((each) => each.method === method);
    if (!feature) throw new ResponseError(ErrorCodes.MethodNotFound, `There is no method ${method}.`);
    try {
      return await feature.answer(params, { workspace, capabilities });
    } catch (error) {
      throw error instanceof ResponseError
        ? error
        : new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error));
    }
  }

  /** A notification has no answer, so a fault in one is shown to the user. */
  notice(method: string, params: unknown): void {
    if (!this.capabilities || this.isShutDown) return;
    try {
      this.synchronise(method, params);
    } catch (error) {
      this.warn(`Plaice ignored ${method}: ${messageOf(error)}`);
    }
  }

  async close(): Promise<void> {
    this.diagnostics.cancel();
    await this.workspace.close();
  }

  private synchronise(method: string, params: unknown): void {
    if (method === 'textDocument/didOpen') {
      const { uri, text } = readParams(DID_OPEN, params).textDocument;
      this.workspace.openFile(uri, text);
    } else if (method === 'textDocument/didChange') {
      const { textDocument, contentChanges } = readParams(DID_CHANGE, params);
      this.workspace.changeFile(textDocument.uri, contentChanges);
    } else if (method === 'textDocument/didSave') {
      this.workspace.fileSaved(readParams(IN_FILE, params).textDocument.uri);
    } else if (method === 'textDocument/didClose') {
      this.workspace.closeFile(readParams(IN_FILE, params).textDocument.uri);
    }
  }

  private initialize(params: unknown): InitializeResult {
    if (this.capabilities)
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is already initialized.');
    const { processId, rootUri, workspaceFolders, capabilities } = readParams(INITIALIZE, params);
    this.capabilities = capabilities;
    this.workspace.setRoots(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
    if (processId) this.client.watchClient(processId);
    return {
      serverInfo: { name: 'Plaice' },
      capabilities: FEATURES.reduce<InitializeResult['capabilities']>(
        (all, { offers }) => ({ ...all, ...offers }),
        {
          // It is the compiler's own unit, and the one that every client must support.
          positionEncoding: 'utf-16',
          textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        },
      ),
    };
  }

  private warn(message: string): void {
    this.client.notify('window/showMessage', { type: MessageType.Warning, message });
  }
}
