// A section's keyword is its address in the site, so a rename can leave a `\cfg{site-redirect}` behind.
import type { Document } from '../compiler/document/model';
import type { Heading } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { typedParagraphs } from './conditionals';
import { distinct, type Edit, insert, trimmed } from './edits';
import { removals } from './index-lines';
import { comesFromMacro, holds } from './places';

const KEY = 'site-redirect';

/** The typed headings that have a keyword. There may be one for each edition. */
export function headingsWith(files: readonly ParsedFile[], keyword: string): Heading[] {
  return distinct(
    files.flatMap((parsed) =>
      typedParagraphs(parsed).filter(
        (each): each is Heading =>
          each.kind === 'heading' && each.keyword?.text === keyword && !comesFromMacro(parsed, each),
      ),
    ),
  );
}

/** Whether there are signs that others may have links to the site. */
export function isPublished({ settings }: Document): boolean {
  return settings.all.some(({ key }) => key === KEY || key === 'site-base-url');
}

/** The edits of a rename, less any redirect from the new name, which it makes needless, and perhaps with a new one. */
export function withRedirects(
  files: readonly ParsedFile[],
  edits: readonly Edit[],
  oldName: string,
  name: string,
  addsOne: boolean,
): Edit[] {
  const needless = files
    .flatMap(typedParagraphs)
    .filter((each) => each.kind === 'directive' && each.key.text === KEY && each.values[0]?.text === name);
  // Under its heading, it is hidden whenever the section is.
  const added = (addsOne ? headingsWith(files, oldName) : []).map((heading) =>
    insert(heading.file, trimmed(heading).end, `\n\n\\cfg{${KEY}}{${oldName}}{${name}}`),
  );
  const kept = edits.filter((edit) => !needless.some((line) => holds(line, edit)));
  return [...kept, ...added, ...removals(needless)];
}
