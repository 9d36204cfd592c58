// The order of a manual's files, where a list or a build script in the folder states it.
import { posix } from 'node:path';
import type { Facts } from './facts';
import { withoutEnding } from './order';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

const withoutComments = (text: string): string => text.replace(/^\s*#.*/gm, '');
const stem = (path: string): string => withoutEnding(path.replace(/^.*[\\/]/, ''));

/** The files of a list that has one name a line, and little else. A name may be that of a generated file. */
export function listedFiles(files: readonly Facts[], { name, text }: TextFile): Facts[] | undefined {
  const lines = withoutComments(text).match(/\S(.*\S)?/g) ?? [];
  const byPath = new Map(files.map((file) => [withoutEnding(file.name), file]));
  const listed = lines.flatMap(
    (line) => byPath.get(posix.join(posix.dirname(name), withoutEnding(line))) ?? [],
  );
  return listed.length * 3 > lines.length * 2 ? [...new Set(listed)] : undefined;
}

/** Each command of a script. All that is assigned or appended to one variable counts as one. */
function statementsOf(script: string): string[] {
  const joined = script
    .replace(/[\\^]\r?\n/g, ' ')
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, (list) => list.replace(/\s+/g, ' '));
  const statements = new Map<string | number, string>();
  for (const [at, line] of joined.split('\n').entries()) {
    const [, cmake, make] = /^\s*(?:(?:set ?\( ?|list ?\( ?APPEND )(\w+)|(\w+)\s*[:+?]?=)/i.exec(line) ?? [];
    const key = cmake ?? make ?? at;
    statements.set(key, `${statements.get(key) ?? ''} ${line}`);
  }
  return [...statements.values()];
}

/** The files that a makefile or script names, with or without `.but` and in its order, if those are most of them. */
export function scriptedFiles(files: readonly Facts[], { text }: TextFile): Facts[] | undefined {
  const byStem = new Map(files.map((file) => [stem(file.name), file]));
  const namedIn = (part: string): Facts[] => [
    ...new Set(part.match(/[\p{L}\p{N}_./\\-]+/gu)?.flatMap((word) => byStem.get(stem(word)) ?? [])),
  ];
  const script = withoutComments(text);
  // A rule that generates one file may come before the list of them all.
  const [longest = []] = statementsOf(script)
    .map(namedIn)
    .sort((a, b) => b.length - a.length);
  return [longest, namedIn(script)].find((named) => named.length * 2 > files.length);
}

/** The named files, with each of the others after the file that it follows in `guessed`. */
export function withUnnamed(named: readonly Facts[], guessed: readonly Facts[]): Facts[] {
  const ordered = [...named];
  guessed.forEach((file, index) => {
    const previous = guessed[index - 1];
    if (!ordered.includes(file)) ordered.splice(previous ? ordered.indexOf(previous) + 1 : 0, 0, file);
  });
  return ordered;
}
