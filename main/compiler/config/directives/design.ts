import { choice, type DirectiveTable, filename, text, type ValueType } from '../definition';

export const THEMES = ['classic', 'modern', 'book'] as const;

export type Theme = (typeof THEMES)[number];

/** A colour as `#rrggbb`, in lower case. */
export type Colour = `#${string}`;

function readColour([value = '']: readonly string[]): Colour | undefined {
  const [, digits] = /^#([\da-f]{3}|[\da-f]{6})$/.exec(value.trim().toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

const colour: ValueType<Colour> = {
  kind: 'text',
  expected: 'a colour such as #7a3e9d',
  accepts: (values) => readColour(values) !== undefined,
  read: readColour,
};

export const DESIGN_DIRECTIVES = {
  theme: {
    type: choice(THEMES),
    mustBeValid: true,
    default: ['classic'],
    extension: true,
    description: 'The look of PDF, PostScript, the site, EPUB and CHM: classic, modern or book.',
  },
  logo: {
    type: filename,
    extension: true,
    description: "A picture for the cover and the site's icon. Its path is relative to this source file.",
  },
  accent: {
    type: colour,
    mustBeValid: true,
    extension: true,
    description:
      'The colour of headings, links and rules, as # and six hexadecimal digits. It is shaded where text needs more contrast.',
  },
  subtitle: { type: text, extension: true, description: 'A line under the title.' },
  author: {
    type: text,
    scope: 'each',
    extension: true,
    description: "An author, named on the cover and in the file's properties. Use it once for each.",
  },
  footer: { type: text, extension: true, description: 'A line at the foot of every page.' },
} as const satisfies DirectiveTable;
