import type { NamesOn, RequestOf, ResponseOf } from '../../../shared/ipc/channel';
import type { Channels } from '../../../shared/ipc/contract';
import type { Compiled } from '../live/compiled';

type Names = NamesOn<Channels, 'compile' | 'background'>;

/** A function of the compiled document for each channel whose name starts with `Topic` and a colon. */
export type FeatureHandlers<Topic extends string = string> = {
  readonly [Name in Names & `${Topic}:${string}`]: (
    request: RequestOf<Channels[Name]>,
    compiled: Compiled,
  ) => ResponseOf<Channels[Name]> | Promise<ResponseOf<Channels[Name]>>;
};
