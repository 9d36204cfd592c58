import { fileName } from '../../../shared/text';
import type { Client } from './client';

const MOST_LISTED = 20;

export async function confirm(
  client: Client,
  message: string,
  detail: string,
  yes: string,
): Promise<boolean> {
  return (await client.dialogs.ask({ message, detail, answers: [yes] })) === yes;
}

/** Asks for permission to use files outside the project. It lists every path, a screenful at a time. */
export async function askAboutOutside<Answer extends string>(
  client: Client,
  message: string,
  paths: readonly string[],
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  const detail = `${paths.slice(0, MOST_LISTED).join('\n')}\n\nAllow it only if you trust the project.`;
  const answer = await client.dialogs.ask({ message, detail, answers });
  return answer && paths.length > MOST_LISTED
    ? askAboutOutside(client, message, paths.slice(MOST_LISTED), answers)
    : answer;
}

/** A file is open in one window at a time, so that two copies of it can never diverge. */
export function refuseIfOpenElsewhere(client: Client, path: string): void {
  if (client.isOpenElsewhere(path))
    throw new Error(`${fileName(path)} is open in another window. Edit it there, or close it there first.`);
}
