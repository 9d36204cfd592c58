import type { IndexEntry, Section } from '../../../document/model';
import { escapeText } from '../../web/escape';
import { link, type PageContext } from './context';
import { renderInlines } from './inlines';

type NameOf = (section: Section | undefined) => string;

/** The entries of the index, without its heading. */
export function renderIndex(context: PageContext): string {
  // The index names each section many times.
  const names = new Map<Section | undefined, string>();
  const nameOf: NameOf = (section) => {
    const name = names.get(section) ?? placeName(section, context);
    names.set(section, name);
    return name;
  };
  const entries = context.document.index.entries.map((entry) => renderEntry(entry, nameOf, context));
  return `<p>\n${entries.join(`<br${context.settings.voidEnd}\n`)}</p>`;
}

function renderEntry({ display, places, see }: IndexEntry, nameOf: NameOf, context: PageContext): string {
  const { document, settings } = context;
  const links = places.map(({ term, section }) => link(context.hrefOf(term, section), nameOf(section)));
  const pointers = see.map(({ also, inlines }) => {
    const words = document.settings.get(also ? 'index-see-also' : 'index-see');
    return `<em>${escapeText(words)}</em> ${renderInlines(inlines, context, 'links')}`;
  });
  return (
    renderInlines(display, context, 'entry') +
    escapeText(settings.get('index-main-separator')) +
    [...links, ...pointers].join(escapeText(settings.get('index-multiple-separator')))
  );
}

/** What a link from the index calls a section, or the preamble. */
function placeName(section: Section | undefined, context: PageContext): string {
  if (section?.number) return renderInlines(section.label, context);
  const title = section?.title ?? context.document.titles.at(-1)?.inlines;
  return title ? renderInlines(title, context, 'links') : escapeText(context.settings.get('preamble-text'));
}
