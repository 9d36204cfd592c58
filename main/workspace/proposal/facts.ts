import { Compiler } from '../../compiler/compile';
import { plainText } from '../../compiler/document/plain-text';
import { findAll } from '../../compiler/document/walk';
import type { Host } from '../../compiler/host';
import type { DecodedSource } from '../../compiler/syntax/decode';
import type { Heading } from '../../compiler/syntax/paragraph';

/** What a file says of its place in a document, when it is read with nothing but the files that it includes. */
export interface Facts {
  readonly name: string;
  readonly title: string | undefined;
  /** The name and section that `\cfg{man-identity}` gives, unless it has a book's title and chapters. */
  readonly manPage: readonly string[] | undefined;
  /** Whether it has `man-` directives and no others. */
  readonly setsUpMan: boolean;
  readonly firstHeading: (Pick<Heading, 'type' | 'depth'> & { readonly text: string }) | undefined;
  /** How many paragraphs a reader would see, headings included. */
  readonly length: number;
  readonly macros: readonly string[];
  /** The macros that it uses and does not define. */
  readonly neededMacros: readonly string[];
  readonly keywords: readonly string[];
  /** The keyword of each reference, in reading order. */
  readonly references: readonly string[];
  readonly includes: readonly string[];
  /** Whether it has index or bibliography entries. */
  readonly hasBackMatter: boolean;
}

export function factsOf(source: DecodedSource, host: Host): Facts {
  const { document, diagnostics } = new Compiler().compile({ sources: [source], host });
  const paragraphs = document.files.flatMap((file) => file.paragraphs);
  const keys = document.settings.all.map(({ key }) => key).filter((key) => key !== 'input-charset');
  const headings = paragraphs.filter((paragraph) => paragraph.kind === 'heading');
  const [title] = document.titles;
  const [first] = headings;
  const isBook = title !== undefined && first?.type === 'chapter';
  return {
    name: source.file.name,
    title: title && plainText(title.inlines, document),
    manPage: isBook ? undefined : document.settings.lastUse('man-identity')?.values.slice(0, 2),
    setsUpMan: keys.length > 0 && keys.every((key) => key.startsWith('man-')),
    firstHeading: first && { type: first.type, depth: first.depth, text: plainText(first.inlines, document) },
    length: paragraphs.filter(({ kind }) => kind !== 'directive' && kind !== 'macroDefinition').length,
    macros: [...document.macros.keys()],
    neededMacros: diagnostics.flatMap(({ code, span }) =>
      code === 'unknown-command' && span ? span.file.text.slice(span.start + 1, span.end) : [],
    ),
    keywords: headings.flatMap(({ keyword }) => keyword?.text ?? []),
    references: findAll('reference', paragraphs).map(({ keyword }) => keyword.text),
    includes: [...document.inclusions.keys()].map(({ name }) => name.replaceAll('\\', '/')),
    hasBackMatter: paragraphs.some(({ kind }) => kind === 'indexMerge' || kind === 'bibliographyItem'),
  };
}
