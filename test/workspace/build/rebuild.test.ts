import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from '../../../main/compiler/formats/registry';
import { BuildCache } from '../../../main/workspace/build/build-cache';
import { buildDocument } from '../../../main/workspace/build/build-document';
import { readInputs } from '../../../main/workspace/build/read-inputs';
import { testHost } from '../../support/compile';

const LONG = 'Warm the pot, and pour the water on the leaves. '.repeat(60);
/** Each file is a list of paragraphs. */
const START = [
  ['\\title Tea', '\\define{pot} \\e{teapot}', '\\listof{tables}', '\\C{a} The \\pot', 'See \\k{b}, \\k{t}.'],
  ['\\C{b} Pouring', 'A \\pot of \\i{water}.\\footnote{Hot.}', '\\n{one} One', '\\H{c} Cups', LONG],
  ['\\A{d} Notes', 'Step \\k{one} of \\R{c}{cups}.', '\\table{\n\\tr a \\| b\n}\n\n\\caption{t} Times'],
];
/**
 * Most of these reach beyond their own chapter: to numbers, pages, the index, or the whole design. An @ stands for a
 * new keyword.
 */
const PARAGRAPHS = [
  'More \\i{tea}, as in \\k{d}.',
  LONG.repeat(2),
  '\\C{@} Another chapter',
  '\\H{@} Another section',
  'Milk.\\footnote{Cold \\c{milk}.}',
  '\\n Another step',
  '\\c boil --now',
  'Caf\\u00e9 \\i{water}',
  '\\cfg{chapter}{Part}',
  '\\cfg{language}{de}',
  '\\cfg{paper-base-font-size}{14}',
  '\\if{pdf}{Only on paper.}',
];

/** Adds a paragraph to a file, or takes out the one that was added last. */
const edit = fc.option(
  fc.record({ file: fc.nat(START.length - 1), at: fc.nat(9), paragraph: fc.constantFrom(...PARAGRAPHS) }),
  { freq: 4 },
);

async function buildAll(files: string[][], theme: string, cache: BuildCache) {
  const names = files.map((_, at) => `${at}.but`);
  const supply = (name: string) => Buffer.from(`${files[names.indexOf(name)]!.join('\n\n')}\n`);
  const { outputs, diagnostics } = await buildDocument({
    inputs: readInputs(names, { folder: '.', supply }),
    targets: FORMATS.map((format) => ({ format, folder: `/${format}` })),
    overrides: [['theme', theme]],
    host: testHost(),
    cache,
  });
  return {
    formats: [...new Set(outputs.map(({ target }) => target.format))],
    digests: outputs.map(({ path, bytes }) => `${path} ${createHash('sha256').update(bytes).digest('hex')}`),
    problems: diagnostics.map(({ message, span }) => [message, span?.file.name, span?.start]),
  };
}

test.each(['classic', 'modern', 'book'])(
  'after any edits, a rebuild in the %s theme has the bytes of a fresh build, in every format',
  async (theme) => {
    const property = fc.asyncProperty(fc.array(edit, { minLength: 5, maxLength: 5 }), async (edits) => {
      const cache = new BuildCache();
      const versions = [START];
      await buildAll(START, theme, cache);
      for (const change of edits) {
        if (change) {
          const next = structuredClone(versions.at(-1)!);
          const paragraphs = next[change.file]!;
          // The first file starts with the preamble, where a section cannot go.
          const first = paragraphs.findIndex((text) => /^\\[AC]/.test(text)) + 1;
          paragraphs.splice(
            first + (change.at % (paragraphs.length - first + 1)),
            0,
            change.paragraph.replace('@', `k${versions.length}`),
          );
          versions.push(next);
        } else if (versions.length > 1) versions.pop();
        const rebuilt = await buildAll(versions.at(-1)!, theme, cache);
        expect(rebuilt.formats).toEqual(FORMATS);
        expect(rebuilt).toEqual(await buildAll(versions.at(-1)!, theme, new BuildCache()));
      }
    });
    await fc.assert(property, { seed: theme.length, numRuns: 1, endOnFailure: true });
  },
);
