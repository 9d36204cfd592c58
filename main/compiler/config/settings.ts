import { Locale } from '../locale/locale';
import type { Directive } from '../syntax/paragraph';
import { integer } from './definition';
import { type DirectiveKey, DIRECTIVES, interpretKey, type ValueOf } from './table';

/** One setting of one directive. */
export interface DirectiveUse {
  readonly key: DirectiveKey;
  /** For a directive that takes a level, which is then not among `values`. */
  readonly level: number | undefined;
  readonly values: readonly string[];
  /** Absent when it came from the command line or a project. */
  readonly directive: Directive | undefined;
}

/** A directive from the command line or a project: its key, then its values. */
export type Override = readonly string[];

/** The uses that one `\cfg` amounts to. None if its key is unknown. */
export function usesOf([typedKey = '', ...typedValues]: Override, directive?: Directive): DirectiveUse[] {
  const { keys, leadingValues } = interpretKey(typedKey);
  const values = [...leadingValues, ...typedValues];
  return keys.map((key) => {
    if (!DIRECTIVES[key].levels) return { key, level: undefined, values, directive };
    if (!/^\d/.test(values[0] ?? '')) return { key, level: 0, values, directive };
    return { key, level: integer.read(values), values: values.slice(1), directive };
  });
}

/** As in Halibut, a `\u` escape in a file name stays as it was typed. */
export function usesOfDirective(directive: Directive): DirectiveUse[] {
  const uses = usesOf([directive.key.text, ...directive.values.map((value) => value.text)], directive);
  const typed = directive.values[0]?.typed;
  if (typed === undefined) return uses;
  return uses.map((use) => {
    const { type, extension } = DIRECTIVES[use.key];
    return type.kind === 'filename' && !extension ? { ...use, values: [typed] } : use;
  });
}

/** The directives in force. Reading one goes through all its uses, so read it once, outside any loop. */
export class Settings {
  private readonly byKey = new Map<DirectiveKey, DirectiveUse[]>();
  readonly locale: Locale;

  /** In the order in which they take effect: the document's, then the overrides. */
  constructor(readonly all: readonly DirectiveUse[]) {
    for (const use of all) if (!this.byKey.get(use.key)?.push(use)) this.byKey.set(use.key, [use]);
    this.locale = new Locale(this.lastUse('language')?.values[0]);
  }

  get<K extends DirectiveKey>(key: K): ValueOf<K> {
    return this.valueFrom(key, this.uses(key), this.defaultOf(key));
  }

  /** A directive's default in the document's language. Its quotes come before the format's own alternatives. */
  defaultOf(key: DirectiveKey): readonly string[] | undefined {
    const { type, default: values } = DIRECTIVES[key];
    const { quotes } = this.locale.words;
    if (quotes && /(^|-)quotes$/.test(key)) return [...quotes, '"', '"'];
    return type.kind === 'text' ? values?.map((value) => this.locale.say(value)) : values;
  }

  /** The value at a level, for a directive that takes one. */
  at<K extends DirectiveKey>(key: K, level: number): ValueOf<K> {
    const { levels, default: common } = DIRECTIVES[key];
    const initial = levels?.defaults?.[Math.min(level, levels.defaults.length - 1)] ?? common;
    return this.valueFrom(key, this.usesAt(key, level), initial);
  }

  /** The uses that reach a level, by naming it or a row that it was copied from. */
  usesAt(key: DirectiveKey, level: number): DirectiveUse[] {
    const { levels } = DIRECTIVES[key];
    const uses: DirectiveUse[] = [];
    let lastRow = (levels?.defaults?.length ?? 1) - 1;
    for (const use of this.all) {
      if (use.level === undefined || DIRECTIVES[use.key].levels?.group !== levels?.group) continue;
      lastRow = Math.max(lastRow, use.level);
      if (use.key === key && use.level === Math.min(level, lastRow)) uses.push(use);
    }
    return uses;
  }

  uses(key: DirectiveKey): readonly DirectiveUse[] {
    return this.byKey.get(key) ?? [];
  }

  /** The use that decides a directive, to name in a diagnostic. Absent when it has its default. */
  lastUse(key: DirectiveKey): DirectiveUse | undefined {
    return this.uses(key).at(-1);
  }

  /** These settings with more directives after them. */
  with(overrides: readonly Override[]): Settings {
    return new Settings([...this.all, ...overrides.flatMap((override) => usesOf(override))]);
  }

  private valueFrom<K extends DirectiveKey>(
    key: K,
    uses: readonly DirectiveUse[],
    initial: readonly string[] | undefined,
  ): ValueOf<K> {
    const { type } = DIRECTIVES[key];
    const first = initial && type.read(initial);
    return uses.reduce((value, use) => type.read(use.values) ?? value, first) as ValueOf<K>;
  }
}
