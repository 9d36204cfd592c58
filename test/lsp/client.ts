import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { StreamMessageReader } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { PLAICE } from '../support/command';
import { type Files, scratchFolder } from '../support/scratch';

export const projectOf = (documents: Record<string, string[]>) =>
  JSON.stringify({
    version: 1,
    documents: Object.entries(documents).map(([name, sources]) => ({ name, sources })),
  });

/** Speaks to the built `plaice --lsp` over its standard streams, about the files of a new folder. */
export class Client {
  readonly folder: string;
  readonly server = spawn(process.execPath, [PLAICE, '--lsp']);
  readonly exited = once(this.server, 'close').then(([status]) => status);
  stderr = '';
  private readonly unread: any[] = [];
  private readonly arrivals = new EventEmitter();
  private readonly texts = new Map<string, string>();
  private lastId = 0;

  constructor(files: Files = {}) {
    this.folder = scratchFolder(files);
    this.server.stderr.on('data', (data) => (this.stderr += data));
    new StreamMessageReader(this.server.stdout).listen((message) => {
      this.unread.push(message);
      this.arrivals.emit('message');
    });
    onTestFinished(() => void this.server.kill());
  }

  /** A client that has been initialized and has opened the first of the files. */
  static async start(files: Files, capabilities = {}) {
    const client = new Client(files);
    await client.request('initialize', { processId: null, rootUri: client.uri(''), capabilities });
    client.open(Object.keys(files)[0]);
    return client;
  }

  uri = (name: string) => (name.includes(':') ? name : pathToFileURL(join(this.folder, name)).href);
  text = (name: string) => this.texts.get(name) ?? readFileSync(join(this.folder, name), 'utf8');
  file = (name: string) => ({ textDocument: { uri: this.uri(name) } });

  sendRaw(body: string) {
    this.server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  notify(method: string, params?: unknown) {
    this.sendRaw(JSON.stringify({ jsonrpc: '2.0', method, params }));
  }

  /** The first unread message that passes the test, whenever it comes. */
  async next(isWanted: (message: any) => unknown) {
    while (!this.unread.some(isWanted)) await once(this.arrivals, 'message');
    return this.unread.splice(this.unread.findIndex(isWanted), 1)[0];
  }

  /** The result, or else `{ error }`. */
  async request(method: string, params?: unknown) {
    const id = ++this.lastId;
    this.sendRaw(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
    const { result, error } = await this.next((message) => message.id === id);
    return error ? { error } : result;
  }

  open(name: string, text = this.text(name)) {
    this.texts.set(name, text);
    this.notify('textDocument/didOpen', {
      textDocument: { uri: this.uri(name), languageId: '', version: 1, text },
    });
  }

  /** Where some text first stands in a file. */
  range(name: string, wanted: string) {
    const document = TextDocument.create('', '', 0, this.text(name));
    const at = this.text(name).indexOf(wanted);
    if (at < 0) throw new Error(`${name} has no ${wanted}`);
    return { start: document.positionAt(at), end: document.positionAt(at + wanted.length) };
  }

  /** Asks about the position just after some text. */
  ask(method: string, name: string, before: string, more = {}) {
    const position = this.range(name, before).end;
    return this.request(`textDocument/${method}`, { ...this.file(name), position, ...more });
  }

  replace(name: string, old: string, text: string) {
    this.notify('textDocument/didChange', {
      ...this.file(name),
      contentChanges: [{ range: this.range(name, old), text }],
    });
    this.texts.set(name, this.text(name).replace(old, text));
  }

  /** The next list of a file's problems to have this many. */
  async problems(name: string, count: number) {
    const isWanted = ({ params }: any) =>
      params?.uri === this.uri(name) && params.diagnostics.length === count;
    return (await this.next(isWanted)).params.diagnostics;
  }

  edited = (name: string, edits: any[]) =>
    TextDocument.applyEdits(TextDocument.create('', '', 0, this.text(name)), edits);

  /** The new text of each file that a workspace edit changes. */
  applied({ changes }: any) {
    const names = Object.keys(changes).map((uri) => fileURLToPath(uri).slice(this.folder.length + 1));
    return Object.fromEntries(names.map((name) => [name, this.edited(name, changes[this.uri(name)])]));
  }
}
