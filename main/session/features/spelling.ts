import { proseToCheck } from '../../language/spelling/prose';
import { findPlace } from './crossing';
import type { FeatureHandlers } from './handler';

export const SPELLING_HANDLERS: FeatureHandlers<'spelling'> = {
  'spelling:words': (at, { document, plan }) =>
    proseToCheck(document, findPlace(document, at)?.span, plan.words),
};
