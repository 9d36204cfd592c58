import type { Charset } from '../source/charsets/charset';
import { findCharset } from '../source/charsets/registry';

/** What a directive's values mean. Forms and completion go by `kind` and `choices`. */
export interface ValueType<T> {
  readonly kind: 'text' | 'filename' | 'number' | 'boolean' | 'choice' | 'charset' | 'list' | 'pairs';
  /** Ends the sentence "… expects": "a whole number". */
  readonly expected: string;
  readonly choices?: readonly string[];
  /** False earns a warning. */
  accepts(values: readonly string[]): boolean;
  /** Reads even unacceptable values as Halibut does. `undefined` leaves the setting as it was. */
  read(values: readonly string[]): T | undefined;
}

export interface DirectiveDefinition<T = unknown> {
  /** One or two sentences of plain text, for hover, forms and the reference. */
  readonly description: string;
  readonly type: ValueType<T>;
  /** As it would be typed, one string a pair of braces. Absent when being unset means something. */
  readonly default?: readonly string[];
  /** For a directive whose first value is a level. */
  readonly levels?: Levels;
  /** `each`: every use counts. `local`: it acts on the section it stands in. Otherwise the last use wins. */
  readonly scope?: 'each' | 'local';
  /** Set when a bad value is an error, not a warning. */
  readonly mustBeValid?: true;
  /** Older names for it. */
  readonly aliases?: readonly string[];
  /** Set when Halibut does not have it. */
  readonly extension?: true;
}

/**
 * The directives of a group share one row of settings a level. Naming a level beyond the last row copies
 * that row down to it, and levels beyond the last row use the last row.
 */
export interface Levels {
  readonly group: string;
  /** The first rows' defaults, where they are not all `default`. */
  readonly defaults?: readonly (readonly string[])[];
}

const isPresent = (values: readonly string[]): boolean => values.length > 0;
const TRUE_WORDS = ['true', 't', 'yes', 'y'];
const BOOLEAN_WORDS = [...TRUE_WORDS, 'false', 'f', 'no', 'n', 'off', '0'];

export const text: ValueType<string> = {
  kind: 'text',
  expected: 'some text',
  accepts: isPresent,
  read: ([value = '']) => value,
};

export const filename: ValueType<string> = {
  ...text,
  kind: 'filename',
  expected: 'a file name',
  accepts: ([value = '']) => value !== '',
};

export const integer: ValueType<number> = {
  kind: 'number',
  expected: 'a whole number',
  accepts: ([value = '']) => /^-?\d+$/.test(value),
  read: ([value = '']) => Number(/^-?\d+/.exec(value)?.[0] ?? 0),
};

export const decimal: ValueType<number> = {
  kind: 'number',
  expected: 'a number',
  accepts: ([value = '']) => /^-?(\d+\.?\d*|\.\d+)$/.test(value),
  read: ([value = '']) => Number.parseFloat(value) || 0,
};

export const boolean: ValueType<boolean> = {
  kind: 'boolean',
  expected: 'true or false',
  choices: ['true', 'false'],
  accepts: ([value = '']) => BOOLEAN_WORDS.includes(value.toLowerCase()),
  read: ([value = '']) => TRUE_WORDS.includes(value.toLowerCase()),
};

export const charset: ValueType<Charset> = {
  kind: 'charset',
  expected: 'the name of a charset',
  accepts: ([value = '']) => findCharset(value) !== undefined,
  read: ([value = '']) => findCharset(value),
};

/** Any number of values, such as alternatives of which an output takes the first that it can show. */
export const list: ValueType<readonly string[]> = {
  kind: 'list',
  expected: 'at least one value',
  accepts: isPresent,
  read: (values) => (values.length > 0 ? values : undefined),
};

/** Alternative pairs, such as opening and closing quotes. */
export const pairs: ValueType<readonly string[]> = {
  kind: 'pairs',
  expected: 'an opening and a closing value',
  accepts: (values) => values.length > 0 && values.length % 2 === 0,
  read: (values) => (values.length >= 2 ? values : undefined),
};

/** One of `choices`, in any case. `unknown` is what any other word is read as. */
export function choice<const T extends string>(
  choices: readonly T[],
  { synonyms = {}, unknown }: { synonyms?: Readonly<Record<string, NoInfer<T>>>; unknown?: NoInfer<T> } = {},
): ValueType<T> {
  const meanings = new Map([
    ...choices.map((word) => [word.toLowerCase(), word] as const),
    ...Object.entries(synonyms),
  ]);
  return {
    kind: 'choice',
    expected: `one of ${choices.join(', ')}`,
    choices,
    accepts: ([value = '']) => meanings.has(value.toLowerCase()),
    read: ([value = '']) => meanings.get(value.toLowerCase()) ?? unknown,
  };
}

export type DirectiveTable = Readonly<Record<string, DirectiveDefinition>>;

type Joined<T> = T extends readonly [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

/** As spreading would, but V8 takes a millisecond over spreading this many keys. */
export function joinTables<T extends readonly DirectiveTable[]>(...tables: T): Joined<T> {
  return Object.assign(Object.create(null) as object, ...tables) as Joined<T>;
}
