import type { Charset } from '../../source/charsets/charset';
import type { CanShow } from '../../typeset/alternatives';

const CAPITALS = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ';
const GREEK_NAMES = 'ABGDEZYHIKLMNCOPRSTUFXQW';

/** Each is a character, then its two-letter name in every roff. */
const NAMED = `
  ¢ct §sc ©co ¬no ®rg °de ±+- ´aa ¼14 ½12 ¾34 ×mu ÷di ςts —em †dg ‡dd •bu ′fm ←<- ↑ua →-> ↓da ∂pd ∅es ∇gr
  ∈mo ∗** √sr ∝pt ∞if ∩ca ∪cu ∫is ∼ap ≅~= ≠!= ≡== ≤<= ≥>= ⊂sb ⊃sp ⊆ib ⊇ip □sq ○ci ☜lh ☞rh`;

const greek = [...CAPITALS].flatMap((capital, at) => {
  const name = `${capital}*${GREEK_NAMES.charAt(at)}`;
  return [name, name.toLowerCase()];
});

/** How roff spells the characters that it can show even when the page's charset lacks them. */
export const ROFF_GLYPHS: ReadonlyMap<string, string> = new Map([
  ...[...NAMED.trim().split(/\s+/), ...greek].map(
    (entry) => [entry.charAt(0), `\\(${entry.slice(1)}`] as const,
  ),
  ['‘', '`'],
  ['’', "'"],
  ['−', '\\-'],
]);

/** What a page can show: more than its charset has, since roff has names for some characters. */
export function showableInRoff(charset: Charset): CanShow {
  return (text) =>
    charset.canEncode(text) ||
    [...text].every((each) => each === '\\' || ROFF_GLYPHS.has(each) || charset.canEncode(each));
}
