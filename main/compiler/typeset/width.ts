// Measured from the underlines that Halibut draws. They date from Unicode 4, so a current table (emoji,
// newer marks) would break lines in other places.
const NO_COLUMNS = `
  0-1f 80-9f
  300-357 35d-36f 483-486 488-489 591-5a1 5a3-5b9 5bb-5bd 5bf 5c1-5c2 5c4 600-603 610-615 64b-658 670
  6d6-6e4 6e7-6e8 6ea-6ed 70f 711 730-74a 7a6-7b0 901-902 93c 941-948 94d 951-954 962-963 981 9bc 9c1-9c4
  9cd 9e2-9e3 a01-a02 a3c a41-a42 a47-a48 a4b-a4d a70-a71 a81-a82 abc ac1-ac5 ac7-ac8 acd ae2-ae3 b01 b3c
  b3f b41-b43 b4d b56 b82 bc0 bcd c3e-c40 c46-c48 c4a-c4d c55-c56 cbc cbf cc6 ccc-ccd d41-d43 d4d dca
  dd2-dd4 dd6 e31 e34-e3a e47-e4e eb1 eb4-eb9 ebb-ebc ec8-ecd f18-f19 f35 f37 f39 f71-f7e f80-f84 f86-f87
  f90-f97 f99-fbc fc6 102d-1030 1032 1036-1037 1039 1058-1059 1160-11ff 1712-1714 1732-1734 1752-1753
  1772-1773 17b4-17b5 17b7-17bd 17c6 17c9-17d3 17dd 180b-180d 18a9 1920-1922 1927-1928 1932 1939-193b
  200b-200f 202a-202e 2060-2063 206a-206f 20d0-20ea 302a-302f 3099-309a fb1e fe00-fe0f fe20-fe23 feff
  fff9-fffb fffe-ffff 1d167-1d169 1d173-1d182 1d185-1d18b 1d1aa-1d1ad e0001 e0020-e007f e0100-e01ef`;
const TWO_COLUMNS = `
  1100-115f 2329-232a 2e80-3029 3030-303e 3040-3098 309b-a4cf ac00-d7a3 f900-faff fe30-fe6f ff00-ff60
  ffe0-ffe6 20000-2fffd 30000-3fffd`;

const MAYBE_NOT_ONE_COLUMN = /[^ -\x7f]/;
const TABLE_END = 0x10000;

type Range = readonly [first: number, last: number, columns: number];

function readRanges(list: string, columns: number): Range[] {
  return Array.from(list.matchAll(/(\w+)(?:-(\w+))?/g), ([, first = '', last = first]) => [
    Number.parseInt(first, 16),
    Number.parseInt(last, 16),
    columns,
  ]);
}

const RANGES = [...readRanges(NO_COLUMNS, 0), ...readRanges(TWO_COLUMNS, 2)];
const COLUMNS_BY_CODE: Readonly<Uint8Array> = RANGES.reduce(
  (table, [first, last, columns]) => table.fill(columns, first, last + 1),
  new Uint8Array(TABLE_END).fill(1),
);

function columnsOfCodePoint(code: number): number {
  return COLUMNS_BY_CODE[code] ?? RANGES.find(([first, last]) => first <= code && code <= last)?.[2] ?? 1;
}

/** The columns that text takes on a terminal: two for a wide character, none for a combining one. */
export function columnsOf(text: string): number {
  return columnsAtOffsets(text, text.length)?.[text.length] ?? text.length;
}

/** The column at each UTF-16 offset up to `end`. Nothing for plain ASCII, where the two are equal. */
export function columnsAtOffsets(text: string, end: number): Uint32Array | undefined {
  if (!MAYBE_NOT_ONE_COLUMN.test(text)) return undefined;
  const columns = new Uint32Array(end + 1);
  for (let at = 0, column = 0; at < end; at++) {
    const code = text.codePointAt(at) ?? 0;
    columns[at + 1] = column += columnsOfCodePoint(code);
    if (code > 0xffff) columns[++at + 1] = column;
  }
  return columns;
}

/** None for a negative count, which a negative indent can lead to. */
export function spaces(count: number): string {
  return count > 0 ? ' '.repeat(count) : '';
}

/** `pattern` as many whole times as it takes to cover `columns`. */
export function repeatAcross(pattern: string, columns: number): string {
  const step = columnsOf(pattern);
  return step > 0 && columns > 0 ? pattern.repeat(Math.ceil(columns / step)) : '';
}
