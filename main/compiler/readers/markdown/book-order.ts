// The tables of contents of mdBook, GitBook and MkDocs.
import { posix } from 'node:path';
import { decodeText } from '../decode-text';
import {
  attribute,
  childElements,
  descendants,
  type Element,
  isHeading,
  parseHtml,
  wordsIn,
} from '../html/dom';
import { localTarget } from '../html/page';
import { type Contents, type Entry, ImportError, type ImportHost } from '../reader';
import { toHtml } from './to-html';
import { asString, isMap, readYamlMap } from './yaml-map';

/** Each heading after the first names a part, whose pages then lie one level down. */
export function readSummary(file: string, host: ImportHost): Contents {
  const root = parseHtml(toHtml(decodeText(file, host.read(file))).html, { file });
  const entries: Entry[] = [];
  const add = (element: Element, depth: number): void => {
    const href = element.tagName === 'a' ? attribute(element, 'href') : undefined;
    const target = href ? localTarget(file, href)?.file : undefined;
    if (href === '' || target) entries.push({ file: target, title: wordsIn(element), depth });
    const children = childElements(element);
    if (element.tagName === 'li' && !hasOwnLink(element))
      entries.push({
        title: element.childNodes
          .filter((node) => !isList(node))
          .map(wordsIn)
          .join(' '),
        depth,
      });
    for (const child of children) add(child, element.tagName === 'li' && isList(child) ? depth + 1 : depth);
  };
  const blocks = childElements(root).flatMap(childElements);
  let depth = 1;
  for (const block of blocks) {
    if (block.tagName === 'hr') depth = 1;
    else if (!isHeading(block)) add(block, depth);
    else if (block !== blocks[0]) {
      entries.push({ title: wordsIn(block), depth: 1 });
      depth = 2;
    }
  }
  return { entries };
}

const isList = ({ nodeName }: { nodeName: string }): boolean => nodeName === 'ul' || nodeName === 'ol';

const hasOwnLink = (item: Element): boolean =>
  childElements(item).some(
    (child) => !isList(child) && [child, ...descendants(child)].some(({ tagName }) => tagName === 'a'),
  );

/** With no `nav`, there are no entries, and the pages of `folder` go in their usual order. */
export async function readMkdocs(file: string, host: ImportHost): Promise<Contents & { folder: string }> {
  const settings = await readYamlMap(decodeText(file, host.read(file)));
  if (!settings) throw new ImportError({ file }, 'it is not a YAML mapping', 'Check that MkDocs accepts it.');
  const folder = posix.join(posix.dirname(file), asString(settings.docs_dir) ?? 'docs');
  const entries: Entry[] = [];
  const add = (item: unknown, depth: number, title?: string): void => {
    if (typeof item === 'string') {
      const target = localTarget(`${folder}/index.md`, item)?.file;
      if (target) entries.push({ file: target, title, depth });
    } else if (Array.isArray(item)) {
      if (title) entries.push({ title, depth });
      for (const inner of item) add(inner, title ? depth + 1 : depth);
    } else if (isMap(item)) for (const [name, inner] of Object.entries(item)) add(inner, depth, name);
  };
  add(settings.nav ?? settings.pages, 1);
  return { title: asString(settings.site_name), entries, folder };
}
