/** Letters that stand for one another, where Unicode's decompositions do not say so. */
const VARIANTS: Readonly<Record<string, string>> = Object.fromEntries(
  [
    'ß:ss ẞ:SS œ:oe Œ:OE æ:ae Æ:AE ø:o Ø:O ł:l Ł:L đ:d Đ:D ð:d Ð:D þ:th Þ:TH ħ:h Ħ:H ı:i ς:σ',
    "‘:' ’:' ʼ:' “:\" ”:\" ‐:- –:- −:-",
    // Arabic and Persian: alef wasla, the forms of yeh, keheh, and the forms of heh.
    '\u0671:\u0627 \u0649:\u064a \u06cc:\u064a \u06a9:\u0643 \u0629:\u0647 \u06d5:\u0647 \u06c1:\u0647',
  ].flatMap((pairs) => pairs.split(' ').map((pair) => pair.split(':') as [string, string])),
);

/** Accents, Hebrew points, Arabic vowel signs and tatweel, soft hyphens, joiners and marks of direction. */
const IGNORED =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|\u0670|[\u0640\u00ad\u200b-\u200f\u2060]/g;
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/;

/** What may need folding: a kana with its voicing mark, or any character outside the ranges that never do. */
const FOLDABLE =
  /[\u3041-\u30ff\uff66-\uff9d][\u3099\u309a\uff9e\uff9f]|[^\0-\x7f\u0410-\u044f\u0e01-\u0edf\u4e00-\u9fff\uac00-\ud7a3]/gu;

const known = new Map<string, string>();

function foldCharacter(character: string): string {
  let folded = known.get(character);
  if (folded === undefined) {
    folded = [...character.normalize('NFKD').replace(IGNORED, '')]
      .map((each) => (ARABIC_DIGIT.test(each) ? String(each.charCodeAt(0) % 16) : (VARIANTS[each] ?? each)))
      .join('')
      .normalize('NFC');
    known.set(character, folded);
  }
  return folded;
}

/** Text as it is compared: without accents, and with one form of each letter. Its case is kept. */
export function fold(text: string): string {
  return text.replace(FOLDABLE, foldCharacter);
}

/** Folded text in lower case, which has the same length. */
export function lowerCase(folded: string): string {
  return folded.toLowerCase().replaceAll('ς', 'σ');
}

/** Gives a function from an offset in `fold(text)` to the offset in `text`. */
export function unfolding(text: string): (offset: number) => number {
  /** From each of these folded offsets on, the text is ahead by so much. */
  const steps: { from: number; ahead: number }[] = [];
  let ahead = 0;
  for (const { 0: character, index } of text.matchAll(FOLDABLE)) {
    const lost = character.length - foldCharacter(character).length;
    if (lost === 0) continue;
    ahead += lost;
    steps.push({ from: index + character.length - ahead, ahead });
  }
  return (offset) => offset + (steps.findLast(({ from }) => from <= offset)?.ahead ?? 0);
}
