import type { CompiledChannel, Request, Response } from '../../../shared/ipc/contract';
import type { LiveDocument } from '../live/live-document';
import { DOCUMENT_HANDLERS } from './document';
import type { FeatureHandlers } from './handler';
import { INDEX_HANDLERS } from './index-entries';
import { OUTLINE_HANDLERS } from './outline';
import { PREVIEW_HANDLERS } from './preview';
import { REVIEW_HANDLERS } from './review';
import { SEARCH_HANDLERS } from './search';
import { SITE_HANDLERS } from './site';
import { SPELLING_HANDLERS } from './spelling';
import { TRANSLATION_HANDLERS } from './translation';
import { WRITING_HANDLERS } from './writing';

/** Every feature that is a function of the compiled document. The type checker asks for any that is missing. */
export const FEATURES: FeatureHandlers = {
  ...DOCUMENT_HANDLERS,
  ...INDEX_HANDLERS,
  ...OUTLINE_HANDLERS,
  ...PREVIEW_HANDLERS,
  ...REVIEW_HANDLERS,
  ...SEARCH_HANDLERS,
  ...SITE_HANDLERS,
  ...SPELLING_HANDLERS,
  ...TRANSLATION_HANDLERS,
  ...WRITING_HANDLERS,
};

/** Answers a request about the document as it now stands, on the caller's own thread. */
export async function answer<Name extends CompiledChannel>(
  live: LiveDocument,
  name: Name,
  request: Request<Name>,
): Promise<Response<Name>> {
  return await FEATURES[name](request as never, live.compiled());
}
