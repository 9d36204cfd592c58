import type { Styled } from '../tree';
import { type Element, hasClass, styleOf } from './dom';

type Style = Styled['style'];

const TAGS = new Map<string, Style>([
  ...['em', 'i', 'var', 'dfn', 'cite', 'u', 'ins', 'mark'].map((tag) => [tag, 'emphasis'] as const),
  ...['strong', 'b'].map((tag) => [tag, 'strong'] as const),
  ...['code', 'tt'].map((tag) => [tag, 'code'] as const),
  ['samp', 'weakCode'],
  ['kbd', 'key'],
]);

const MONOSPACED = /mono|courier|consolas|menlo|monaco/;

/** The styles that an element's tag, class and CSS give its text. Word processors use only CSS. */
export function stylesOf(element: Element): Style[] {
  const { tagName, attrs } = element;
  const own = TAGS.get(tagName);
  if (attrs.length === 0) return own ? [own] : [];
  if (hasClass(element, /^(key|keycap|keycombo)$/) && tagName !== 'div' && tagName !== 'code') return ['key'];
  if (hasClass(element, /^(menuselection|menuchoice|guilabel|guibutton|guimenu(item)?)$/)) return ['menu'];
  // mandoc's names for paths, commands, options, variables and other pages.
  if (hasClass(element, /^(Pa|Nm|Fl|Cm|Ic|Ev|Dv|Er|Fn|In|Li|Xr)$/) && tagName !== 'div') return ['weakCode'];
  const weight = styleOf(element, 'font-weight') ?? '';
  const face = styleOf(element, 'font-family') ?? attrs.find(({ name }) => name === 'face')?.value ?? '';
  const styles = new Set(own && [own]);
  if (/^(normal|[1-4]00)/.test(weight)) styles.delete('strong');
  if (/^(bold|[6-9]00)/.test(weight)) styles.add('strong');
  if (styleOf(element, 'font-style') === 'italic') styles.add('emphasis');
  if (own === undefined && MONOSPACED.test(face.toLowerCase())) styles.add('code');
  return [...styles];
}
