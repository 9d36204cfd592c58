import type { CodeColours } from '../../code/colours';
import type { CodeRole } from '../../code/roles';
import type { Picture, Target } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { IndexTerm, Link } from '../../syntax/inline';

/** Something that a link can point to. */
export type Anchored = Target['node'] | IndexTerm;

/** How a footnote and its mark are written: as links both ways, as a book's notes, or with no links. */
export type NoteMarkup = 'web' | 'epub' | 'unlinked';

/** What differs between the site, the EPUB and the preview. Names and addresses are returned unescaped. */
export interface BodyOptions {
  readonly notes: NoteMarkup;
  readonly colours: CodeColours;
  /** For a page whose style sheet lacks `codeRules`: the attributes of a coloured word, with a leading space. */
  readonly roleAttributes?: (role: CodeRole) => string;
  /** The `id` of a node on its page. A list item is asked about only if it has a keyword. */
  idOf(node: Anchored): string | undefined;
  /** The address of what a keyword names. */
  targetHref(target: Target): string;
  /** The address for a `\W` or `\L`. Without one, its text is not a link. */
  linkHref(link: Link): string | undefined;
  /** The attribute that tells an `img` element where its picture is. */
  pictureSource(picture: Picture): readonly [attribute: string, value: string];
  /** Extra attributes for each block, item and row, as markup with a leading space. */
  attributesOf?(source: Span): string;
}
