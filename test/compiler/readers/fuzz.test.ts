import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ImportError } from '../../../main/compiler/readers/reader';
import { imported } from './imported';

const TEXT = ['word', ' ', '\n', '\n\n', '\\', '{', '}', '"', "'", '1', '\t', 'é', '\0', '𝄞', '-', '%'];
const TAGS =
  `a b code pre p div h1 h3 ul ol li dl dt dd table tr td th caption figure figcaption blockquote br hr img sup kbd
  details summary nav svg math iframe template select`.split(/\s+/);
const ATTRIBUTES = [
  '',
  ' id=x',
  ' href=#x',
  ' href=#x class=footnote-ref',
  ' href="//a b{"',
  ' class=note',
  ' colspan=999 rowspan=3',
  ' start=-1',
  ' src=x alt=y',
  ' id=toString',
];
const HTML = TAGS.flatMap((tag) => [
  `</${tag}>`,
  `</${tag}>`,
  ...ATTRIBUTES.map((attributes) => `<${tag}${attributes}>`),
]);
const MARKDOWN = [
  '# ',
  '### ',
  '- ',
  '1. ',
  '7. ',
  '> ',
  '    ',
  '```',
  '*',
  '**',
  '`',
  '[',
  '](#x)',
  '](',
  ')',
  '![',
  '[^1]',
  '[^1]: ',
  '|',
  '\n-|-\n',
  '---\n',
  'a: b',
  '!!! note\n    ',
  '> [!TIP]\n',
  '\n: ',
  '{#x}',
  '~~',
  '<b>',
  '<table>',
  '<!--',
];
const REQUESTS =
  'SH SS TP IP PP RS RE B BI nf fi UR UE URL TS TE T& de . ds if ie el nr tr sp br ft als rn ig shift return X SY EX'.split(
    ' ',
  );
const ROFF = [
  ...REQUESTS.flatMap((name) => [`\n.${name} `, `\n.${name}\n`]),
  'X',
  'n ',
  '\\fB',
  '\\f(',
  '\\*X',
  '\\n[',
  ']',
  '\\$1',
  '\\{',
  '\\}',
  '\\c',
  '\\(bu',
  "\\h'",
  '\\[uD800]',
  "\\o'",
  'l s ^.',
  ';',
  'T{',
  'T}',
  '_',
  '(',
];

test.each([
  ['a.md', '', MARKDOWN],
  ['a.html', '', HTML],
  ['a.1', '.TH A 1\n', ROFF],
])(
  'any %s gives a project that compiles, or a clear error',
  async (name, start, pieces) => {
    const piece = fc.oneof(fc.constantFrom(...TEXT), fc.constantFrom(...pieces));
    const property = fc.asyncProperty(
      fc.array(piece, { minLength: 1, maxLength: 80, size: 'max' }),
      async (parts) => {
        await imported({ [name]: start + parts.join('') }).catch((error) =>
          expect(error, error.message).toBeInstanceOf(ImportError),
        );
      },
    );
    await fc.assert(property, { seed: 22, numRuns: Number(process.env.PLAICE_RUNS ?? 200) });
  },
  300_000,
);
