import { spawn } from 'node:child_process';
import { expect, test } from 'vitest';
import { Client } from './client';

const FILES = { 'a.but': '\\C{tea} Tea\n' };

test('requests are refused before initialize and after shutdown, and exit then succeeds', async () => {
  const client = new Client();
  expect((await client.request('workspace/symbol', { query: '' })).error.code).toBe(-32002);
  const offered = { general: { positionEncodings: ['utf-8', 'utf-16'] } };
  const { capabilities } = await client.request('initialize', { capabilities: offered });
  expect(capabilities.positionEncoding).toBe('utf-16');
  expect(await client.request('shutdown')).toBeNull();
  expect((await client.request('workspace/symbol', { query: '' })).error.code).toBe(-32600);
  client.notify('exit');
  expect([await client.exited, client.stderr]).toEqual([0, '']);
});

test('a malformed message gets an error, and the server goes on', async () => {
  const client = await Client.start(FILES);
  const errorFor = async (body: string) => {
    client.sendRaw(body);
    const { id, error } = await client.next((message) => message.error);
    return [id, error.code];
  };
  expect(await errorFor('{"id": 1, ')).toEqual([null, -32700]);
  expect(await errorFor('null')).toEqual([null, -32600]);
  expect(await errorFor('[]')).toEqual([null, -32600]);
  expect(await errorFor('{"id": "a", "method": 5}')).toEqual(['a', -32600]);
  expect(await errorFor('{"id": "b", "method": "brew"}')).toEqual(['b', -32601]);
  expect(await errorFor('{"id": "c", "method": "textDocument/hover"}')).toEqual(['c', -32602]);
  const position = { line: -1, character: 0 };
  expect((await client.request('textDocument/hover', { ...client.file('a.but'), position })).error).toEqual({
    code: -32602,
    message: expect.stringContaining('position.line'),
  });
  expect((await client.request('textDocument/foldingRange', client.file('b.but'))).error.message).toContain(
    'b.but is not open',
  );
  client.notify('$/cancelRequest');
  client.notify('textDocument/didChange', client.file('a.but'));
  expect((await client.next(({ method }) => method === 'window/showMessage')).params.message).toContain(
    'contentChanges',
  );
  expect(await client.request('workspace/symbol', { query: 'tea' })).toHaveLength(1);
  expect(client.stderr).toBe('');
});

test('the server exits when its input ends', async () => {
  const client = await Client.start(FILES);
  client.server.stdin.end();
  expect([await client.exited, client.stderr]).toEqual([1, '']);
});

test("the server exits when its client's process does, though the stream stays open", async () => {
  const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  const client = new Client();
  await client.request('initialize', { processId: editor.pid, capabilities: {} });
  editor.stdin.end();
  expect(await client.exited).toBe(1);
});

test('a stream that is not framed ends the server with one line', async () => {
  const client = new Client();
  client.server.stdin.write('Content-Length: many\r\n\r\n');
  expect(await client.exited).toBe(1);
  expect(client.stderr).toMatch(/^plaice: the connection to the editor failed: .*\n$/);
});
