import { type DirectiveDefinition, type ValueType } from './definition';
import { DESIGN_DIRECTIVES } from './directives/design';
import { DOCX_DIRECTIVES } from './directives/docx';
import { GENERAL_DIRECTIVES } from './directives/general';
import { HTML_DIRECTIVES } from './directives/html';
import { INFO_DIRECTIVES } from './directives/info';
import { MAN_DIRECTIVES } from './directives/man';
import { MODERN_DIRECTIVES } from './directives/modern';
import { PAPER_DIRECTIVES } from './directives/paper';
import { TEXT_DIRECTIVES } from './directives/text';
import { WINHELP_DIRECTIVES } from './directives/winhelp';

const TABLE = {
  ...GENERAL_DIRECTIVES,
  ...DESIGN_DIRECTIVES,
  ...TEXT_DIRECTIVES,
  ...HTML_DIRECTIVES,
  ...MAN_DIRECTIVES,
  ...INFO_DIRECTIVES,
  ...WINHELP_DIRECTIVES,
  ...PAPER_DIRECTIVES,
  ...MODERN_DIRECTIVES,
  ...DOCX_DIRECTIVES,
};

export type DirectiveKey = keyof typeof TABLE;

/** The type of a directive's value, with `undefined` if it has no default. */
export type ValueOf<K extends DirectiveKey> = K extends unknown
  ? (typeof TABLE)[K]['type'] extends ValueType<infer T>
    ? (typeof TABLE)[K] extends { default: readonly string[] }
      ? T
      : T | undefined
    : never
  : never;

/** Every `\cfg` directive. It drives reading, defaults, validation, completion, forms and the reference. */
export const DIRECTIVES: Readonly<Record<DirectiveKey, DirectiveDefinition>> = TABLE;

const KEYS = new Map<string, DirectiveKey>();
(Object.keys(DIRECTIVES) as DirectiveKey[]).forEach((key) => {
  KEYS.set(key, key);
  DIRECTIVES[key].aliases?.forEach((name) => KEYS.set(name, key));
});

export interface KeyMeaning {
  /** None for an unknown name; two for an `htmlall-` one. */
  readonly keys: readonly DirectiveKey[];
  /** Values that the name itself supplies, as `html-contents-depth-2` supplies its level. */
  readonly leadingValues: readonly string[];
}

/** What a key means as typed, whatever its case and whichever prefix or older spelling it uses. */
export function interpretKey(typed: string): KeyMeaning {
  const lowerCase = typed.toLowerCase().replace(/^xhtml-/, 'html-');
  const [, stem, level] = /^(.*-contents-depth)-(\d+)$/.exec(lowerCase) ?? [];
  const name = stem ?? lowerCase;
  const names = name.startsWith('htmlall-')
    ? ['html', 'chm'].map((to) => name.replace('htmlall', to))
    : [name];
  return { keys: names.flatMap((each) => KEYS.get(each) ?? []), leadingValues: level ? [level] : [] };
}
