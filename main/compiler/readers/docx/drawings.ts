import { posix } from 'node:path';
import { type Inline, loss, type Origin, text } from '../tree';
import type { Part, WordPackage } from './package';
import { type Element, findAll, integerOf, plainTextOf } from './xml';

const EMUS_PER_POINT = 12_700;

/** The pictures of a DrawingML or VML shape, but for those in its text boxes. */
export function readDrawing(shape: Element, part: Part, file: WordPackage, origin: Origin): Inline[] {
  const find = (...names: string[]): Element[] =>
    findAll(shape, 'txbxContent', ...names).filter(({ name }) => name !== 'txbxContent');
  const { descr, alt, title } = find('docPr', 'shape')[0]?.attributes ?? {};
  const description = descr || alt || title || '';
  const pictures = find('blip', 'imagedata');
  const across = pictures.length === 1 ? integerOf(find('extent')[0]?.attributes.cx) : undefined;
  const points = Math.round((across ?? 0) / EMUS_PER_POINT);
  const described = (message: string): Inline[] => [loss(origin, message), text(description)];

  if (pictures.length === 0) {
    if (findAll(shape, 'txbxContent').length > 0) return [];
    const words = find('chart', 'relIds').map(({ attributes: { id, dm } }) =>
      wordsOfPart(file.target(part, dm ?? id)),
    );
    const drawn = [
      plainTextOf(shape),
      ...find('textpath').map(({ attributes }) => attributes.string),
      ...words,
    ];
    return [
      ...described('a shape, chart or embedded object is only its words'),
      text(` ${drawn.join(' ')} `),
    ];
  }
  return pictures.flatMap(({ attributes: { embed, link, id } }): Inline[] => {
    const { target = '', isExternal = false } = part.relationships.get(embed ?? link ?? id) ?? {};
    const bytes = isExternal ? undefined : file.picture(target);
    if (!target) return described('an embedded object is only its description');
    if (!bytes) return described(`the picture "${target}" is only its description: it is not in the file`);
    const width = points > 0 ? `${points}pt` : undefined;
    return [{ kind: 'image', name: posix.basename(target), bytes, description, width, origin }];
  });
}

/** The labels and values of a chart or a diagram. */
function wordsOfPart(root: Element | undefined): string {
  return findAll(root, 't', 'v')
    .map((each) => each.text)
    .join(' ');
}
