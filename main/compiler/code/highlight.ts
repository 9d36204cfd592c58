import { createLowlight } from 'lowlight';
import { LANGUAGES } from './languages';
import type { CodeRole } from './roles';

export interface Token {
  readonly text: string;
  readonly role: CodeRole | undefined;
}

/** The scopes of highlight.js that have each role. Any other takes the role of what it stands in. */
const SCOPES: Readonly<Record<CodeRole, readonly string[]>> = {
  keyword: ['keyword', 'name', 'selector-tag', 'section', 'doctag'],
  string: ['string', 'regexp', 'link', 'code'],
  comment: ['comment', 'quote'],
  number: ['number', 'literal', 'symbol', 'bullet'],
  name: ['title', 'attr', 'attribute', 'variable', 'template-variable', 'selector-class', 'selector-id'],
  type: ['type', 'built_in'],
  meta: ['meta'],
  added: ['addition'],
  removed: ['deletion'],
};
const ROLES = new Map(
  Object.entries(SCOPES).flatMap(([role, scopes]) =>
    scopes.map((scope) => [`hljs-${scope}`, role as CodeRole]),
  ),
);

type Tree = ReturnType<ReturnType<typeof createLowlight>['highlight']>;

/** Loads the grammars of these keys of `LANGUAGES`. The result cuts code into tokens that add up to it. */
export async function loadHighlighter(
  names: Iterable<string>,
): Promise<(language: string, code: string) => Token[]> {
  const lowlight = createLowlight();
  for (const name of names) {
    const grammar = await LANGUAGES[name]?.load?.();
    if (grammar) lowlight.register(name, grammar.default);
  }
  return (language, code) => tokensOf(lowlight.highlight(language, code).children, undefined);
}

function tokensOf(nodes: Tree['children'], role: CodeRole | undefined): Token[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return [{ text: node.value, role }];
    if (node.type !== 'element') return [];
    const [scope] = node.properties.className as string[];
    return tokensOf(node.children, scope === 'hljs-subst' ? undefined : (ROLES.get(scope ?? '') ?? role));
  });
}
