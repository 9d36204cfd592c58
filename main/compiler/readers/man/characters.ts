/** Pairs of a name and its character, as groff_char(7) lists them. */
const NAMED = `
  aq ' dq " lq “ rq ” oq ‘ cq ’ Bq „ bq ‚ Fo « Fc » fo ‹ fc › r! ¡ r? ¿ em — en – hy - mi - bu • ci ○ sq □ lz ◊ dg † dd ‡
  ps ¶ sc § co © rg ® tm ™ OK ✓ at @ sh # rs \\ sl / ba | br | or | bb ¦ bv | ul _ ru _ rn ‾ ha ^ ti ~ ga \` aa ´ a^ ^ a~ ~
  a- ¯ ad ¨ ac ¸ ao ˚ ah ˇ ab ˘ a. ˙ lB [ rB ] lC { rC } la ⟨ ra ⟩ <- ← -> → <> ↔ ua ↑ da ↓ va ↕ lA ⇐ rA ⇒ hA ⇔ uA ⇑ dA ⇓
  lh ☜ rh ☞ CR ↵ pl + eq = -+ ∓ +- ± t+- ± mu × tmu × di ÷ tdi ÷ ** ∗ md ⋅ pc · f/ ⁄ <= ≤ >= ≥ << ≪ >> ≫ != ≠ == ≡ ne ≢
  =~ ≅ ~= ≈ ~~ ≈ |= ≃ ap ∼ pt ∝ es ∅ mo ∈ nm ∉ sb ⊂ sp ⊃ ib ⊆ ip ⊇ ca ∩ cu ∪ AN ∧ OR ∨ no ¬ tno ¬ te ∃ fa ∀ st ∋ tf ∴
  3d ∴ if ∞ sr √ sqrt √ is ∫ integral ∫ sum ∑ product ∏ gr ∇ pd ∂ pp ⊥ /_ ∠ c* ⊗ c+ ⊕ Ah ℵ lc ⌈ rc ⌉ lf ⌊ rf ⌋ de ° %0 ‰
  fm ′ sd ″ mc µ Of ª Om º 12 ½ 14 ¼ 34 ¾ 18 ⅛ 38 ⅜ 58 ⅝ 78 ⅞ S1 ¹ S2 ² S3 ³ Do $ ct ¢ Eu € eu € Ye ¥ Po £ Cs ¤ Fn ƒ
  ff ff fi fi fl fl Fi ffi Fl ffl AE Æ ae æ OE Œ oe œ ss ß IJ Ĳ ij ĳ /L Ł /l ł /O Ø /o ø -D Ð Sd ð TP Þ Tp þ .i ı
  CL ♣ SP ♠ HE ♥ DI ♦ ts ς +h ϑ +f ϕ +p ϖ +e ϵ an ⎯`;
const GREEK_NAMES = 'abgdezyhiklmncoprstufxqw';
const GREEK = 'αβγδεζηθικλμνξοπρστυφχψω';
const ACCENTS = new Map(
  Object.entries({
    "'": '\u0301',
    '`': '\u0300',
    '^': '\u0302',
    '~': '\u0303',
    ':': '\u0308',
    ',': '\u0327',
    o: '\u030a',
    v: '\u030c',
  }),
);

const BY_NAME = new Map(
  [...NAMED.matchAll(/(\S+) (\S+)/g)].map(([, name = '', character = '']) => [name, character]),
);

function fromCodes(codes: readonly number[]): string | undefined {
  return codes.every((code) => code <= 0x10ffff) ? String.fromCodePoint(...codes).normalize() : undefined;
}

/** What `\(xx` or `\[name]` stands for, if anything. */
export function specialCharacter(name: string): string | undefined {
  const known = BY_NAME.get(name);
  if (known) return known;
  if (/^u[\da-f]{4,6}(_[\da-f]{4,6}){0,4}$/i.test(name))
    return fromCodes(
      name
        .slice(1)
        .split('_')
        .map((digits) => Number.parseInt(digits, 16)),
    );
  if (/^char\d{1,3}$/.test(name)) return fromCodes([Number(name.slice('char'.length))]);
  const [, sign = '', letter = ''] = /^(.)([a-z])$/i.exec(name) ?? [];
  const greek = sign === '*' ? GREEK[GREEK_NAMES.indexOf(letter.toLowerCase())] : undefined;
  if (greek) return letter < 'a' ? greek.toUpperCase() : greek;
  const accent = ACCENTS.get(sign);
  return accent && (letter + accent).normalize();
}
