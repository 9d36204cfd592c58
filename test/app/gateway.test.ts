import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { openGateway } from '../../main/app/gateway';
import { APP_PAGE } from '../../main/app/paths';
import { SESSION_HANDLERS } from '../../main/session/requests/all';
import { DROP_WIRE, REQUEST_WIRE } from '../../shared/ipc/wires';
import { openSession } from '../session/support';

const PAGE = { sender: 'window', senderFrame: { parent: null, url: APP_PAGE } };

function gateway() {
  const { session, path } = openSession({ 'a.but': 'Tea', 'other.but': 'Milk' }, { Manual: ['a.but'] });
  const listeners: Record<string, any> = {};
  const listen: any = (wire: string, listener: unknown) => (listeners[wire] = listener);
  const replies: any[] = [];
  const caller: any = {
    session,
    handlers: SESSION_HANDLERS,
    send: (...parts: any[]) => replies.push(parts[2]),
  };
  openGateway({ on: listen, handle: listen }, (sender: unknown) =>
    sender === 'window' ? caller : undefined,
  );
  async function request(name: unknown, payload: unknown, event: object = PAGE) {
    listeners[REQUEST_WIRE](event, 1, name, payload);
    await setImmediate();
    return replies.pop();
  }
  return {
    session,
    path,
    request,
    drop: (paths: unknown, event: object = PAGE) => listeners[DROP_WIRE](event, paths),
  };
}

test('a request from the page is answered by its session', async () => {
  const { request, path } = gateway();
  expect(await request('buffer:open', path('a.but'))).toMatchObject({ value: { text: 'Tea' } });
});

test('a question about the document goes to the compiler', async () => {
  const { request, session } = gateway();
  const ask = vi.spyOn(session.compilers, 'ask').mockResolvedValue({ value: 1 });
  expect(await request('document:words', undefined)).toEqual({ value: 1 });
  expect(ask).toHaveBeenCalledWith('document:words', undefined);
});

test.each([
  ['another window', { ...PAGE, sender: 'manual' }],
  ['a frame', { ...PAGE, senderFrame: { parent: {}, url: APP_PAGE } }],
  ['another page', { ...PAGE, senderFrame: { parent: null, url: 'plaice://manual/index.html' } }],
  ['a frame that has gone', { ...PAGE, senderFrame: null }],
])('%s gets no answer, and cannot drop files', async (_, event) => {
  const { request, drop, path, session } = gateway();
  expect(await request('buffer:open', path('a.but'), event)).toBeUndefined();
  expect(drop([path('other.but')], event)).toEqual([]);
  expect([session.buffers.find(path('a.but')), session.access.has(path('other.but'))]).toEqual([
    undefined,
    false,
  ]);
});

test.each(['buffer:steal', 'constructor', 7])('%s is not a channel', async (name) => {
  expect(await gateway().request(name, undefined)).toEqual({ error: `The request ${name} was refused.` });
});

test('a malformed request is refused', async () => {
  expect((await gateway().request('buffer:save', { path: 1 })).error).toContain('buffer:save was malformed');
});

test('a file can be opened or edited only once the user has chosen it', async () => {
  const { request, drop, path, session } = gateway();
  vi.spyOn(session.compilers, 'ask').mockResolvedValue({ value: [{ included: [], others: [] }] });
  const other = path('other.but');
  const refusal = { error: `${other} is not one of the files that you opened.` };
  expect(await request('buffer:open', other)).toEqual(refusal);
  expect(await request('transaction:begin', [{ path: other, start: 0, end: 0, text: 'x' }])).toEqual(refusal);
  expect(drop(other)).toEqual([]);
  drop([other]);
  expect(await request('buffer:open', other)).toMatchObject({ value: { text: 'Milk' } });
});

test('an edit may reach an included file that the project has not yet listed', async () => {
  const { request, path, session } = gateway();
  const other = path('other.but');
  vi.spyOn(session.compilers, 'ask').mockResolvedValue({ value: [{ included: [other], others: [] }] });
  const answer = await request('transaction:begin', [{ path: other, start: 0, end: 0, text: 'x' }]);
  expect(Object.keys(answer)).toEqual(['value']);
  expect(answer.value).not.toHaveProperty('refusal');
});
