// What GitHub and MkDocs add to CommonMark, as rules that write HTML which the HTML reader understands.
import Slugger from 'github-slugger';
import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';

const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) +([\w-]+)(?: [\w -]+?)?|===\+?(?= +"))(?: +"(.*)")? *$/;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;
const OWN_ID = /\{:? ?#([^\s{}]+)[^{}]{0,100}\}$/;
const INDENT = 4;

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

/** MkDocs' `!!! note "Title"` and `=== "Tab"`, with their indented text. */
function admonition(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const from = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0);
  if (!'!?='.includes(state.src.charAt(from)) || (state.sCount[start] ?? 0) - state.blkIndent >= INDENT)
    return false;
  const [found, type, title = capitalised(type ?? '')] =
    ADMONITION.exec(state.src.slice(from, state.eMarks[start]).slice(0, 500)) ?? [];
  if (!found || silent) return Boolean(found);
  let last = start + 1;
  while (last < end && (state.isEmpty(last) || (state.sCount[last] ?? 0) >= state.blkIndent + INDENT)) last++;
  const opening = state.push('admonition_open', 'div', 1);
  opening.map = [start, last];
  if (type) opening.attrSet('class', `admonition ${type.toLowerCase()}`);
  state.push('title_open', 'p', 1).attrSet('class', 'admonition-title');
  Object.assign(state.push('inline', '', 0), { content: title, children: [], map: [start, start + 1] });
  state.push('title_close', 'p', -1);
  const { lineMax } = state;
  state.blkIndent += INDENT;
  state.lineMax = last;
  state.md.block.tokenize(state, start + 1, last);
  state.blkIndent -= INDENT;
  state.lineMax = lineMax;
  state.line = last;
  state.push('admonition_close', 'div', -1);
  return true;
}

/** GitHub's `> [!NOTE]`, and `{#id}` after a heading. It runs before the text within blocks is parsed. */
function markBlocks({ tokens }: StateCore): void {
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const [outer, opening] = [tokens[at - 2], tokens[at - 1]];
    const alert =
      outer?.type === 'blockquote_open' && opening?.type === 'paragraph_open' && ALERT.exec(token.content);
    const id = opening?.type === 'heading_open' && OWN_ID.exec(token.content);
    if (alert) {
      const [marker, type = ''] = alert;
      outer.attrSet('class', type.toLowerCase());
      token.content = `**${capitalised(type)}:**\n${token.content.slice(marker.length)}`;
    } else if (id) {
      opening.attrSet('id', id[1] ?? '');
      token.content = token.content.slice(0, id.index).trimEnd();
    }
  }
}

const wordsOf = ({ children }: Token): string =>
  (children ?? [])
    .map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : ''))
    .join('');

/** Gives each heading the anchor that GitHub gives it. */
function slugHeadings({ tokens }: StateCore): void {
  const slugger = new Slugger();
  for (const [at, token] of tokens.entries()) {
    const inline = token.type === 'heading_open' ? tokens[at + 1] : undefined;
    if (inline) token.attrSet('data-slug', slugger.slug(wordsOf(inline)));
  }
}

export function extensions(markdown: MarkdownIt): void {
  markdown.block.ruler.before('table', 'admonition', admonition, { alt: ['paragraph'] });
  markdown.core.ruler.after('block', 'mark_blocks', markBlocks);
  markdown.core.ruler.push('slug_headings', slugHeadings);
}
