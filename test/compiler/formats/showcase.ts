import { join } from 'node:path';
import type { Format } from '../../../main/compiler/formats/registry';
import { render } from '../../support/compile';
import { NAMED_FILES } from '../../support/generator/additions';
import { filesIn } from '../../support/scratch';

const files = filesIn(join(__dirname, '../../cases/showcase'));

/** Writes a manual that has a design, footnotes, captions and the rest, with `more` source after it. */
export function renderShowcase(format: Format, more = '') {
  return render(
    format,
    { 'showcase.but': files['showcase.but'], 'more.but': more },
    { files: { ...NAMED_FILES, ...files } },
  );
}
