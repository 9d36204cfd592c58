import type { Family, PageKey } from '../../../config/directives/html';
import type { DirectiveUse, Settings } from '../../../config/settings';
import type { ValueOf } from '../../../config/table';
import { type CanShow, chooseQuotes, type Pair } from '../../../typeset/alternatives';

/** The `html-` or the `chm-` directives, by their names without the prefix. */
export class PageSettings {
  readonly isXhtml: boolean;
  /** How the tag of an element with no content ends. */
  readonly voidEnd: string;
  readonly quotes: Pair;
  readonly keepsOptionsWhole: boolean;
  /** Where this says no, a `\u` escape gives way to its fallback. */
  readonly canShow: CanShow = (text) => this.get('restrict-charset').canEncode(text);
  /** Settings are asked for at every page and heading, and each is worked out from its directives only once. */
  private readonly values = new Map<string, unknown>();

  constructor(
    readonly all: Settings,
    readonly family: Family,
  ) {
    this.isXhtml = this.get('version').startsWith('xhtml');
    this.voidEnd = this.isXhtml ? ' />' : '>';
    this.quotes = chooseQuotes(all, `${family}-quotes`, this.canShow);
    this.keepsOptionsWhole = all.get('keep-options-whole');
  }

  get<K extends PageKey>(key: K): ValueOf<`html-${K}`> {
    return this.remember(key, () => this.all.get(this.fullKey(key)));
  }

  at<K extends PageKey>(key: K, level: number): ValueOf<`html-${K}`> {
    return this.remember(`${key} at ${level}`, () => this.all.at(this.fullKey(key), level));
  }

  uses(key: PageKey): readonly DirectiveUse[] {
    return this.all.uses(this.fullKey(key));
  }

  /** Halibut does not read `\u` escapes in the name of an anchor. */
  get fragmentTemplates(): readonly string[] {
    const typed = this.uses('template-fragment').at(-1)?.directive?.values;
    return this.get('template-fragment').map((template, at) => typed?.[at]?.typed ?? template);
  }

  /** The deepest sections to have pages of their own. */
  get leafDepth(): number {
    const level = this.get('leaf-level');
    return level < 0 ? Infinity : level;
  }

  get contentsText(): string {
    return this.get('contents-text') ?? this.all.get('contents');
  }

  get indexText(): string {
    return this.get('index-text') ?? this.all.get('index');
  }

  get language(): string | undefined {
    return this.get('lang') ?? this.all.get('language');
  }

  private remember<T>(key: string, read: () => T): T {
    if (!this.values.has(key)) this.values.set(key, read());
    return this.values.get(key) as T;
  }

  /** A `chm-` directive has the same type as its `html-` twin, so the result is typed as that. */
  private fullKey<K extends PageKey>(key: K): `html-${K}` {
    return `${this.family}-${key}` as `html-${K}`;
  }
}
