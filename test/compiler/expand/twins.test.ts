// A document with conditions and includes must give the same outputs as its twin written out in full.
import { expect, test } from 'vitest';
import { FORMATS, type Format } from '../../../main/compiler/formats/registry';
import { places, render } from '../../support/compile';
import { generateTwins } from '../../support/generator/twins';

const SEEDS = Number(process.env.PLAICE_SEEDS ?? 6);

test.each(FORMATS)('in %s', async (format: Format) => {
  const first = FORMATS.indexOf(format) * SEEDS;
  for (let seed = first; seed < first + SEEDS; seed++) {
    const { source, included, flags, twin } = generateTwins(seed, format);
    const ours = await render(format, source, { files: included, flags });
    const plain = await render(format, twin);
    const errors = ours.diagnostics.filter(({ severity }) => severity === 'error');
    expect(places(errors), `seed ${seed}`).toEqual([]);
    const asText = ({ files }) =>
      Object.entries(files).map(([name, bytes]) => [name, bytes.toString('latin1')]);
    expect(asText(ours), `seed ${seed}`).toEqual(asText(plain));
  }
});
