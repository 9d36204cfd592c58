import { CODE_BITS, type Run } from './runs';

const OPTION = /((?<![^\s[(|])-[^ ]*)/;

/** For `\cfg{keep-options-whole}`: makes each word of code that starts with a hyphen an unbreakable run. */
export function keepOptionsWhole<R extends Run>(runs: readonly R[]): R[] {
  return runs.flatMap((run): R | R[] => {
    if (run.kind !== 'text' || !run.breakable || !(run.style & CODE_BITS)) return run;
    // The options are the odd-numbered pieces.
    return run.text
      .split(OPTION)
      .flatMap((text, at) => (text ? { ...run, text, breakable: at % 2 === 0 } : []));
  });
}
