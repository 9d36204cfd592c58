// The elements that stand within running text.
import { type Inline, text } from '../tree';
import type { Conversion } from './conversion';
import { attribute, childElements, descendants, type Element, isText, styleOf, textOf, wordsIn } from './dom';
import { type Flow, wrapFlow } from './flow';
import { isOnlySign, isPermalink } from './navigation';
import { linkTo, pictureAt } from './page';
import { stylesOf } from './styles';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function readPhrase(within: Conversion, element: Element): Flow[] {
  const { tagName, childNodes } = element;
  switch (tagName) {
    case 'q':
      return [text('“'), ...within.flow(childNodes), text('”')];
    case 'input':
      if (attribute(element, 'type') !== 'checkbox') return [];
      return [text(attribute(element, 'checked') === undefined ? '[ ] ' : '[x] ')];
    case 'del':
    case 's':
    case 'strike':
      return [within.lost(element, 'struck-out text is plain text'), ...within.flow(childNodes)];
    case 'sup':
    case 'sub':
      return readScript(within, element);
    case 'svg':
      return wordsIn(element)
        ? [
            within.lost(element, 'a drawing within the page is only its words'),
            text(
              ` ${descendants(element)
                .flatMap(({ childNodes }) => childNodes.filter(isText).map(textOf))
                .join(' ')} `,
            ),
          ]
        : [];
    case 'math':
      return [
        within.lost(element, 'a formula is plain text'),
        text(attribute(element, 'alttext') ?? textOf(element)),
      ];
    case 'iframe':
    case 'video':
    case 'audio':
    case 'embed':
    case 'object':
      return readEmbedded(within, element);
    default:
      return readStyled(within, element);
  }
}

export function readStyled(within: Conversion, element: Element): Flow[] {
  let flow = within.flow(element.childNodes);
  for (const style of stylesOf(element))
    flow = wrapFlow(flow, (children) => ({ kind: 'styled', style, children }));
  return flow;
}

function readScript(within: Conversion, element: Element): Flow[] {
  const flow = within.flow(element.childNodes);
  const words = wordsIn(element);
  const isRaised = element.tagName === 'sup';
  if (
    descendants(element).some((inner) => within.footnotes.byMark.has(inner)) ||
    /^(st|nd|rd|th|®|™|)$/.test(words)
  )
    return flow;
  if (isRaised && /^\d+$/.test(words) && flow.length === 1 && flow[0]?.kind === 'text')
    return [text(words.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit))))];
  const message = isRaised ? 'a superscript is plain text after ^' : 'a subscript is plain text';
  return [within.lost(element, message), text(isRaised ? '^' : ''), ...flow];
}

function readEmbedded(within: Conversion, element: Element): Flow[] {
  const source = [element, ...childElements(element)]
    .map((part) => attribute(part, 'src') ?? attribute(part, 'data'))
    .find(Boolean);
  const fallback = element.tagName === 'iframe' ? [] : within.flow(element.childNodes);
  if (!source) return fallback;
  const link = linkTo(
    within.page,
    source,
    [text(attribute(element, 'title') ?? source)],
    within.origin(element),
  );
  return [within.lost(element, `an embedded ${element.tagName} is a link`), link, text(' '), ...fallback];
}

function tooltipOf(within: Conversion, element: Element): Inline[] {
  const title = within.page.made === 'typed' && attribute(element, 'title')?.replace(/\s+/g, ' ');
  return title ? [within.lost(element, `the tooltip "${title}" is left out`)] : [];
}

export function readLink(within: Conversion, element: Element): Flow[] {
  const note = within.footnotes.byMark.get(element);
  if (note) return within.footnote(element, note);
  const href = attribute(element, 'href')?.trim();
  const flow = within.flow(element.childNodes);
  if (!href) return [...tooltipOf(within, element), ...flow];
  if (within.page.made !== 'typed' && isPermalink(element)) return isOnlySign(element) ? [] : flow;
  if (within.page.made !== 'typed' && isOnlySign(element)) return flow;
  const origin = within.origin(element);
  return [
    ...tooltipOf(within, element),
    ...wrapFlow(flow, (children) => linkTo(within.page, href, children, origin)),
  ];
}

export function readPicture(within: Conversion, element: Element): Inline[] {
  const typed = styleOf(element, 'width') ?? attribute(element, 'width') ?? '';
  const width = /^\d+$/.test(typed) ? `${typed}px` : typed;
  const source = attribute(element, 'src')?.trim() ?? '';
  const picture = pictureAt(
    within.page,
    source,
    attribute(element, 'alt') ?? '',
    width,
    within.origin(element),
  );
  return [...tooltipOf(within, element), ...picture];
}
