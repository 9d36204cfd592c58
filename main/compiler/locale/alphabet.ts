/** Where a text is filed in an index. */
export interface Filing {
  readonly kind: 'symbol' | 'digit' | 'letter' | 'ideograph';
  /** The letter, for that kind. */
  readonly letter: string;
}

const LATIN = [...'abcdefghijklmnopqrstuvwxyz'];
const KANA_ROWS = [...'あかさたなはまやらわ'];
const HANGUL_INITIALS = [...'ㄱㄱㄴㄷㄷㄹㅁㅂㅂㅅㅅㅇㅈㅈㅊㅋㅌㅍㅎ'];
/** Unicode's first syllable, and how many share an initial. */
const HANGUL = { first: 0xac00, perInitial: 588 };
const PINYIN_INITIALS = [...'ABCDEFGHJKLMNOPQRSTWXYZ'];
/** Unicode's Chinese collation sorts this and a letter just before the characters whose pinyin starts with it. */
const PINYIN_MARK = '\ufdd0';

/** A language's alphabetical order, and its letters. It is all worked out from the collation, with no lists by language. */
export class Alphabet {
  readonly compare: (a: string, b: string) => number;
  /** Takes no notice of case and accents, where the language takes none. */
  readonly compareLetters: (a: string, b: string) => number;
  private readonly comparePinyin: ((a: string, b: string) => number) | undefined;

  /** With no tag, the order is English, whatever the machine's own language. */
  constructor(private readonly tag = 'en') {
    const { language } = new Intl.Locale(tag);
    // A language that the collator lacks would otherwise get the machine's.
    const tags = [language === 'zh' ? 'zh-u-co-pinyin' : tag, 'en'];
    this.compare = new Intl.Collator(tags, { numeric: true }).compare;
    this.compareLetters = new Intl.Collator(tags, { sensitivity: 'base' }).compare;
    if (language !== 'ja' && language !== 'ko')
      this.comparePinyin = new Intl.Collator('zh-u-co-pinyin').compare;
  }

  filingOf(text: string): Filing {
    const [first = ''] = text.normalize('NFKC');
    if (/\p{N}/u.test(first)) return { kind: 'digit', letter: '' };
    if (!/\p{L}/u.test(first)) return { kind: 'symbol', letter: '' };
    const letter = this.letterOf(first);
    return letter === undefined ? { kind: 'ideograph', letter: '' } : { kind: 'letter', letter };
  }

  /** Absent for an ideograph whose reading is not known. */
  private letterOf(character: string): string | undefined {
    const { compareLetters, comparePinyin } = this;
    if (/\p{sc=Han}/u.test(character))
      return (
        comparePinyin && lastUpTo(PINYIN_INITIALS, (each) => comparePinyin(PINYIN_MARK + each, character))
      );
    if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(character))
      return lastUpTo(KANA_ROWS, (row) => compareLetters(row, character)) ?? KANA_ROWS[0];
    if (/[가-힣]/.test(character))
      return HANGUL_INITIALS[Math.floor((character.charCodeAt(0) - HANGUL.first) / HANGUL.perInitial)];
    // A letter sorts among the words of another, as é and œ do in French, or after them all, as å does in Swedish.
    const [unaccented = character] = character.normalize('NFD');
    const isLatin = /\p{sc=Latin}/u.test(character);
    const base = (isLatin && lastUpTo(LATIN, (each) => compareLetters(each, character))) || unaccented;
    const isVariant = isLatin
      ? compareLetters(character, `${base}zzz`) < 0
      : compareLetters(character, base) === 0;
    return (isVariant ? base : character).toLocaleUpperCase(this.tag);
  }
}

/** The last of the sorted `items` that does not come after something, given how each compares with that. */
function lastUpTo(items: readonly string[], compare: (item: string) => number): string | undefined {
  return items.filter((item) => compare(item) <= 0).at(-1);
}
