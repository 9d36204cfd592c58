import type { Reply } from './contract';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What a handler throws reaches the user as a message, so it should be a sentence. */
export async function replyFrom(handler: () => unknown): Promise<Reply> {
  try {
    return { value: await handler() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
