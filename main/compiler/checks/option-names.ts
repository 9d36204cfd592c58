// How options are spelt, in a program's help and in a manual alike.

/** One spelling of an option, at its offset in the text that was searched. */
export interface Spelling {
  readonly text: string;
  readonly at: number;
  /** What it is compared by. `--[no-]colour` has two keys. */
  readonly keys: readonly string[];
}

const NAME = String.raw`--?(?:\[no-?\])?(?:[\p{L}\p{N}](?:[\p{L}\p{N}_]|[-.](?=[\p{L}\p{N}]))*|[?#@])`;
const ANYWHERE = new RegExp(String.raw`(?<![\p{L}\p{N}_-])${NAME}`, 'gu');
/** What stands between two options that are listed together: perhaps a value, then a separator. */
const JOINER = /^(?:(?:[=[<]\S*| [^\s,]+(?: [^\s,]+)??)??(?:, *| +(?:or|and) +| *[|/] *)| +)$/;
const LONGEST_JOINER = 60;

/** Many programs take one hyphen or two before a long name. In `-Dname` and `-oFILE`, the rest is a value. */
function keysOf(text: string): string[] {
  if (/^-(?:[A-Z][a-z]|[a-z][A-Z]+$)/.test(text)) return [text.charAt(1)];
  const name = text.replace(/^--?/, '');
  return name.startsWith('[') ? [name.replace(/^\[.*\]/, ''), name.replace(/[[\]]/g, '')] : [name];
}

export function isShort({ keys }: Spelling): boolean {
  return keys[0]?.length === 1;
}

export function spellingsIn(text: string): Spelling[] {
  // A typesetter's hyphens and minus signs are as long as the plain one, so offsets hold.
  const plain = text.replace(/[\u2010\u2011\u2212]/g, '-');
  return Array.from(plain.matchAll(ANYWHERE), ({ 0: found, index }) => ({
    text: found,
    at: index,
    keys: keysOf(found),
  }));
}

/**
 * The options that a line starts with, each as its spellings. `-f FILE, --file FILE` is one option, and `-X -x` and
 * `--fast and --slow` are two.
 */
export function leadingOptions(line: string): Spelling[][] {
  const options: Spelling[][] = [];
  let previous: Spelling | undefined;
  for (const spelling of spellingsIn(line)) {
    const between = line.slice(previous ? previous.at + previous.text.length : 0, spelling.at);
    if (previous ? between.length > LONGEST_JOINER || !JOINER.test(between) : between.trim() !== '') break;
    const isAlias =
      previous &&
      !/ and /.test(between) &&
      (between.trim() !== '' || isShort(previous) !== isShort(spelling));
    if (isAlias) options.at(-1)?.push(spelling);
    else options.push([spelling]);
    previous = spelling;
  }
  return options;
}
