import type { Captioned, Figure } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import { sizePicture } from '../../../pictures/size';
import { STYLE_BITS } from '../../runs';
import type { Typeface } from '../design/typefaces';
import type { Line, SizedPicture } from '../model/line';
import type { StructureElement } from '../model/page';
import { StyledText } from '../text/collect';
import { setLine } from '../text/lines';
import { type FlowContext, inset, scaled, setWords } from './context';
import { BREAK_COSTS, element, type Frame, type Galley, type Strip } from './galley';

/** The share of its height that a picture may lose to stay on a page. */
const MOST_SHRINKAGE = 0.3;
/** In ems. */
const PLACEHOLDER_PADDING = 1.5;
const CAPTION_SCALE = 0.9;

/** Adds a picture in the middle of the line, or a box with its description if it could not be read. */
export function addFigure(context: FlowContext, galley: Galley, figure: Figure, frame: Frame): void {
  const { image } = figure;
  const picture = context.document.pictures.get(image);
  if (!picture) return addPlaceholder(context, galley, figure, frame);
  const size = sizePicture(picture, image.width, { width: frame.width, height: context.tallestPicture });
  addShrinkable(galley, context.body, { picture, image, depth: 0, ...size }, figure, frame);
}

export function pictureLine(typeface: Typeface, picture: SizedPicture): Line {
  const styled = new StyledText(typeface);
  styled.addPicture(picture);
  return setLine(styled);
}

/** The strip outlives this version of the document, so it must not hold on to the context. */
function addShrinkable(
  galley: Galley,
  body: Typeface,
  full: SizedPicture,
  source: Figure,
  frame: Frame,
): void {
  function centre(strip: Strip, line: Line): Strip {
    strip.place(line, frame.x + (frame.width - line.width) / 2, line.ascent, frame.parent);
    return strip;
  }

  const line = pictureLine(body, full);
  const strip = centre(galley.add(line.height, source), line);
  const give = Math.min(full.height * MOST_SHRINKAGE, Math.max(full.height - body.size, 0));
  strip.shrinkage = {
    give,
    apply(share) {
      const height = full.height - give * share;
      const smaller = pictureLine(body, { ...full, height, width: (full.width * height) / full.height });
      return centre(strip.copy({ height: smaller.height, lines: [] }), smaller);
    },
  };
}

function addPlaceholder(context: FlowContext, galley: Galley, figure: Figure, frame: Frame): void {
  const { body, typefaces, style } = context;
  const { hairline, quiet } = style.inks;
  const padding = body.size * PLACEHOLDER_PADDING;
  const box = inset(context, frame, frame.width / 5, frame.width / 5, frame.parent);
  const { x, width } = inset(context, box, padding / 2, padding / 2, frame.parent);
  const typeface = typefaces.get('base', body.size, { style: STYLE_BITS.emphasis });
  const lines = setWords(context, figure.image.description, typeface, { width, align: 'centre' }, figure);
  galley.inPanel({ x: box.x, width: box.width, rules: hairline, sides: hairline }, padding, () =>
    galley.addLines(lines, x, element('P', frame.parent), {
      source: figure,
      ink: quiet,
      cost: BREAK_COSTS.inRow,
    }),
  );
}

/** "Figure 2.1" and the words after it. A picture's is centred like the picture, if one line holds it. */
export function addCaption(
  context: FlowContext,
  galley: Galley,
  { type, label, caption }: Captioned,
  { x, width }: Frame,
  parent: StructureElement,
): void {
  const { typesetter, typefaces, document, body, style } = context;
  const styled = new StyledText(typefaces.get('base', scaled(body.size, CAPTION_SCALE)));
  styled.ink = style.inks.accent;
  styled.add(`${plainText(label, document)}: `, STYLE_BITS.strong, 'anywhere', caption);
  styled.ink = undefined;
  typesetter.add(styled, caption.inlines, width);
  const lines = typesetter.lines(styled, { width, align: 'left' }, caption);
  const indent = type === 'figure' && lines.length === 1 ? (width - (lines[0]?.width ?? 0)) / 2 : 0;
  galley.addLines(lines, x + indent, element('Caption', parent), {
    source: caption,
    cost: BREAK_COSTS.inRow,
  });
}
