// Fields, as part 1 of ECMA-376 describes them in 17.16: an instruction, and the text that it last gave.
import { address, type Inline, loss, type Origin, text, wordsOf } from '../tree';

export interface Instruction {
  /** In capitals. */
  readonly name: string;
  readonly argument: string;
  /** By letter, each with the word after it. */
  readonly switches: ReadonlyMap<string, string>;
}

const LABEL_WORD = /\b(chapter|section|appendix|figure|table|listing)\s$/i;

export function parseInstruction(instruction: string): Instruction {
  const [name = '', ...words] = instruction.match(/"(?:\\.|[^"\\])*"?|[^\s"]+/gs) ?? [];
  const valueOf = (word = ''): string => (word.startsWith('\\') ? '' : word.replace(/^"|(?<!\\)"$/g, ''));
  const switches = new Map(
    words.flatMap((word, at) =>
      word.startsWith('\\') ? [[word.slice(1), valueOf(words[at + 1])] as const] : [],
    ),
  );
  return { name: name.toUpperCase(), argument: valueOf(words[0]), switches };
}

const unescaped = (typed: string): string => typed.replace(/\\(.)/gs, '$1');

/** A link to an address, to a bookmark within it, or to a bookmark of this file. */
export function linkTo(url: string, bookmark: string, children: Inline[], origin: Origin): Inline[] {
  if (url) return [{ kind: 'link', url: bookmark ? `${url}#${bookmark}` : url, children, origin }];
  return bookmark
    ? [{ kind: 'reference', address: address(origin.file, bookmark), children, origin }]
    : children;
}

export function indexEntry({ argument, switches }: Instruction, origin: Origin): Inline[] {
  const levels = argument.match(/(?:\\.|[^\\:])+/gs) ?? [];
  // What follows a semicolon says how the entry is sorted.
  const term = levels
    .map((level) => unescaped(level.replace(/(?<!\\);.*/s, '')).trim())
    .filter(Boolean)
    .join(', ');
  const pointer = switches.get('t');
  if (!pointer) return [{ kind: 'indexTerm', term }];
  return [loss(origin, `the index entry "${term}, ${unescaped(pointer)}" is left out; add it with \\see`)];
}

/** What stands for a field that shows `result`. A word such as "Figure" at the end of `before` may move into it. */
export function fieldAsInlines(
  field: Instruction,
  result: Inline[],
  before: Inline[],
  origin: Origin,
): Inline[] {
  const { name, argument, switches } = field;
  if (name === 'HYPERLINK') return linkTo(unescaped(argument), switches.get('l') ?? '', result, origin);
  if (name === 'PAGEREF' && result.length > 0) {
    const note = loss(origin, 'a page number is a reference to the number that the page had in Word');
    return [note, ...linkTo('', argument, result, origin)];
  }
  if (name !== 'REF') return result;
  const number = wordsOf(result).replace(/[\u200e\u200f]|\.$/g, '');
  const last = before.at(-1);
  const word = last?.kind === 'text' ? LABEL_WORD.exec(last.text.slice(-12))?.[1] : undefined;
  if (last?.kind !== 'text' || !word || !/^[A-Z\d][\d.-]*$/.test(number))
    return linkTo('', argument, result, origin);
  before[before.length - 1] = text(last.text.slice(0, -word.length - 1));
  return linkTo('', argument, [text(`${word} ${number}`)], origin);
}
