import type { Contexts } from '../model/contexts';
import type { HelpModel } from '../model/model';
import { encode } from '../model/windows-1252';

const SPECIAL = /=|\\$/g;

/** The .cnt file, from which the viewer makes its Contents tab. */
export function contentsFile(model: HelpModel, contexts: Contexts): Uint8Array {
  const lines = model.title ? [`:Title ${model.title}`] : [];
  let followsBook: boolean[] = [];
  for (const { level, title, topic } of model.contents()) {
    // A page after a book of its own level would be shown inside that book, so its level is written one lower.
    const written = topic && followsBook[level] ? level - 1 : level;
    const label = title.replace(SPECIAL, (sign) => (sign === '=' ? '\\=' : '\\ '));
    lines.push(`${written} ${label}${topic ? `=${contexts.of(topic).name}` : ''}`);
    if (!topic) {
      followsBook = followsBook.slice(0, level);
      followsBook[level] = true;
    }
  }
  return encode(`${lines.join('\r\n')}\r\n`);
}
