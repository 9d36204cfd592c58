import { withoutNumber } from './print/fit-inlines';
import { type Block, type Heading, wordsOf } from './tree';

const NUMBER =
  /^(?:(?:Chapter|Section|Appendix) )?((?:\d{1,3}|[A-Z](?=\.)|(?<=Appendix )[A-Z])(?:\.\d{1,3})*)[.:]? /;

const numberOf = ({ inlines }: Heading): string[] | undefined =>
  NUMBER.exec(wordsOf(inlines))?.[1]?.split('.');

/** Whether a number is the first of its level, or one more than the number at that level before it. */
function follows(before: readonly string[], number: readonly string[]): boolean {
  const last = number.at(-1) ?? '';
  const previous = before[number.length - 1] ?? '';
  const isNext = Number(last) === Number(previous) + 1 || last.charCodeAt(0) === previous.charCodeAt(0) + 1;
  return (
    (isNext || last === '1' || last === 'A') &&
    number.slice(0, -1).every((part, at) => part === (before[at] ?? part))
  );
}

/**
 * Takes typed numbers off fitted headings, since Plaice numbers them itself. They must count up as those of sections
 * do, so that versions in a change log, years and error codes stay.
 */
export function withoutHeadingNumbers(blocks: readonly Block[]): readonly Block[] {
  const numbers = blocks
    .flatMap((block) => (block.kind === 'heading' ? [numberOf(block)] : []))
    .filter((number) => number !== undefined);
  const inStep = numbers.filter((number, at) => follows(numbers[at - 1] ?? [], number)).length;
  if (numbers.length < 2 || inStep < numbers.length * 0.8) return blocks;
  return blocks.map((block) => {
    if (block.kind !== 'heading') return block;
    const isAppendix = block.isAppendix === true || /^[A-Z]$/.test(numberOf(block)?.join('.') ?? '');
    return { ...block, isAppendix, inlines: withoutNumber(block.inlines, NUMBER) };
  });
}
