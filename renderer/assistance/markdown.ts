import type { monaco } from '../editor/monaco';

/** Shows a writer's text as it is, with nothing in it taken for Markdown. */
export function plain(text: string, wrapper = ''): monaco.IMarkdownString {
  return { value: wrapper + text.trim().replace(/[!-/:-@[-`{-~]/g, '\\$&') + wrapper };
}

export function markup(text: string): monaco.IMarkdownString {
  const fence = '`'.repeat(Math.max(3, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
  return { value: `${fence}halibut\n${text}\n${fence}` };
}
