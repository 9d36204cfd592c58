import { touches } from '../../language/places';
import { proseToCheck } from '../../language/spelling/prose';
import { variantsOf } from '../../language/variants';
import { findPlace } from './crossing';
import type { FeatureHandlers } from './handler';

export const SPELLING_HANDLERS: FeatureHandlers<'spelling'> = {
  'spelling:words': (at, { document, plan }) => {
    // Text that this edition hides is checked too.
    const hasHidden =
      findPlace(document, at)?.parsed.hiddenText.some((hidden) => touches(hidden, at)) ?? true;
    const all = (hasHidden ? variantsOf(document) : [document]).map((variant) =>
      proseToCheck(variant, findPlace(variant, at)?.span, plan.words),
    );
    const words = new Map(all.flatMap((each) => each.words).map((word) => [word.start, word]));
    return { language: all[0]?.language ?? '', words: [...words.values()].sort((a, b) => a.start - b.start) };
  },
};
