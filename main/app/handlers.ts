import type { NamesOn, RequestOf, ResponseOf } from '../../shared/ipc/channel';

type Answer<C> = ResponseOf<C> | Promise<ResponseOf<C>>;

/** A function for each of a table's `main` channels. */
export type MainHandlers<Table> = {
  readonly [Name in NamesOn<Table, 'main'>]: (request: RequestOf<Table[Name]>) => Answer<Table[Name]>;
};

export { messageOf, replyFrom } from '../../shared/ipc/replies';
