/** Whether a character is Chinese, Japanese or Korean, where lines break between characters. */
export function isWide(code: number): boolean {
  return (
    code >= 0x2e80 &&
    (code <= 0xa4cf ||
      (code >= 0xac00 && code <= 0xd7a3) ||
      (code >= 0xf900 && code <= 0xfaff) ||
      (code >= 0xfe30 && code <= 0xfe4f) ||
      (code >= 0xff00 && code <= 0xffef) ||
      (code >= 0x20000 && code <= 0x3ffff))
  );
}

/** Closing punctuation, small kana and marks: what never starts a line. */
export const NO_BREAK_BEFORE =
  /[\p{Pe}\p{Pf}\p{M}!%,.:;?…‥、。々〜・ーゝゞヽヾ！％，．：；？～ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ]/u;

export const NO_BREAK_AFTER = /[\p{Ps}\p{Pi}$£¥￥]/u;

/** Scripts whose letters must be reordered or joined, which this layout can do only in part. */
export const NEEDS_SHAPING = /[\u0590-\u08ff\u0900-\u0dff\u1000-\u109f\u1780-\u17ff]/u;

/** Characters that take no ink and no room. */
export const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

const HEBREW_PHRASE = /[\u05d0-\u05ea][\u0591-\u05f4]*(?: +[\u05d0-\u05ea][\u0591-\u05f4]*)*/g;

/** Text as it is painted, from left to right. That is enough for a Hebrew phrase within another language. */
export function inVisualOrder(text: string): string {
  return text.replace(
    HEBREW_PHRASE,
    (phrase) =>
      phrase
        .match(/\P{M}\p{M}*/gu)
        ?.reverse()
        .join('') ?? phrase,
  );
}
