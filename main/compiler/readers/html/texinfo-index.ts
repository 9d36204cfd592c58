import { attribute, descendants, type Element, hasClass, wordsIn } from './dom';

/**
 * For a page that texi2any wrote, finds the index term that an id marks. The page's own index spells it best. An id
 * has the term too, with hyphens for spaces, codes for signs and a number if it is not the first of its kind.
 */
export function texinfoIndex(root: Element): ((id: string) => string | undefined) | undefined {
  const all = descendants(root);
  const isGenerator = (meta: Element): boolean =>
    attribute(meta, 'name')?.toLowerCase() === 'generator' &&
    /makeinfo|texi2any/.test(attribute(meta, 'content') ?? '');
  if (!all.some((element) => element.tagName === 'meta' && isGenerator(element))) return undefined;
  const entries = all.filter((table) => table.tagName === 'table' && hasClass(table, /^index-|printindex$/));
  const spelt = new Map(
    entries.flatMap((table) => descendants(table)).map((link) => [attribute(link, 'href'), link]),
  );
  return (id) => {
    if (!id.startsWith('index-')) return undefined;
    const link = spelt.get(`#${id}`);
    if (link) return wordsIn(link);
    const words = id.slice('index-'.length).replace(/-\d+$/, '').replaceAll('-', ' ');
    return words.replace(/_([\da-f]{4})/g, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  };
}
