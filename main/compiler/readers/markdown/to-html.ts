import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import definitionLists from 'markdown-it-deflist';
import footnotes from 'markdown-it-footnote';
import { IMPORT_LIMITS } from '../reader';
import { extensions } from './extensions';

export interface Rendered {
  readonly html: string;
  /** For each line of the HTML, the line of the Markdown that it came from. Both count from 0. */
  readonly lines: readonly number[];
  /** The lines on which comments start. */
  readonly comments: readonly number[];
}

/** Any other tag within a line, as in `Vec<T>` or `<file>`, is more likely text than markup. */
const TAGS = new Set(
  `a abbr audio b bdi bdo big blockquote br caption center cite code dd del details dfn div dl dt em figcaption figure font
   h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark math nobr ol p picture pre q rp rt ruby s samp small source span strike
   strong sub summary sup table tbody td tfoot th thead time tr tt u ul var video wbr`.split(/\s+/),
);

function createParser(): MarkdownIt {
  // The parser drops what is nested beyond its bound, so that must lie beyond ours, which gives an error.
  const markdown = markdownIt({ html: true, linkify: true, maxNesting: IMPORT_LIMITS.nesting * 3 });
  for (const plugin of [footnotes, definitionLists, extensions])
    markdown.use(plugin as (parser: MarkdownIt) => void);
  // A footnote's text stays where it was typed, so that one which nothing uses is not lost.
  markdown.disable(['footnote_tail', 'footnote_inline']);
  markdown.linkify.set({ fuzzyLink: false });
  // The printer deals with addresses that would run a script.
  markdown.validateLink = () => true;
  const { escapeHtml } = markdown.utils;
  const label = (token: Token | undefined): string => escapeHtml((token?.meta as { label: string }).label);
  Object.assign(markdown.renderer.rules, {
    footnote_ref: (tokens: Token[], at: number) =>
      `<a class="footnote-ref" href="#fn:${label(tokens[at])}"></a>`,
    footnote_reference_open: (tokens: Token[], at: number) => `<div id="fn:${label(tokens[at])}">`,
    footnote_reference_close: () => '</div>',
    html_inline(tokens: Token[], at: number) {
      const content = tokens[at]?.content ?? '';
      const name = /^<\/?([a-z][a-z\d-]*)/i.exec(content)?.[1];
      return name === undefined || TAGS.has(name.toLowerCase()) ? content : escapeHtml(content);
    },
  });
  return markdown;
}

export function toHtml(source: string): Rendered {
  const markdown = createParser();
  const { renderer, options } = markdown;
  const environment = {};
  const tokens = markdown.parse(source, environment);
  const parts: string[] = [];
  const lines = [0];
  const comments: number[] = [];
  let [line, end] = [0, 1];
  for (const [at, token] of tokens.entries()) {
    if (token.map) [line, end] = token.map;
    if (token.map) lines[lines.length - 1] = line;
    // "js title=x", "rust,ignore" and "{.c}" each name a language.
    if (token.type === 'fence') token.info = /[\w+#-]+/.exec(token.info)?.[0] ?? '';
    const isComment = ({ type, content }: Token): boolean =>
      type.startsWith('html_') && content.includes('<!--');
    if (isComment(token) || token.children?.some(isComment)) comments.push(line);
    const rule = renderer.rules[token.type];
    const html =
      token.type === 'inline'
        ? renderer.renderInline(token.children ?? [], options, environment)
        : (rule?.(tokens, at, options, environment, renderer) ?? renderer.renderToken(tokens, at, options));
    parts.push(html);
    for (let found = html.indexOf('\n'); found >= 0; found = html.indexOf('\n', found + 1))
      lines.push((line = Math.min(line + 1, end - 1)));
  }
  return { html: parts.join(''), lines, comments };
}
