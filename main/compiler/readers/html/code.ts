import type { CodeRun } from '../../syntax/paragraph';
import type { Code, Origin } from '../tree';
import { attribute, childElements, type Element, isElement, isText, type Node, parentOf } from './dom';
import { isNavigation } from './navigation';

const STYLES: Readonly<Record<string, CodeRun['style']>> = {
  b: 'bold',
  strong: 'bold',
  i: 'italic',
  em: 'italic',
  var: 'italic',
};
const LANGUAGE = /(?:^|\s)(?:language-|lang-|highlight-(?:source-)?|sourceCode |brush: ?)([\w+#-]+)/;

function languageOf(pre: Element): string | undefined {
  const parent = parentOf(pre);
  for (const element of [
    ...childElements(pre).filter(({ tagName }) => tagName === 'code'),
    pre,
    parent,
    parent && parentOf(parent),
  ]) {
    const name =
      element && (attribute(element, 'data-lang') ?? LANGUAGE.exec(attribute(element, 'class') ?? '')?.[1]);
    if (name) return name === 'default' || name === 'nohighlight' ? undefined : name;
  }
  return undefined;
}

export function readCode(pre: Element, origin: Origin): Code {
  const runs: CodeRun[] = [];
  const endLine = (): void => {
    if (runs.at(-1)?.text.endsWith('\n') === false) runs.push({ text: '\n', style: 'plain' });
  };
  const add = (node: Node, style: CodeRun['style']): void => {
    if (isText(node)) runs.push({ text: node.value, style });
    if (!isElement(node) || isNavigation(node)) return;
    if (node.tagName === 'br' || node.tagName === 'img')
      runs.push({ text: node.tagName === 'br' ? '\n' : (attribute(node, 'alt') ?? ''), style });
    const isLine = /^(div|p|tr|li|pre)$/.test(node.tagName);
    if (isLine) endLine();
    for (const child of node.childNodes)
      add(child, Object.hasOwn(STYLES, node.tagName) ? (STYLES[node.tagName] ?? style) : style);
    if (isLine) endLine();
  };
  add(pre, 'plain');
  return { kind: 'code', runs, language: languageOf(pre), origin };
}
