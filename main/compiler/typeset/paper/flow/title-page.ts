import { INKS } from '../model/page';
import type { BlockSetter } from './blocks';
import { type FlowContext, scaled } from './context';
import { element, Galley } from './galley';
import { addOpening } from './headings';

/** The title, whatever comes before the first heading, and the version in small print. */
export function setTitlePage(context: FlowContext, blocks: BlockSetter): Galley {
  const { document, typesetter, typefaces, dimensions, frame } = context;
  const galley = new Galley();
  const shape = { width: frame.width, align: 'left' } as const;
  if (document.titles.length > 0) {
    const typeface = typefaces.get('title', dimensions.sizes.title);
    const lines = document.titles.flatMap((title) =>
      typesetter.paragraph(title.inlines, typeface, shape, title),
    );
    addOpening(context, galley, lines, element('Title', frame.parent), document.titles[0]);
  }
  blocks.addAll(galley, document.preamble.blocks, frame);

  galley.skip(dimensions.paragraphSpace * 2);
  for (const source of document.versionIds) {
    const lines = typesetter.paragraph(
      source.inlines,
      typefaces.get('base', scaled(context.body.size, 0.75)),
      shape,
      source,
    );
    galley.addLines(lines, 0, element('P', frame.parent), { source, ink: INKS.quiet });
  }
  return galley;
}
