import type { ChannelName, Events, MainChannel, Request, Response } from '../../shared/ipc/contract';

/** A channel's request, which may be left out when there is nothing to say. */
export type Arguments<Name extends ChannelName> =
  undefined extends Request<Name> ? [request?: Request<Name>] : [request: Request<Name>];

/** The main process's reason for not doing something. It is meant for the user, and is no fault of the page. */
export class Refusal extends Error {}

/** The raw answer of any channel: `undefined` if a compiler thread skipped it as stale. */
export async function request<Name extends ChannelName>(
  name: Name,
  ...[payload]: Arguments<Name>
): Promise<Response<Name> | undefined> {
  const { value, error } = await window.plaice.request(name, payload as Request<Name>);
  if (error !== undefined) throw new Refusal(error);
  return value;
}

/** Calls the main process. A failure that nobody catches is shown to the user. */
export function invoke<Name extends MainChannel>(
  name: Name,
  ...payload: Arguments<Name>
): Promise<Response<Name>> {
  return request(name, ...payload) as Promise<Response<Name>>;
}

/** What the main process announces to this window. */
export class MainEvents {
  private readonly target = new EventTarget();

  constructor() {
    window.plaice.listen((name, detail) => this.target.dispatchEvent(new CustomEvent(name, { detail })));
  }

  /** Returns a function that stops the listening. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
    const hear = (event: Event): void =>
      listener(((event as CustomEvent).detail ?? undefined) as Events[Name]);
    this.target.addEventListener(name, hear);
    return () => this.target.removeEventListener(name, hear);
  }
}
