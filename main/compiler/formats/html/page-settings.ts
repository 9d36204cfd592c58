import type { Family, PageKey } from '../../config/directives/html';
import type { DirectiveUse, Settings } from '../../config/settings';
import type { ValueOf } from '../../config/table';
import { chooseQuotes, type Pair } from '../../typeset/alternatives';

/** The `html-` or the `chm-` directives, by their names without the prefix. */
export class PageSettings {
  private readonly values = new Map<string, unknown>();

  constructor(
    readonly all: Settings,
    readonly family: Family,
  ) {}

  get<K extends PageKey>(key: K): ValueOf<`html-${K}`> {
    const known = this.values.get(key) as ValueOf<`html-${K}`> | undefined;
    return known ?? this.remember(key, () => this.all.get<`${Family}-${PageKey}`>(`${this.family}-${key}`));
  }

  at<K extends PageKey>(key: K, level: number): ValueOf<`html-${K}`> {
    return this.remember(key + level, () =>
      this.all.at<`${Family}-${PageKey}`>(`${this.family}-${key}`, level),
    );
  }

  uses(key: PageKey): readonly DirectiveUse[] {
    return this.remember(`uses of ${key}`, () => this.all.uses(`${this.family}-${key}`));
  }

  /** Halibut does not read `\u` escapes in the name of an anchor. */
  get fragmentTemplates(): readonly string[] {
    return this.remember('fragments', () => {
      const typed = this.uses('template-fragment').at(-1)?.directive?.values;
      return this.get('template-fragment').map((template, at) => typed?.[at]?.typed ?? template);
    });
  }

  /** The deepest sections to have pages of their own. */
  get leafDepth(): number {
    const level = this.get('leaf-level');
    return level < 0 ? Infinity : level;
  }

  get contentsText(): string {
    return this.remember('contents', () => this.get('contents-text') ?? this.all.get('contents'));
  }

  get indexText(): string {
    return this.remember('index', () => this.get('index-text') ?? this.all.get('index'));
  }

  get language(): string | undefined {
    return this.remember('language', () => this.get('lang') ?? this.all.get('language'));
  }

  get quotes(): Pair {
    const canShow = (text: string): boolean => this.get('restrict-charset').canEncode(text);
    return this.remember('quotes', () => chooseQuotes(this.all, `${this.family}-quotes`, canShow));
  }

  private remember<T>(key: string, read: () => unknown): T {
    if (!this.values.has(key)) this.values.set(key, read());
    return this.values.get(key) as T;
  }
}
