import type { RequestOf, ResponseOf } from '../../../shared/ipc/channel';
import type { Channels, MainChannel } from '../../../shared/ipc/contract';
import type { Session } from '../session';

/** A function for each channel of the main lane whose name starts with `Topic` and a colon. */
export type Handlers<Topic extends string, Context = Session> = {
  readonly [Name in MainChannel & `${Topic}:${string}`]: (
    request: RequestOf<Channels[Name]>,
    context: Context,
  ) => ResponseOf<Channels[Name]> | Promise<ResponseOf<Channels[Name]>>;
};
