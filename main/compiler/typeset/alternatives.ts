import type { Settings } from '../config/settings';
import type { DirectiveKey } from '../config/table';

export type CanShow = (text: string) => boolean;
export type Pair = readonly [open: string, close: string];

export const showsEverything: CanShow = () => true;

/** The first value that the output can show, or else the last. As in Halibut, an empty value ends the list. */
export function chooseValue(values: readonly string[], canShow: CanShow): string {
  return values.find((value, at) => canShow(value) || !values[at + 1]) ?? '';
}

/** The same, for values that come in opening and closing pairs. */
export function choosePair(values: readonly string[], canShow: CanShow): Pair {
  for (let at = 0; ; at += 2) {
    const [open = '', close = '', nextOpen, nextClose] = values.slice(at, at + 4);
    if (!nextOpen || !nextClose || (canShow(open) && canShow(close))) return [open, close];
  }
}

/** A format's quotes: those of its own directive, or else of `\cfg{quotes}`, or else its default. */
export function chooseQuotes(settings: Settings, key: DirectiveKey, canShow: CanShow): Pair {
  const use = [...settings.uses('quotes'), ...settings.uses(key)]
    .filter(({ values: [open, close] }) => open && close)
    .at(-1);
  return choosePair(use?.values ?? settings.defaultOf(key) ?? [], canShow);
}
