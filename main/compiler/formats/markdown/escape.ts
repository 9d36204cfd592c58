/** Whatever could start inline markup, an entity, GitHub's mathematics or an automatic link. */
const SPECIAL = /[\\`*[\]<>~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=[#\w])|!$|:(?=\/\/)|(?<=www)\./giu;
const CONTROL = /[\0-\x1f\x7f\x85\u2028\u2029]/g;

/** The first colon of what GitHub may take for an emoji's name. The minutes of 12:30:45 are not one. */
const EMOJI_COLON = /:(?=[\w+\\-]{1,60}:)(?!\d\d?:)/g;

/** GitHub looks for emoji in the rendered text, where only a tag can keep the colons apart. */
export function escapeText(text: string): string {
  return escapeDescription(text).replace(EMOJI_COLON, '<span>:</span>');
}

/** For a picture's description, which becomes an attribute. */
export function escapeDescription(text: string): string {
  return text.replace(SPECIAL, '\\$&').replace(CONTROL, (control) => `&#${control.charCodeAt(0)};`);
}

/** Makes rendered inlines safe to start a line, where more things have a meaning. */
export function asLine(markdown: string): string {
  return markdown
    .replace(/^ +|(?<! ) +$/g, '')
    .replace(/^[-+#]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** A run of backticks longer than any in `text`. */
export function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function codeSpan(text: string): string {
  // A code span cannot hold a line end, and with "]:" a link at the start of a line reads as a definition.
  if (text.search(CONTROL) >= 0 || text.includes(']:')) return `<code>${escapeDescription(text)}</code>`;
  const fence = fenceFor(text, 1);
  // A reader strips one space from each end of a span that has both, unless it is all spaces.
  const losesSpaces = text.startsWith(' ') && text.endsWith(' ') && /[^ ]/.test(text);
  const padding = losesSpaces || /^`|`$/.test(text) ? ' ' : '';
  return fence + padding + text + padding + fence;
}

/** An address as it stands between a link's parentheses. */
export function destination(address: string): string {
  return address
    .replace(/[\0- <>\\`"|\x7f]/g, (character) => encodeURIComponent(character))
    .replace(/[()]/g, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;');
}

export function anchorNamed(name: string): string {
  return `<a id="${name}"></a>`;
}
