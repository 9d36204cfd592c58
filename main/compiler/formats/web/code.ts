import { type CodeRole, type ColouredRun, ROLE_STYLES } from '../../code/roles';
import type { Document } from '../../document/model';
import type { Scheme } from '../../theme/palette';
import { escapeText } from './escape';

export interface CodeTags {
  readonly italic?: 'em' | 'i';
  /** The attributes of a coloured word, with a leading space. The default is its `roleClass`. */
  readonly roleAttributes?: ((role: CodeRole) => string) | undefined;
}

const FACES = { bold: ' font-weight: 600;', italic: ' font-style: italic;', plain: '' };

export const roleClass = (role: CodeRole): string => `code-${role}`;

/** The attribute that keeps code running left to right in a document that does not. */
export function codeDirection({ settings }: Document): string {
  return settings.locale.direction === 'rtl' ? ' dir="ltr"' : '';
}

/** The lines of a code paragraph, each with its line end. */
export function codeMarkup(lines: readonly (readonly ColouredRun[])[], options: CodeTags = {}): string {
  const { italic = 'em', roleAttributes = (role) => ` class="${roleClass(role)}"` } = options;
  const tags = { plain: undefined, bold: 'b', italic };
  function runMarkup({ text, style, role }: ColouredRun): string {
    const tag = tags[style];
    const html = tag ? `<${tag}>${escapeText(text)}</${tag}>` : escapeText(text);
    return role ? `<span${roleAttributes(role)}>${html}</span>` : html;
  }
  return lines.map((runs) => `${runs.map(runMarkup).join('')}\n`).join('');
}

/** The style rules for coloured code. `scope` goes before each selector. */
export function codeRules(scheme: Scheme, scope = ''): string {
  const rules = (Object.keys(ROLE_STYLES) as CodeRole[]).map((role) => {
    const { [scheme]: colour, face = 'plain' } = ROLE_STYLES[role];
    return `${scope}.${roleClass(role)} { color: ${colour};${FACES[face]} }\n`;
  });
  return rules.join('');
}
