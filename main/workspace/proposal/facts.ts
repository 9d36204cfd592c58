import { Compiler } from '../../compiler/compile';
import { plainText } from '../../compiler/document/plain-text';
import type { Host } from '../../compiler/host';
import type { DecodedSource } from '../../compiler/syntax/decode';
import type { SectionType } from '../../compiler/syntax/paragraph';

/** What a file, read alone, says of its place in a document. */
export interface Facts {
  readonly name: string;
  readonly title: string | undefined;
  /** The name and section that `\cfg{man-identity}` gives. */
  readonly manPage: readonly string[] | undefined;
  /** Whether it has `man-` directives and no others. */
  readonly setsUpMan: boolean;
  readonly firstHeading: SectionType | undefined;
  readonly definesMacros: boolean;
  /** Whether it has index or bibliography entries. */
  readonly hasBackMatter: boolean;
}

export function factsOf(source: DecodedSource, host: Host): Facts {
  const { document } = new Compiler().compile({ sources: [source], host });
  const paragraphs = document.files.flatMap((file) => file.paragraphs);
  const keys = document.settings.all.map(({ key }) => key).filter((key) => key !== 'input-charset');
  const [title] = document.titles;
  return {
    name: source.file.name,
    title: title && plainText(title.inlines, document),
    manPage: document.settings.lastUse('man-identity')?.values.slice(0, 2),
    setsUpMan: keys.length > 0 && keys.every((key) => key.startsWith('man-')),
    firstHeading: paragraphs.find((paragraph) => paragraph.kind === 'heading')?.type,
    definesMacros: document.macros.size > 0,
    hasBackMatter: paragraphs.some(({ kind }) => kind === 'indexMerge' || kind === 'bibliographyItem'),
  };
}
