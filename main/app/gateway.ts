// The one way into the main process. It checks the sender, the channel and the payload.
import type { IpcMain, IpcMainEvent, IpcMainInvokeEvent, WebContents } from 'electron';
import * as v from 'valibot';
import type { Channel } from '../../shared/ipc/channel';
import { CHANNELS, type CompiledChannel, type MainChannel, type Reply } from '../../shared/ipc/contract';
import { replyFrom } from '../../shared/ipc/replies';
import { DROP_WIRE, REPLY_WIRE, REQUEST_WIRE } from '../../shared/ipc/wires';
import type { Handlers } from '../session/requests/handler';
import type { Session } from '../session/session';
import { APP_PAGE } from './paths';

/** A window, as the gateway sees it. */
export interface Caller {
  readonly session: Session;
  readonly handlers: Handlers<string>;
  readonly send: (wire: string, ...parts: unknown[]) => void;
}

async function answer({ session, handlers }: Caller, name: unknown, payload: unknown): Promise<Reply> {
  if (typeof name !== 'string' || !Object.hasOwn(CHANNELS, name))
    return { error: `The request ${String(name)} was refused.` };
  const channel: Channel = CHANNELS[name as keyof typeof CHANNELS];
  const request = v.safeParse(channel.request, payload);
  if (!request.success) return { error: `The request ${name} was malformed: ${request.issues[0].message}` };
  if (channel.lane !== 'main') return session.compilers.ask(name as CompiledChannel, request.output as never);
  return replyFrom(() => handlers[name as MainChannel](request.output as never, session));
}

/** `callerFor` gives nothing for a window that is not one of the app's own, such as the manual's. */
export function openGateway(
  ipc: Pick<IpcMain, 'on' | 'handle'>,
  callerFor: (contents: WebContents) => Caller | undefined,
): void {
  /** Only the app's own page may ask, and not a frame within it. */
  const trusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): Caller | undefined =>
    senderFrame?.parent === null && senderFrame.url === APP_PAGE ? callerFor(sender) : undefined;

  ipc.on(REQUEST_WIRE, (event, id: unknown, name: unknown, payload: unknown) => {
    const caller = trusted(event);
    if (caller) void answer(caller, name, payload).then((reply) => caller.send(REPLY_WIRE, id, reply));
  });

  ipc.handle(DROP_WIRE, (event, paths: unknown): string[] => {
    const caller = trusted(event);
    if (!caller || !v.is(v.array(v.string()), paths)) return [];
    caller.session.access.grant(...paths);
    return paths;
  });
}
