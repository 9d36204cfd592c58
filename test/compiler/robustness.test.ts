import { expect, test } from 'vitest';
import { FORMATS } from '../../main/compiler/formats/registry';
import { mutateDocument } from '../support/mutate-document';
import { findFault } from '../support/robustness';

// scripts/fuzz.mjs runs more seeds, and shrinks what they find.
const SEEDS = 25;

test.each(FORMATS)('the parser and the %s writer survive any input', async (format) => {
  const first = FORMATS.indexOf(format) * SEEDS;
  for (let seed = first; seed < first + SEEDS; seed++) {
    expect(await findFault(format, mutateDocument(seed)), `seed ${seed}`).toBeUndefined();
  }
});
