import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** A relative path as the disk spells it, if it names a file there but for case and backslashes. */
export function respell(path: string, folder: string): string | undefined {
  const parts: string[] = [];
  for (const typed of path.split(/[\\/]/)) {
    const found = typed === '.' || typed === '..' ? typed : entryLike(typed, join(folder, ...parts));
    if (found === undefined) return undefined;
    parts.push(found);
  }
  return parts.join('/');
}

function entryLike(name: string, folder: string): string | undefined {
  const fold = (text: string): string => text.normalize().toLowerCase();
  try {
    const names = readdirSync(folder).sort();
    return names.includes(name) ? name : names.find((each) => fold(each) === fold(name));
  } catch {
    return undefined;
  }
}
