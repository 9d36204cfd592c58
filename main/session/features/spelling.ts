import { proseToCheck } from '../../language/spelling/prose';
import { variantsOf } from '../../language/variants';
import { findPlace } from './crossing';
import type { FeatureHandlers } from './handler';

export const SPELLING_HANDLERS: FeatureHandlers<'spelling'> = {
  'spelling:words': (at, { document, plan }) => {
    // Text that this edition hides is checked too.
    const all = variantsOf(document).map((variant) => proseToCheck(variant, findPlace(variant, at)?.span, plan.words));
    const words = new Map(all.flatMap((each) => each.words).map((word) => [word.start, word]));
    return { language: all[0]?.language ?? '', words: [...words.values()].sort((a, b) => a.start - b.start) };
  },
};
