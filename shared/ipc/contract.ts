import { APP_CHANNELS, type AppEvents } from './app';
import { BUFFER_CHANNELS, type BufferEvents } from './buffers';
import type { NamesOn, RequestOf, ResponseOf } from './channel';
import { DOCUMENT_CHANNELS, type DocumentEvents } from './document';
import { EXPORT_CHANNELS, type ExportEvents } from './export';
import { HISTORY_CHANNELS, type HistoryEvents } from './history';
import { IMPORT_CHANNELS, type ImportEvents } from './import';
import { LANGUAGE_CHANNELS } from './language';
import { PREVIEW_CHANNELS } from './preview';
import { PROJECT_CHANNELS, type ProjectEvents } from './project';
import { REVIEW_CHANNELS } from './review';
import { SITE_PREVIEW_CHANNELS } from './site-preview';
import { TRANSACTION_CHANNELS } from './transactions';
import { TRANSLATION_CHANNELS } from './translation';

/** Everything that the renderer may ask. */
export const CHANNELS = {
  ...APP_CHANNELS,
  ...PROJECT_CHANNELS,
  ...EXPORT_CHANNELS,
  ...IMPORT_CHANNELS,
  ...BUFFER_CHANNELS,
  ...TRANSACTION_CHANNELS,
  ...HISTORY_CHANNELS,
  ...DOCUMENT_CHANNELS,
  ...LANGUAGE_CHANNELS,
  ...PREVIEW_CHANNELS,
  ...TRANSLATION_CHANNELS,
  ...REVIEW_CHANNELS,
  ...SITE_PREVIEW_CHANNELS,
};

/** Everything that the main process may announce, and its payload. */
export type Events = AppEvents &
  ProjectEvents &
  ExportEvents &
  ImportEvents &
  BufferEvents &
  HistoryEvents &
  DocumentEvents;

export type Channels = typeof CHANNELS;
export type ChannelName = keyof Channels;
export type MainChannel = NamesOn<Channels, 'main'>;
export type CompiledChannel = Exclude<ChannelName, MainChannel>;
export type Request<Name extends ChannelName> = RequestOf<Channels[Name]>;
export type Response<Name extends ChannelName> = ResponseOf<Channels[Name]>;

/** A stale reply has neither member. */
export interface Reply<Value = unknown> {
  readonly value?: Value;
  readonly error?: string;
}

/** What the preload gives the renderer, as `window.plaice`. */
export interface Bridge {
  readonly platform: string;
  request<Name extends ChannelName>(name: Name, request: Request<Name>): Promise<Reply<Response<Name>>>;
  listen(listener: (name: keyof Events, payload: unknown) => void): void;
  /** Lets the renderer reach files that the user dropped on it, and gives their paths. */
  acceptDrop(files: readonly object[]): Promise<string[]>;
}
